import type { DirectService } from '../../../adapters/contract/values.js';
import type { Context } from '../context.js';
import type { LtePolicyStore } from './lte-policy.js';

export interface ServiceState {
  running: boolean;
  asked: boolean;
}

/** Open discovery, restricted discovery and direct communication, as far as their authorisation (TS 24.334 5.1.3). */
export class DirectServices {
  readonly wanted = new Map<DirectService, ServiceState>();

  constructor(
    private readonly context: Context,
    private readonly policy: LtePolicyStore,
  ) {}

  start(service: DirectService): void {
    if (!this.wanted.has(service)) this.wanted.set(service, { running: false, asked: false });
  }

  stop(service: DirectService): void {
    if (this.wanted.get(service)?.running) this.instruct('stop', service);
    this.wanted.delete(service);
  }

  review(): void {
    for (const [service, state] of this.wanted) {
      const authorised = this.isAuthorised(service);
      if (authorised !== state.running) this.instruct(authorised ? 'start' : 'stop', service);
      state.running = authorised;
      if (authorised) state.asked = false;
      else if (!state.asked && this.needsAuthorisation(service)) {
        state.asked = true;
        this.requestAuthorisation();
      }
    }
  }

  isAuthorised(service: DirectService): boolean {
    if (!this.context.cell('lte'))
      return this.policy.grantedWhenNotServed(service) && this.policy.hasRadioParameters();
    return this.isGrantedHere(service) && this.hasDiscoveryUeId(service);
  }

  /** Triggers a to c, and in rel18 trigger d. */
  needsAuthorisation(service: DirectService): boolean {
    if (!this.context.registration('lte')) return false;
    return !this.isGrantedHere(service) || this.context.follows('renewalAtT4015');
  }

  isGrantedHere(service: DirectService): boolean {
    const registration = this.context.registration('lte');
    return registration !== undefined && this.policy.grantedIn(service, registration.plmn);
  }

  hasDiscoveryUeId(service: DirectService): boolean {
    return !service.startsWith('restricted') || this.context.provisioned('lte').discoveryUeId !== undefined;
  }

  requestAuthorisation(): void {
    const plmn = this.context.config.identity?.hplmn;
    if (!plmn) return;
    this.context.emit({
      port: 'network',
      name: 'authorisation-request',
      args: { plmn, object: 'direct-services' },
    });
  }

  instruct(name: 'start' | 'stop', procedure: DirectService): void {
    const discoveryUeId = this.context.config.lte?.discoveryUeId?.id;
    const args = {
      procedure,
      rat: 'lte',
      ...(procedure.startsWith('restricted') && { discoveryUeId }),
    } as const;
    this.context.emit({ port: 'radio', name, args });
  }
}
