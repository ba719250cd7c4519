import { linkRequestMic, type MicScheme } from '../../../pc5/mic.js';
import { cipherLinkRequest, decipherLinkRequest } from '../../../pc5/request-cipher.js';
import { decodeSignalling } from '../../../pc5/signalling/codec.js';
import { nearestCounter, utcCounter } from '../../../pc5/utc-counter.js';
import type { EventArgs, StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { NrService, Pruk } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import { known } from './known.js';

type Material = EventArgs<'security-material-request'>['material'];

/** Discovery keys and PRUKs: configured locally, or fetched in step 0 of TS 33.503. */
export class KeyStore {
  /** The PRUKs that links have brought, by relay service code. */
  readonly obtained = new Map<string, Pruk>();
  private readonly fetched = new Map<string, StimulusArgs<'security-material'>>();
  private readonly asked = new Set<string>();

  constructor(private readonly context: Context) {}

  duik(service: NrService): string | undefined {
    return service.duik ?? this.fetched.get(service.rsc)?.duik;
  }

  pruk(service: NrService): Pruk | undefined {
    const obtained = this.hasUsim() ? this.obtained.get(service.rsc) : undefined;
    return obtained ?? service.pruk ?? this.fetched.get(service.rsc)?.pruk;
  }

  /** Discovery waits for the keys that are on their way. */
  isReady(service: NrService): boolean {
    return !this.canFetch(service) || this.fetched.has(service.rsc);
  }

  canFetch(service: NrService): boolean {
    return service.keyManagement && this.hasUsim() && this.context.cell('nr') !== undefined;
  }

  hasUsim(): boolean {
    return this.context.config.identity?.imsi !== undefined;
  }

  review(): void {
    const { nr } = this.context.config;
    if (!nr) return;
    const { relayServices, remoteServices } = nr;
    for (const service of [...relayServices, ...remoteServices]) this.fetch(service, 'discovery');
    for (const service of remoteServices)
      if (service.plane === 'user' && !service.pruk) this.fetch(service, 'up-pruk');
  }

  fetch(service: NrService, material: Material): void {
    const { rsc } = service;
    if (!this.canFetch(service) || this.asked.has(rsc + material)) return;
    this.asked.add(rsc + material);
    this.context.emit({ port: 'network', name: 'security-material-request', args: { rsc, material } });
  }

  store(material: StimulusArgs<'security-material'>): void {
    this.fetched.set(material.rsc, { ...this.fetched.get(material.rsc), ...material });
  }

  /** TS 33.503 6.3.5.3: the MIC is over the ciphered request. */
  protect(request: Buffer, service: NrService, counterLsb?: number): Buffer {
    return this.sign(linkRequestMic, this.conceal(request, service, this.counter(counterLsb)), service);
  }

  /** TS 33.503 6.3.5.2. */
  conceal(request: Buffer, { duck, rsc }: NrService, counter: number): Buffer {
    return (duck && cipherLinkRequest(request, { key: duck.key, rsc, counter })) ?? request;
  }

  /** The keystream depends on the code, so a relay tries each of its own. Nothing if one with a DUCK came in clear. */
  reveal(request: Buffer): Buffer | undefined {
    const services = this.context.provisioned('nr').relayServices.filter(({ duck }) => duck);
    const message = known(decodeSignalling(request));
    if (message?.type !== 'establishment-request') return request;
    const { rsc, utcCounterLsb } = message;
    for (const service of services) {
      const clear = this.decipher(request, service, this.counter(utcCounterLsb));
      if (clear) return clear;
    }
    return services.some((service) => service.rsc === rsc) ? undefined : request;
  }

  decipher(request: Buffer, { duck, rsc }: NrService, counter: number): Buffer | undefined {
    return duck && decipherLinkRequest(request, { key: duck.key, rsc, counter });
  }

  counter(lsb: number | undefined): number {
    const now = utcCounter(this.context.unixMs);
    return nearestCounter(now, lsb ?? now, 4);
  }

  sign(scheme: MicScheme, message: Buffer, service: NrService): Buffer {
    const duik = this.duik(service);
    return duik ? scheme.sign(message, duik, utcCounter(this.context.unixMs)) : message;
  }

  verify(scheme: MicScheme, message: Buffer, service: NrService, counterLsb = 0): boolean {
    const duik = this.duik(service);
    return !duik || scheme.verify(message, duik, this.counter(counterLsb));
  }
}
