import type { Procedure, Rat } from '../../adapters/contract/values.js';
import { registeredPlmn, servingCell, type Told } from '../../trace/told.js';
import { all, allOf, any, EITHER, type Truth } from '../engine/truth.js';
import type { Raise } from '../occurrences.js';
import type { Ue } from '../ue.js';
import { isRelayRole, ltePermission } from './lte-permission.js';
import { congestionOf, relayPermission, remotePermission } from './nr-permission.js';
import {
  topicOf,
  type Blame,
  type Ground,
  type Operation,
  type Permission,
  type Request,
  type Run,
  type Topic,
} from './operation.js';
import { codesOf, keyOf, roleOf } from './requests.js';

/** A remote UE seeks a relay for a link that it is asked for, and measures one that it has, with no request for that. */
const FOR_A_LINK: Procedure[] = ['relay-monitoring', 'relay-discoverer'];

export const truthOf = (permission: Permission): Truth => all(...Object.values(permission).map(allOf));

/** An idle UE has to connect where the cell broadcasts no resources. */
export function lacksResources(told: Told, rat: Rat): boolean {
  const cell = servingCell(told, rat);
  return cell?.resources === 'on-request' && !cell.connected && registeredPlmn(told, rat) !== undefined;
}

/** Follows each operation from the request to its end: when the UE may run it, and when it has to. */
export class Operations {
  private readonly known = new Map<string, Operation>();
  /** Those that are wanted or allowed, which are all that a change can affect. */
  private readonly current = new Set<Operation>();
  /** The requests in place, with the codes that each meant when it came. */
  private readonly requests = new Map<string, { request: Request; codes: string[] }>();
  private readonly linkWithdrawnAtMs = new Map<string, number>();

  constructor(
    private readonly ue: Ue,
    private readonly raise: Raise,
  ) {}

  get(topic: Topic, code: string): Operation {
    const key = `${topic} ${code}`;
    let operation = this.known.get(key);
    if (!operation) {
      const [rat, procedure] = topic.split(' ') as [Rat, Procedure];
      const unused = {
        wanted: false,
        permission: {},
        allowedUntilMs: -Infinity,
        recentRuns: [],
        heard: [],
        peers: new Map(),
      };
      this.known.set(key, (operation = { topic, rat, procedure, code, ...unused }));
    }
    return operation;
  }

  /** Those of a procedure that are wanted, or were allowed at some time from `sinceMs` on. */
  of(topic: Topic, sinceMs = Infinity): Operation[] {
    const some = sinceMs === Infinity ? this.current : this.known.values();
    return [...some].filter(
      (one) => one.topic === topic && (one.wanted !== false || one.allowedUntilMs >= sinceMs),
    );
  }

  get all(): Operation[] {
    return [...this.current];
  }

  requestsFor(topic: Topic): Request[] {
    return [...this.requests.values()].map(({ request }) => request).filter((one) => topicOf(one) === topic);
  }

  /** The UE may be running this operation of its own accord too, for a link. */
  seeksLink({ rat, code, procedure }: Operation): boolean {
    return FOR_A_LINK.includes(procedure) && this.linkCodes(rat).includes(code);
  }

  /** The codes for which the upper layer has wanted a 5G link at some time from `atMs` on. */
  linkCodesSince(atMs: number): string[] {
    const withdrawn = [...this.linkWithdrawnAtMs].flatMap(([code, ms]) => (ms >= atMs ? [code] : []));
    const inPlace = [...this.requests.values()].filter(({ request }) => request.procedure === 'relay-link');
    return [
      ...inPlace.flatMap(({ request, codes }) => [...codes, ...codesOf(request, this.ue.told)]),
      ...withdrawn,
    ];
  }

  start(request: Request): void {
    const codes = [...new Set(codesOf(request, this.ue.told))];
    this.requests.set(keyOf(request), { request, codes });
    const begun =
      request.procedure === 'relay-link' ? [] : codes.map((code) => this.get(topicOf(request), code));
    for (const operation of begun) this.begin(operation, request);
    this.review();
    for (const operation of begun)
      this.raise('requested', { operation, run: operation.run as Run }, operation.topic);
  }

  stop(request: Request): void {
    const withdrawn = this.requests.get(keyOf(request));
    this.requests.delete(keyOf(request));
    for (const code of withdrawn?.codes ?? []) {
      if (request.procedure === 'relay-link') this.linkWithdrawnAtMs.set(code, this.ue.nowMs);
      const { run } = this.get(topicOf(request), code);
      if (run) Object.assign(run, { isDue: false, isWithdrawn: true });
    }
    this.review();
  }

  /** A request that waited for the ProSe Function's answer is due once that permits it. */
  resumeWaiting(): void {
    for (const { run, code } of this.current)
      if (run && !code && !run.wasAllowed && !run.isWithdrawn)
        Object.assign(run, { isDue: true, dueUntilMs: undefined });
  }

  /** After any change in what the UE has been told, or in its links. */
  review(): void {
    const wanted = this.wantedNow();
    for (const operation of wanted.keys()) this.current.add(operation);
    const ended: Operation[] = [];
    for (const operation of this.current) {
      const wasAllowed = operation.allowedUntilMs === Infinity;
      this.weigh(operation, wanted.get(operation) ?? false);
      if (wasAllowed && operation.allowedUntilMs !== Infinity) ended.push(operation);
      if (operation.wanted === false) this.current.delete(operation);
    }
    for (const operation of ended) {
      const { run, topic } = operation;
      if (run) this.raise('ended', { operation, run, blame: this.blame(operation) }, topic);
    }
  }

  /** Why the UE may not act for an operation that is not allowed now. */
  blame(operation: Operation): Blame[] {
    const { wanted, run, permission, rat, topic } = operation;
    if (wanted === false) {
      if (run?.isWithdrawn && run.wasAllowed) return ['withdrawn'];
      const forMcptt = this.requestsFor(topic).some(({ procedure }) => procedure.startsWith('mcptt'));
      return [forMcptt ? 'not for its MCPTT groups' : 'unasked'];
    }
    const grounds = (Object.keys(permission) as Ground[]).filter(
      (ground) => allOf(permission[ground] ?? {}) === false,
    );
    const withoutTimers = { ...this.ue.told, lteOrigin: undefined };
    const expired: Blame[] =
      truthOf(this.permissionOf(operation, withoutTimers)) === false ? [] : ['expired'];
    if (!run?.wasAllowed) return [...grounds, ...expired];
    // LTE discovery has a Rule for stopping, whichever ground has gone.
    return ['lost', ...expired, ...(rat === 'lte' && operation.code ? [] : grounds)];
  }

  private begin(operation: Operation, request: Request): void {
    const { nowMs: atMs, times } = this.ue;
    const sinceMs = atMs - times.graceMs - times.discoveryMs;
    const followsClosely = operation.allowedUntilMs >= sinceMs;
    if (operation.run) operation.run.isDue = false;
    operation.run = {
      request,
      atMs,
      followsClosely,
      isDue: true,
      wasAllowed: false,
      hasActed: false,
      isWithdrawn: false,
    };
    const earlier = operation.recentRuns.filter(
      (_, index, runs) => (runs[index - 1]?.atMs ?? atMs) >= sinceMs,
    );
    operation.recentRuns = [operation.run, ...(followsClosely ? earlier : [])];
  }

  private wantedNow(): Map<Operation, Truth> {
    const wanted = new Map<Operation, Truth>();
    const want = (topic: Topic, code: string, truth: Truth): void => {
      const operation = this.get(topic, code);
      wanted.set(operation, any(wanted.get(operation) ?? false, truth));
    };
    for (const { request, codes } of this.requests.values()) {
      if (request.procedure === 'relay-link') continue;
      for (const code of codesOf(request, this.ue.told))
        want(topicOf(request), code, codes.includes(code) || EITHER);
    }
    for (const rat of ['lte', 'nr'] as const)
      for (const code of this.linkCodes(rat))
        for (const procedure of FOR_A_LINK) want(`${rat} ${procedure}`, code, EITHER);
    return wanted;
  }

  private linkCodes(rat: Rat): string[] {
    const { ue } = this;
    if (rat === 'lte' && !ue.has('measuresLinkedRelay')) return [];
    return [
      ...this.requestsFor(`${rat} relay-link`).flatMap((request) => codesOf(request, ue.told)),
      ...ue.links.open.flatMap((link) =>
        link.role === 'remote' && link.rat === rat ? (link.rsc ?? []) : [],
      ),
    ];
  }

  private permissionOf(operation: Operation, told: Told): Permission {
    const { ue } = this;
    if (operation.rat === 'lte') return ltePermission(told, operation, ue);
    return isRelayRole(roleOf(operation))
      ? {
          ...relayPermission(told, operation.code, ue.servesEmergency(), ue),
          ...congestionOf(told, operation.code),
        }
      : remotePermission(told, operation.code, ue);
  }

  private weigh(operation: Operation, wanted: Truth): void {
    const { nowMs, told } = this.ue;
    const permission = this.permissionOf(operation, told);
    const truth = all(wanted, truthOf(permission));
    const allowedUntilMs = truth === false ? Math.min(operation.allowedUntilMs, nowMs) : Infinity;
    const { run, topic } = Object.assign(operation, { wanted, permission, allowedUntilMs });
    if (!run) return;
    run.wasAllowed ||= truth !== false && !run.isWithdrawn;
    const mustConnect = this.mustConnect(operation);
    // No text says what becomes of a procedure whose resources go.
    run.isDue &&= truth === true && !(mustConnect && run.dueFromMs !== undefined);
    if (!run.isDue) run.dueUntilMs ??= nowMs;
    if (!run.isDue || run.dueFromMs !== undefined) return;
    if (!mustConnect) {
      run.dueFromMs = nowMs;
      this.raise('due', { operation, run }, topic);
    } else if (!run.awaitsResources) {
      run.awaitsResources = true;
      this.raise('resources needed', { operation, run }, topic);
    }
  }

  private mustConnect({ rat, procedure }: Operation): boolean {
    const isExempt =
      procedure === 'group-monitoring' ||
      (procedure === 'relay-monitoring' && (rat === 'nr' || !this.ue.has('idleMonitorConnects')));
    return !isExempt && lacksResources(this.ue.told, rat);
  }
}
