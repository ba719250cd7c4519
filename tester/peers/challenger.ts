import type { Pruk } from '../../adapters/contract/provisioning.js';
import { eapMessage } from '../../pc5/signalling/eap.js';
import { eapRequestFor, gpiFor, prukFrom } from '../facts/challenges.js';
import type { Outgoing } from '../timeline.js';
import type { Flaw } from './identities.js';
import type { Link } from './link.js';

/** The network behind a simulated relay, as it gives a remote UE under test a new PRUK. */
export class Challenger {
  /** The one last named or given. Absent if that is the provisioned one. */
  pruk: Pruk | undefined;
  gpi: string | undefined;
  /** How many EAP requests it has made. */
  rounds = 0;

  constructor(private readonly link: Link) {}

  /** A request of the UE may name a PRUK that another link has brought. */
  onNamed(id: string | undefined): void {
    if (id !== undefined) this.pruk = this.link.context.environment.issuedPruks.get(id);
  }

  /** The next command brings a GPI. */
  push(): void {
    this.gpi = gpiFor(this.link.context, this.link.peer.name);
    this.issue(this.gpi);
  }

  eapRequest(isRepeated = false, flaw?: Flaw): Outgoing {
    const { link } = this;
    if (!isRepeated) this.rounds++;
    const request = eapRequestFor(link.context, link.peer.name, this.rounds);
    this.issue(request);
    if (link.context.environment.facts.peerTakesNewId) link.peerId = link.peer.linkId;
    return link.signal({ type: 'aa-message-transport-request', eapMessage: request }, flaw);
  }

  /** What it adds to the command or the reject that ends the challenge. */
  outcome(isSuccess: boolean): { gpi?: string; eapMessage?: string } {
    if (this.rounds > 0) return { eapMessage: eapMessage(isSuccess ? 'success' : 'failure', this.rounds) };
    return isSuccess && this.gpi ? { gpi: this.gpi } : {};
  }

  private issue(challenge: string): void {
    const { context } = this.link;
    this.pruk = prukFrom(context, challenge);
    context.environment.issuedPruks.set(this.pruk.id, this.pruk);
  }
}
