import type { Frame } from '../../adapters/contract/frame.js';
import type { Stimulus } from '../../adapters/contract/primitives.js';
import type { Provisioning } from '../../adapters/contract/provisioning.js';
import { DIRECT_SERVICES } from '../../adapters/contract/values.js';
import type { Context } from './context.js';
import { ConnectionManagement } from './procedures/connection.js';
import { DirectServices } from './procedures/direct-services.js';
import type { Request } from './procedures/discovery.js';
import { Duplicates } from './procedures/duplicates.js';
import { Host } from './procedures/host.js';
import { KeyStore } from './procedures/key-store.js';
import { LinkLives, type LinkLife } from './procedures/link-life.js';
import { LteDiscovery } from './procedures/lte-discovery.js';
import { LteLinks } from './procedures/lte-links.js';
import { LtePermissions } from './procedures/lte-permissions.js';
import { LtePolicyStore } from './procedures/lte-policy.js';
import { NrDiscovery } from './procedures/nr-discovery.js';
import { NrPermissions } from './procedures/nr-permissions.js';
import { RelayLinks } from './procedures/relay-links.js';
import { RemoteLinks } from './procedures/remote-links.js';
import { Restrictions } from './procedures/restrictions.js';
import { Router } from './procedures/router.js';
import { Sessions } from './procedures/sessions.js';
import { WarningReception } from './procedures/warning-reception.js';
import { WarningRelay } from './procedures/warning-relay.js';

/** The reference model: it wires the procedures together, and hands each stimulus to the one that it is for. */
export class ReferenceUe {
  readonly connection: ConnectionManagement;
  readonly ltePolicy: LtePolicyStore;
  readonly directServices: DirectServices;
  readonly ltePermissions: LtePermissions;
  readonly lteDiscovery: LteDiscovery;
  readonly lteLinks: LteLinks;
  readonly keys: KeyStore;
  readonly nrPermissions: NrPermissions;
  readonly nrDiscovery: NrDiscovery;
  readonly sessions: Sessions;
  readonly router: Router;
  readonly host: Host;
  readonly lives: LinkLives;
  readonly restrictions = new Restrictions();
  readonly relayLinks: RelayLinks;
  readonly remoteLinks: RemoteLinks;
  readonly duplicates: Duplicates;
  readonly warningReception: WarningReception;
  readonly warningRelay: WarningRelay;

  constructor(readonly context: Context) {
    const connection = (this.connection = new ConnectionManagement(context));
    const sessions = (this.sessions = new Sessions(context, connection));
    const router = (this.router = new Router(context));
    const keys = (this.keys = new KeyStore(context));
    const permissions = (this.nrPermissions = new NrPermissions(context));
    const lives = (this.lives = new LinkLives(context));
    const { restrictions } = this;
    context.review = () => this.review();
    this.host = new Host(context);
    this.ltePolicy = new LtePolicyStore(context, () => this.review());
    this.directServices = new DirectServices(context, this.ltePolicy);
    this.ltePermissions = new LtePermissions(context, this.ltePolicy);
    this.lteDiscovery = new LteDiscovery(context, connection, this.ltePermissions);
    this.lteLinks = new LteLinks(context, sessions, router, this.host);
    this.nrDiscovery = new NrDiscovery(context, connection, permissions, keys, restrictions);
    this.relayLinks = new RelayLinks(context, {
      connection,
      permissions,
      keys,
      sessions,
      router,
      lives,
      restrictions,
    });
    this.remoteLinks = new RemoteLinks(context, this.nrDiscovery, keys, this.host, lives, restrictions);
    this.duplicates = new Duplicates(context);
    this.warningReception = new WarningReception(context, this.duplicates);
    this.warningRelay = new WarningRelay(context, connection, permissions, this.relayLinks);
  }

  get established(): LinkLife[] {
    return [...this.relayLinks.links.values(), ...this.remoteLinks.links].flatMap(({ life }) => life ?? []);
  }

  receive(stimulus: Stimulus): void {
    this.dispatch(stimulus);
    this.review();
  }

  /** Any change may let a procedure start, or make it stop. */
  review(): void {
    const { connection, keys, directServices, relayLinks, remoteLinks, lteDiscovery, nrDiscovery } = this;
    for (const part of [connection, keys, directServices, relayLinks, remoteLinks, lteDiscovery, nrDiscovery])
      part.review();
  }

  dispatch({ name, args }: Stimulus): unknown {
    switch (name) {
      case 'start':
      case 'stop':
        return this.onRequest(name, args);
      case 'datagram':
        return this.host.send(args);
      case 'flow':
        return this.remoteLinks.addFlow(args);
      case 'flow-change':
        return this.remoteLinks.links.at(-1)?.life?.modification.change(args);
      case 'refresh':
        return this.established.forEach((life) => life.refresh(args.what));
      case 'user-info':
        return this.established.forEach((life) => life.changeUserInfo(args.userInfo));
      case 'link-indication':
        return this.established
          .find(({ bearers }) => bearers.isAt(args.peer, 'peerId'))
          ?.onIndication(args.what);
      case 'restrictions':
        return (this.restrictions.told = args);
      case 'session-reject':
        return this.sessions.onReject(args);
      case 'frame':
        return this.onFrame(args);
      case 'cell':
        return this.context.cells.set(args.rat, args);
      case 'capacity':
        return (this.context.room = args.available);
      case 'link':
        if (args.role === 'relay') return this.lteLinks.asRelay(args);
        this.lteLinks.asRemote(args);
        return this.lteDiscovery.monitorLinkedRelay(args.rsc);
      case 'provision':
        return this.provision(args);
      case 'registration':
        return this.context.registrations.set(args.rat, args);
      case 'warning':
        return this.warningReception.deliver(args.hex) && this.warningRelay.relay(args.hex);
      case 'authorisation':
        return this.ltePolicy.store(args);
      case 'security-material':
        return this.keys.store(args);
      case 'key-response':
        return this.relayLinks.security.onKeyResponse(args);
      case 'eap-request':
        return this.relayLinks.security.onEapRequest(args);
      case 'usim-response':
        return this.remoteLinks.authentication.onAnswer(args);
      case 'session-accept':
        return this.sessions.onAccept(args);
      case 'packet':
        return this.router.fromNetwork(args);
    }
  }

  provision(sections: Provisioning): void {
    Object.assign(this.context.config, sections);
    if (sections.lte) this.ltePolicy.store(sections.lte);
    if (sections.nr) this.warningReception.configureLowerLayers();
  }

  onRequest(action: 'start' | 'stop', request: Request): void {
    const { procedure, rat } = request;
    const directService = DIRECT_SERVICES.find((service) => service === procedure);
    if (directService) this.directServices[action](directService);
    else if (procedure === 'own-emergency') this.nrPermissions.ownEmergency = action === 'start';
    else if (procedure === 'relay-link') this.remoteLinks[action](request);
    else (rat === 'lte' ? this.lteDiscovery : this.nrDiscovery)[action](request);
  }

  onFrame(frame: Frame): void {
    const releasing = this.context.releasing.get(frame.dst);
    if (releasing && frame.lcid !== undefined) releasing(frame);
    else if (frame.channel === 'discovery')
      (frame.rat === 'lte' ? this.lteDiscovery : this.nrDiscovery).receive(frame);
    else if (frame.rat === 'lte') this.lteLinks.receive(frame);
    else if (frame.lcid === undefined) this.warningReception.receive(frame);
    else if (!this.remoteLinks.receive(frame)) this.relayLinks.receive(frame);
  }
}
