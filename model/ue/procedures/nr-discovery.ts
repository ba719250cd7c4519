import { discoveryMic } from '../../../pc5/mic.js';
import {
  decodeNrDiscovery,
  encodeNrDiscovery,
  type NrDiscovery as Message,
} from '../../../pc5/nr-discovery.js';
import { fromHex, toHex } from '../../../pc5/octets.js';
import { utcCounter } from '../../../pc5/utc-counter.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import type { ConnectionManagement } from './connection.js';
import { Discovery, type Operation, type Request } from './discovery.js';
import type { KeyStore } from './key-store.js';
import { known } from './known.js';
import type { NrPermissions } from './nr-permissions.js';
import type { Restrictions } from './restrictions.js';

export interface FoundRelay {
  rsc: string;
  userInfo: string;
  layer2Id: string;
}

const keyOf = ({ rsc, userInfo }: FoundRelay): string => `${rsc} ${userInfo}`;

const isRelayRole = (procedure: string): boolean =>
  procedure === 'relay-announcing' || procedure === 'relay-discoveree';

/** 5G relay discovery, models A and B (TS 24.554 8.2.1). */
export class NrDiscovery extends Discovery {
  /** By code and user info, the latest last. */
  private readonly heard = new Map<string, FoundRelay>();
  sourceId: string;

  constructor(
    context: Context,
    connection: ConnectionManagement,
    private readonly permissions: NrPermissions,
    private readonly keys: KeyStore,
    private readonly restrictions: Restrictions,
  ) {
    super(context, connection, 'nr');
    this.sourceId = context.random(3);
  }

  get found(): FoundRelay[] {
    return [...this.heard.values()];
  }

  forget(relay: FoundRelay): void {
    this.heard.delete(keyOf(relay));
  }

  /** The provisioned service that a request means. */
  serviceFor({ procedure, rsc, emergency }: Request): NrService | undefined {
    const services = this.context.config.nr?.[isRelayRole(procedure) ? 'relayServices' : 'remoteServices'];
    return services?.find((service) => (emergency ? service.emergency : service.rsc === rsc));
  }

  codesOf(request: Request): string[] {
    const service = this.serviceFor(request);
    return service ? [service.rsc] : [];
  }

  isAuthorised({ request }: Operation): boolean {
    const service = this.serviceFor(request);
    if (!service || !this.keys.isReady(service)) return false;
    return isRelayRole(request.procedure)
      ? this.permissions.mayRelay(service) && !this.isHeldBack(service)
      : this.permissions.mayBeRemote(service);
  }

  /** TS 24.554 8.2.1.2.2.2 d) and 8.2.1.3.2.2 c). */
  isHeldBack(service: NrService): boolean {
    return this.restrictions.isCongested(service);
  }

  transmit({ role, request }: Operation): void {
    const service = this.serviceFor(request);
    if (!service) return;
    const { targetUserInfo } = request;
    const message: Message =
      role === 'announcing'
        ? { type: 'relay-announcement', ...this.offer(service) }
        : { type: 'relay-solicitation', ...this.header(service), targetUserInfo };
    this.send(message, service, this.context.provisioned('nr').discoveryDst);
  }

  receive({ hex, src = '' }: Frame): void {
    const bytes = fromHex(hex);
    const message = known(decodeNrDiscovery(bytes));
    if (!message) return;
    for (const operation of this.listeners(this.listenerOf(message), false, message.rsc)) {
      const service = this.serviceFor(operation.request);
      if (!service || !this.keys.verify(discoveryMic, bytes, service, message.utcCounterLsb)) continue;
      if (message.type === 'relay-solicitation') this.answer(service, src, message.targetUserInfo);
      else this.note(operation, { rsc: message.rsc, userInfo: message.userInfo, layer2Id: src });
    }
  }

  listenerOf({ type }: Message): Operation['role'] {
    if (type === 'relay-solicitation') return 'discoveree';
    return type === 'relay-announcement' ? 'monitoring' : 'discoverer';
  }

  answer(service: NrService, remote: string, target: string | undefined): void {
    const offer = this.offer(service);
    if (this.isTarget(target, offer.userInfo))
      this.send({ type: 'relay-response', ...offer }, service, remote);
  }

  note(operation: Operation, relay: FoundRelay): void {
    if (!this.isTarget(operation.request.targetUserInfo, relay.userInfo)) return;
    this.forget(relay);
    this.heard.set(keyOf(relay), relay);
    this.report(operation, relay.userInfo);
  }

  isTarget(target: string | undefined, userInfo: string): boolean {
    return target === undefined || target === userInfo;
  }

  send(message: Message, service: NrService, dst: string): void {
    const hex = toHex(this.keys.sign(discoveryMic, encodeNrDiscovery(message), service));
    this.context.emit({
      port: 'pc5',
      name: 'frame',
      args: { rat: 'nr', channel: 'discovery', hex, src: this.sourceId, dst },
    });
  }

  private offer(service: NrService): Omit<Extract<Message, { type: 'relay-response' }>, 'type'> {
    const { ncgi, rrcContainer } = (service.layer === 2 && this.context.cell('nr')) || {};
    return { ...this.header(service), status: this.context.room ? '01' : '00', ncgi, rrcContainer };
  }

  private header({ rsc }: NrService): Pick<Message, 'rsc' | 'userInfo' | 'mic' | 'utcCounterLsb'> {
    const { context } = this;
    return {
      rsc,
      userInfo: context.provisioned('nr').userInfo,
      mic: context.random(4),
      utcCounterLsb: utcCounter(context.unixMs),
    };
  }
}
