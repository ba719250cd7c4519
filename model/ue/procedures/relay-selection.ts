import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import type { Request } from './discovery.js';
import type { FoundRelay, NrDiscovery } from './nr-discovery.js';
import type { Refusals } from './refusals.js';

/** Which relay a remote UE asks for a link (TS 24.554 8.2.2 and 8.2.3). */
export class RelaySelection {
  /** The requests that have lost their relay, each with the one that it may not take again. */
  private readonly reselecting = new Map<Request, string | undefined>();

  constructor(
    private readonly context: Context,
    private readonly discovery: NrDiscovery,
    private readonly refusals: Refusals,
    private readonly open: (request: Request, service: NrService, relay: FoundRelay) => void,
  ) {}

  start(request: Request): void {
    const service = this.discovery.serviceFor(request);
    const relay = service && this.selectRelay(service, request.targetUserInfo);
    if (relay) this.open(request, service, relay);
  }

  /** TS 24.554 8.2.3.2. */
  review(): void {
    for (const [request, excluded] of this.reselecting) {
      const service = this.discovery.serviceFor(request);
      const relay = service && this.candidates(service).findLast(({ userInfo }) => userInfo !== excluded);
      if (!relay) continue;
      this.reselecting.delete(request);
      this.open(request, service, relay);
    }
  }

  /** The relay has to be discovered anew. A request that names its relay has no other to take. */
  reselect({ request, relay }: { request: Request; relay: FoundRelay }, isExcluded: boolean): void {
    if (request.targetUserInfo !== undefined || !this.context.follows('linkProcedures')) return;
    this.discovery.forget(relay);
    this.reselecting.set(request, isExcluded ? relay.userInfo : undefined);
  }

  withdraw(rsc: string | undefined): void {
    for (const other of this.reselecting.keys())
      if (this.discovery.serviceFor(other)?.rsc === rsc) this.reselecting.delete(other);
  }

  selectRelay(service: NrService, target: string | undefined): FoundRelay | undefined {
    return this.candidates(service).findLast(({ userInfo }) => this.discovery.isTarget(target, userInfo));
  }

  /** TS 24.554 7.2.2.2 e). */
  isAuthorised({ layer }: NrService): boolean {
    return this.context.provisioned('nr').remoteLayers.includes(layer);
  }

  candidates(service: NrService): FoundRelay[] {
    if (!this.isAuthorised(service)) return [];
    return this.discovery.found.filter(
      (relay) => relay.rsc === service.rsc && !this.refusals.isBarred(relay),
    );
  }
}
