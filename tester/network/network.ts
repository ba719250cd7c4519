import type { UeEvent } from '../../adapters/contract/primitives.js';
import type { Seen } from '../../trace/seen.js';
import { namedFields } from '../observation.js';
import type { Peers } from '../peers/peers.js';
import type { CaseContext } from '../case-context.js';
import type { AnsweredEvent, Outgoing } from '../timeline.js';
import { Backlog } from './backlog.js';
import { KeyManagement, onMaterialRequest, type Subscriber } from './key-management.js';
import { Sessions } from './sessions.js';

const readablePlmn = (plmn: string): string => `${plmn.slice(0, 3)}-${plmn.slice(3)}`;

/** The simulated network. It answers at once, unless a step makes it slow. Authorisation is left to the steps. */
export class Network {
  readonly sessions = new Sessions();
  readonly backlog = new Backlog();
  readonly cellBacklog = new Backlog();
  readonly usimBacklog = new Backlog();
  /** Those that it has keys for, besides the simulated peers. */
  readonly subscribers: Subscriber[] = [];
  /** When the ProSe Function last answered. */
  answeredAtMs: number | undefined;
  private readonly keys: KeyManagement;

  constructor(
    private readonly context: CaseContext,
    peers: Peers,
  ) {
    this.keys = new KeyManagement(context, () => [
      ...this.subscribers,
      ...peers.all.map(({ link }) => link.peer),
    ]);
  }

  hear({ name, args }: Extract<UeEvent, { port: 'network' }>, seen: Seen): AnsweredEvent {
    switch (name) {
      case 'service-request':
      case 'tracking-area-update':
        return this.cellBacklog.take({
          kind: name === 'service-request' ? 'service request' : 'tracking area update',
          fields: namedFields({ 'establishment cause': args.establishmentCause ?? 'not given' }),
          replies: this.connect(),
        });
      case 'registration-request':
        return {
          kind: 'registration request',
          fields: namedFields({ PLMN: readablePlmn(args.plmn) }),
          replies: this.register(),
        };
      case 'authorisation-request':
        return {
          kind: 'authorisation request',
          fields: namedFields({ PLMN: readablePlmn(args.plmn), 'management object': args.object }),
        };
      case 'security-material-request':
        return onMaterialRequest(this.context, args);
      case 'key-request':
        return this.backlog.take(this.keys.onKeyRequest(args));
      case 'eap-response':
        return this.backlog.take(this.keys.onEapResponse(args));
      case 'session-request':
        return this.backlog.take(
          this.sessions.onRequest(
            args,
            args.rat === 'nr' ? this.context.environment.facts.sessionRefusal : undefined,
          ),
        );
      case 'remote-ue-report':
        return this.sessions.onReport(args);
      case 'remote-ue-disconnected':
        return this.sessions.onDisconnection(args);
      case 'packet':
        return this.sessions.onPacket(seen as Seen<'sent packet'>);
    }
  }

  private connect(): Outgoing[] {
    const { environment } = this.context;
    if (environment.facts.registration.state !== 'normal') return [];
    environment.set('mode', 'connected');
    return environment.news();
  }

  /** Any UE may try to register. Unless it follows the TR, the case wants it to stay unregistered. */
  private register(): Outgoing[] {
    if (!this.context.ics.limited_service_relay) return [];
    this.context.environment.set('registration', 'normal');
    return this.connect();
  }
}
