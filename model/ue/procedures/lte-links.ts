import type { Frame } from '../../../adapters/contract/frame.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { Packet } from '../../../pc5/ip/packet.js';
import type { Context } from '../context.js';
import { Bearers } from './bearers.js';
import type { Host } from './host.js';
import type { Router } from './router.js';
import type { Sessions } from './sessions.js';

interface LteLink {
  bearers: Bearers;
  onPacket(packet: Packet): void;
  end(): void;
}

/** IP traffic on LTE one-to-one links, whose own signalling is outside the suite. */
export class LteLinks {
  private readonly links = new Map<string | undefined, LteLink>();

  constructor(
    private readonly context: Context,
    private readonly sessions: Sessions,
    private readonly router: Router,
    private readonly host: Host,
  ) {}

  asRelay({ rsc, peer }: StimulusArgs<'link'>): void {
    const service = this.context.provisioned('lte').relayServices.find((candidate) => candidate.rsc === rsc);
    if (!service) return;
    const bearers = new Bearers(this.context, {
      rat: 'lte',
      ownId: service.relayUeId,
      peerId: peer,
      direction: 1,
    });
    const parameters = {
      rat: 'lte',
      emergency: false,
      type: service.pdnType ?? 'ipv4v6',
      apn: service.apn,
    } as const;
    this.sessions.establish(parameters, (session) => {
      const attachment = this.router.attach(bearers, session);
      this.add({
        bearers,
        onPacket: (packet) => this.router.fromRemoteUe(attachment, packet),
        end: () => {
          this.router.detach(attachment);
          this.sessions.release(session);
        },
      });
    });
  }

  asRemote({ rsc, peer }: StimulusArgs<'link'>): void {
    const { remoteServices, unicastId } = this.context.provisioned('lte');
    const bearers = new Bearers(this.context, { rat: 'lte', ownId: unicastId, peerId: peer, direction: 0 });
    this.add({
      bearers,
      onPacket: (packet) => this.host.fromRelay(packet, bearers),
      end: () => this.host.detach(bearers),
    });
    this.host.attach(bearers, remoteServices.find((service) => service.rsc === rsc)?.ipVersions ?? []);
  }

  receive(frame: Frame): void {
    const link = this.links.get(frame.src);
    const packet = link?.bearers.readPacket(frame);
    if (packet) link?.onPacket(packet);
  }

  /** A new link with a peer ends the one before. */
  private add(link: LteLink): void {
    this.links.get(link.bearers.ends.peerId)?.end();
    this.links.set(link.bearers.ends.peerId, link);
  }
}
