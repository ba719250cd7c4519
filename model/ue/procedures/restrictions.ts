import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';

/** What NAS holds the UE back from, and what that means for its links (TS 24.554 7.2.2.5, 7.2.3.5 and 7.2.6.2). */
export class Restrictions {
  told: StimulusArgs<'restrictions'> = { mobilityCongestion: false, congestedDnns: [], ladnsOutOfArea: [] };

  /** NAS congestion control does not hold back an emergency. */
  isCongested({ emergency }: NrService): boolean {
    return this.told.mobilityCongestion && !emergency;
  }

  isOutOfArea({ dnn }: NrService): boolean {
    return this.told.ladnsOutOfArea.some((ladn) => ladn === dnn);
  }

  /** The cause with which a relay rejects a request for the service. */
  objectionTo(service: NrService): number | undefined {
    if (this.isCongested(service) || this.told.congestedDnns.some((dnn) => dnn === service.dnn))
      return CAUSE.congestion;
    return this.isOutOfArea(service) ? CAUSE.protocolError : undefined;
  }
}
