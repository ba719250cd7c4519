import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Signalling, SignallingOf } from '../../../pc5/signalling/messages.js';
import { newFlow, PQFI, type QosFlow } from '../../../pc5/signalling/qos-flows.js';
import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { Context } from '../context.js';
import type { Bearers } from './bearers.js';

type Request = SignallingOf<'modification-request'>;

interface Wish {
  operation: Request['operation'];
  flow: QosFlow;
}

const BARRING_CAUSES: number[] = [CAUSE.lackOfResources, CAUSE.serviceNotAllowed, CAUSE.policyNotAligned];
/** It leaves 1 to the flow that a link begins with. */
const FIRST_PQFI = 2;

const nameOf = ({ operation, flow }: Wish): string => `${operation} ${flow.pqi}`;

/** The modification of one link, from either end (TS 24.554 7.2.3). */
export class Modification {
  barMs = 30 * 60_000;
  /** By PQFI. */
  readonly flows = new Map<number, QosFlow>();
  hasResources = true;
  /** The first is under way if T5081 runs. */
  private readonly wanted: Wish[] = [];
  private readonly barredUntilMs = new Map<string, number>();

  constructor(
    private readonly context: Context,
    private readonly bearers: Bearers,
    private readonly link: { isRekeying(): boolean; isOutOfArea(): boolean },
  ) {}

  freePqfi(): number | undefined {
    for (let pqfi = FIRST_PQFI; pqfi <= PQFI.mask; pqfi++)
      if (!this.flows.has(pqfi) && !this.wanted.some(({ flow }) => flow.pqfi === pqfi)) return pqfi;
    return undefined;
  }

  addFlow({ pqi, rateKbps, application: identifiers }: StimulusArgs<'flow'>): void {
    const pqfi = this.freePqfi();
    if (pqfi) this.add({ ...newFlow(pqfi, pqi, rateKbps), identifiers });
  }

  add(flow: QosFlow): void {
    this.want({ operation: 'add flows', flow });
  }

  change({ operation, pqi, newPqi = pqi, application: identifiers }: StimulusArgs<'flow-change'>): void {
    const known = [...this.flows.values()].findLast((flow) => flow.pqi === pqi);
    if (!known) return;
    const { pqfi } = known;
    const flow = { ...known, operation: 'modify' as const, identifiers };
    const wishes: Record<typeof operation, Wish> = {
      modify: { operation: 'modify flows', flow: { pqfi, operation: 'modify', pqi: newPqi, identifiers } },
      associate: { operation: 'add applications', flow },
      dissociate: { operation: 'remove applications', flow },
      remove: { operation: 'remove flows', flow: { pqfi, operation: 'delete' } },
    };
    this.want(wishes[operation]);
  }

  mayAsk(): boolean {
    return !this.bearers.timers.isRunning('modification-request') && !this.link.isRekeying();
  }

  askNext(): void {
    const [wish] = this.wanted;
    if (!wish || !this.mayAsk()) return;
    const { operation, flow } = wish;
    this.bearers.ask({ type: 'modification-request', operation, qosFlows: [flow] }, () => this.end());
    if (!this.bearers.timers.areRun) this.wanted.shift();
  }

  onMessage(message: Signalling): void {
    const wish = this.bearers.timers.isRunning('modification-request') ? this.wanted[0] : undefined;
    if (message.type === 'modification-request') this.answer(message);
    if (!wish || !message.type.startsWith('modification')) return this.askNext();
    if (message.type === 'modification-accept') this.store(message.qosFlows ?? [wish.flow]);
    if ('cause' in message && BARRING_CAUSES.includes(message.cause))
      this.barredUntilMs.set(nameOf(wish), this.context.timers.now + this.barMs);
    this.end();
  }

  /** 7.2.3.5. */
  objectionTo({ operation }: Request): number | undefined {
    if (this.link.isOutOfArea()) return CAUSE.protocolError;
    return operation === 'add flows' && !this.hasResources ? CAUSE.lackOfResources : undefined;
  }

  answer(request: Request): void {
    const { operation, qosFlows } = request;
    const cause = this.objectionTo(request);
    if (cause !== undefined) return this.bearers.signal({ type: 'modification-reject', cause });
    this.store(qosFlows);
    this.bearers.signal({
      type: 'modification-accept',
      qosFlows: operation.startsWith('remove') ? undefined : qosFlows,
    });
  }

  store(flows: QosFlow[]): void {
    for (const flow of flows)
      if (flow.operation === 'delete') this.flows.delete(flow.pqfi);
      else this.flows.set(flow.pqfi, flow);
  }

  private want(wish: Wish): void {
    if (this.context.timers.now >= (this.barredUntilMs.get(nameOf(wish)) ?? 0)) this.wanted.push(wish);
    this.askNext();
  }

  private end(): void {
    this.bearers.timers.stop('modification-request');
    this.wanted.shift();
    this.askNext();
  }
}
