import type { EventArgs, StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { Context } from '../context.js';
import type { ConnectionManagement } from './connection.js';
import { nextFree } from './next-free.js';

export type Session = StimulusArgs<'session-accept'>;
export type SessionParameters = Omit<EventArgs<'session-request'>, 'session'>;

const LAST_ID = 255;

/** A relay's PDU sessions and PDN connections for relayed traffic. */
export class Sessions {
  private readonly inUse = new Map<number, { then: (session: Session) => void; refused?: () => void }>();
  private lastId = 0;

  constructor(
    private readonly context: Context,
    private readonly connection: ConnectionManagement,
  ) {}

  establish(parameters: SessionParameters, then: (session: Session) => void, refused?: () => void): void {
    const session = (this.lastId = nextFree(this.lastId, LAST_ID, this.inUse));
    this.inUse.set(session, { then, refused });
    this.connection.whenConnected(parameters.rat, parameters.emergency, () =>
      this.context.emit({ port: 'network', name: 'session-request', args: { ...parameters, session } }),
    );
  }

  onAccept(session: Session): void {
    this.inUse.get(session.session)?.then(session);
  }

  onReject({ session }: StimulusArgs<'session-reject'>): void {
    const { refused } = this.inUse.get(session) ?? {};
    this.inUse.delete(session);
    refused?.();
  }

  /** The protocol has no primitive for it: the network learns of it when the ID is requested again. */
  release({ session }: Session): void {
    this.inUse.delete(session);
  }
}
