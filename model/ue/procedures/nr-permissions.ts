import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';

/** When a 5G UE may serve or seek a service (TS 24.554 8.2.1, TS 23.304 5.4.4, TS 33.503). */
export class NrPermissions {
  ownEmergency = false;
  /** Set by the relay's links. */
  relayingEmergency = false;

  constructor(private readonly context: Context) {}

  mayRelay(service: NrService): boolean {
    return this.mayServe(service) && !(service.emergency && this.isBusy(service));
  }

  /** Whether it could relay the service if it had no other emergency. */
  mayServe(service: NrService): boolean {
    if (!this.hasNormalRegistration() || !this.isRelayHere(service.layer)) return false;
    return service.emergency
      ? this.networkSupportsEmergency(service)
      : service.layer === 2 || !this.isInNonAllowedArea();
  }

  isInNonAllowedArea(): boolean {
    return (
      this.context.cell('nr') !== undefined && this.context.lastRegistration('nr').nonAllowedArea === true
    );
  }

  hasNormalRegistration(): boolean {
    return this.context.registration('nr') !== undefined;
  }

  isRelayHere(layer?: NrService['layer']): boolean {
    const plmn = this.context.cell('nr')?.plmn;
    const authorisations = this.context.config.nr?.relayPlmns ?? [];
    return authorisations.some((where) => where.plmn === plmn && where.layer === (layer ?? where.layer));
  }

  networkSupportsEmergency({ layer }: NrService): boolean {
    if (layer === 3) return this.context.lastRegistration('nr').emergencySupported === true;
    return (
      !this.context.follows('layer2CellEmergencySupport') ||
      this.context.cell('nr')?.emergencySupported === true
    );
  }

  isBusy({ layer }: NrService): boolean {
    return (
      this.context.follows('oneEmergencyAtATime') &&
      layer === 3 &&
      (this.ownEmergency || this.relayingEmergency)
    );
  }

  mayBeRemote({ layer, emergency }: NrService): boolean {
    if (layer === 2 && !emergency && this.isInNonAllowedArea()) return false;
    return this.context.provisioned('nr').remoteLayers.includes(layer);
  }
}
