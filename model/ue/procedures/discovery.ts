import type { EventArgs, StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { DiscoveryRole, Rat } from '../../../adapters/contract/values.js';
import type { Context } from '../context.js';
import type { Cancel } from '../timers.js';
import type { ConnectionManagement } from './connection.js';

export type Request = StimulusArgs<'start'>;

/** One discovery procedure for one service or group, from the upper layer's request until its withdrawal. */
export interface Operation {
  request: Request;
  role: DiscoveryRole;
  group: boolean;
  /** The relay service code or Discovery Group ID. */
  code: string;
  running: boolean;
  stopRepeating?: Cancel;
}

const transmits = ({ role }: Operation): boolean => role === 'announcing' || role === 'discoverer';

const isSameRequest = (one: Request, other: Request): boolean =>
  one.procedure === other.procedure && (one.rsc ?? one.groupId) === (other.rsc ?? other.groupId);

/** The life cycle that LTE and 5G discovery share: an operation runs for as long as it is wanted and authorised. */
export abstract class Discovery {
  periodMs = 1000;
  operations: Operation[] = [];

  constructor(
    protected readonly context: Context,
    private readonly connection: ConnectionManagement,
    private readonly rat: Rat,
  ) {}

  abstract codesOf(request: Request): string[];
  abstract isAuthorised(operation: Operation): boolean;
  /** Sends the announcement or solicitation once. */
  abstract transmit(operation: Operation): void;

  start(request: Request): void {
    this.stop(request);
    const [family, role] = request.procedure.split('-') as [string, DiscoveryRole];
    for (const code of new Set(this.codesOf(request))) {
      this.operations.push({ request, role, group: family === 'group', code, running: false });
    }
  }

  stop(request: Request): void {
    const withdrawn = this.operations.filter((operation) => isSameRequest(operation.request, request));
    for (const operation of withdrawn) if (operation.running) this.end(operation);
    this.operations = this.operations.filter((operation) => !withdrawn.includes(operation));
  }

  review(): void {
    for (const operation of this.operations) {
      const authorised = this.isStillMeant(operation) && this.isAuthorised(operation);
      if (operation.running && !authorised) this.end(operation);
      if (operation.running || !authorised) continue;
      if (this.mustConnect(operation)) this.connection.request(this.rat, false);
      else this.begin(operation);
    }
  }

  /** The emergency code and the codes of the MCPTT groups can change under a request. */
  isStillMeant({ request, code }: Operation): boolean {
    return this.codesOf(request).includes(code);
  }

  /** The published texts dropped this step for monitors, and group monitoring never had it. */
  mustConnect({ role, group }: Operation): boolean {
    const exempt = role === 'monitoring' && (group || !this.context.follows('idleMonitorConnects'));
    return !exempt && this.connection.lacksResources(this.rat);
  }

  begin(operation: Operation): void {
    operation.running = true;
    if (transmits(operation)) this.repeat(operation);
    else this.context.emit({ port: 'radio', name: 'start', args: this.describe(operation) });
  }

  repeat(operation: Operation): void {
    this.transmit(operation);
    operation.stopRepeating = this.context.timers.after(this.periodMs, () => this.repeat(operation));
  }

  end(operation: Operation): void {
    const args = this.describe(operation);
    operation.running = false;
    operation.stopRepeating?.();
    if (!transmits(operation)) this.context.emit({ port: 'radio', name: 'stop', args });
    if (this.connection.isConnected(this.rat))
      this.context.emit({ port: 'radio', name: 'release-resources', args });
  }

  /** The running operations that a received message is for. */
  listeners(role: DiscoveryRole, group: boolean, code: string): Operation[] {
    return this.operations.filter(
      (operation) =>
        operation.running && operation.role === role && operation.group === group && operation.code === code,
    );
  }

  report(operation: Operation, userInfo: string): void {
    this.context.emit({ port: 'upper', name: 'discovered', args: { ...this.describe(operation), userInfo } });
  }

  private describe({ request, group, code }: Operation): EventArgs<'stop'> {
    return { procedure: request.procedure, rat: this.rat, ...(group ? { groupId: code } : { rsc: code }) };
  }
}
