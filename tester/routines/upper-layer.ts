import type { StimulusArgs } from '../../adapters/contract/primitives.js';
import type { Procedure } from '../../adapters/contract/values.js';
import { emergencyCodeOf } from '../facts/facts.js';
import { merged } from '../../support/merged.js';
import type { TesterCore } from '../tester-core.js';

export const EMERGENCY = 'emergency';

/** A relay service code, a Discovery Group ID, or `EMERGENCY`. */
export type Service = string;

export interface Request {
  procedure: Procedure;
  service?: Service;
  targetUserInfo?: string;
  targetGroup?: string;
}

/** The applications on the UE. */
export class UpperLayer {
  private readonly inPlace = new Set<string>();
  /** The peers that have offered each code. A request for a link names them too. */
  private readonly offers = new Map<string, Set<string>>();

  constructor(private readonly tester: TesterCore) {}

  codeOf(service: Service): string {
    return service === EMERGENCY ? emergencyCodeOf(this.tester.context.environment.facts) : service;
  }

  noteOffer(code: string, peer: string): void {
    this.offers.set(code, (this.offers.get(code) ?? new Set<string>()).add(peer));
  }

  start(request: Request): Promise<void> {
    this.inPlace.add(keyOf(request));
    const code = request.service && this.codeOf(request.service);
    const relays =
      code && request.procedure === 'relay-link' && !request.targetUserInfo ? this.offers.get(code) : [];
    return this.send('start', request, code ? [code, ...(relays ?? [])] : []);
  }

  stop(request: Request): Promise<void> {
    this.inPlace.delete(keyOf(request));
    return this.send('stop', request, []);
  }

  /** A UE need not take up an old request again by itself, nor report a peer twice for one request. */
  async startAfresh(request: Request): Promise<void> {
    if (this.inPlace.has(keyOf(request))) await this.stop(request);
    await this.start(request);
  }

  private send(name: 'start' | 'stop', { service, ...request }: Request, subjects: string[]): Promise<void> {
    const args: StimulusArgs<'start'> = merged(request, { rat: this.tester.context.environment.facts.rat });
    if (service === EMERGENCY) args.emergency = true;
    else if (service) args[request.procedure.startsWith('group') ? 'groupId' : 'rsc'] = service;
    if (request.procedure === 'own-emergency') this.tester.peers.ownEmergency = name === 'start';
    const label = `${name} ${request.procedure.replace('-', ' ')}`;
    return this.tester.stimulate([{ stimulus: { port: 'upper', name, args }, label }], subjects);
  }
}

function keyOf({ procedure, service }: Request): string {
  return `${procedure} ${service}`;
}
