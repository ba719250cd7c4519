import type { QosFlow } from '../../../pc5/signalling/qos-flows.js';
import type { EventArgs } from '../../../adapters/contract/primitives.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import type { Bearers } from './bearers.js';

/** What the UE tells its lower layers of one established link (TS 24.554 7.2.2 to 7.2.4, and 7.2.10). */
export class LowerLayers {
  private told: string | undefined;

  constructor(
    private readonly context: Context,
    private readonly link: { id: number; bearers: Bearers; service: NrService; flows: Map<number, QosFlow> },
  ) {}

  state(): EventArgs<'link-state'> {
    const { id, bearers, service, flows } = this.link;
    const { ends, userPlane, security } = bearers;
    return {
      link: id,
      src: ends.ownId,
      dst: ends.peerId,
      flows: [...flows.values()].flatMap(({ pqfi, pqi }) => (pqi ? { pqfi, pqi } : [])),
      userPlaneKeys: userPlane.integrity || userPlane.ciphering ? security?.sessionId : undefined,
      emergency: service.layer === 2 ? service.emergency : undefined,
    };
  }

  tellChanges(): void {
    if (!this.context.follows('linkProcedures') || this.link.bearers.released) return;
    const args = this.state();
    const text = JSON.stringify(args);
    if (text !== this.told) this.context.emit({ port: 'radio', name: 'link-state', args });
    this.told = text;
  }
}
