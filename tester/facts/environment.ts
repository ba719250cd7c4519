import type { Stimulus } from '../../adapters/contract/primitives.js';
import type { Provisioning, Pruk } from '../../adapters/contract/provisioning.js';
import type { Rat } from '../../adapters/contract/values.js';
import { FeatureError } from '../exceptions.js';
import type { TestParameters } from '../test-parameters.js';
import type { Outgoing } from '../timeline.js';
import { setFact } from './fact-names.js';
import { ltePolicyOf, nrPolicyOf, restrictionsOf } from './policies.js';
import { defaultFacts, HOME_PLMN, type Facts, type UeKind } from './facts.js';
import { duikFor } from './test-keys.js';

/** Holds the facts of a case, and works out the primitives that tell the UE what has changed. */
export class Environment {
  /** The PRUKs that the network has given the UE during a link, by their IDs. */
  readonly issuedPruks = new Map<string, Pruk>();
  private kind: UeKind | undefined;
  private current: Facts | undefined;
  private changed = false;
  private readonly told = new Map<string, string>([
    ['capacity', JSON.stringify({ available: true })],
    ['restrictions', JSON.stringify(restrictionsOf({ congestion: 'none', outsideLadn: false }))],
  ]);

  constructor(private readonly parameters: TestParameters) {}

  get facts(): Facts {
    if (!this.current) throw new FeatureError('the case has to begin by saying what kind of UE this is');
    return this.current;
  }

  get rat(): Rat | undefined {
    return this.current?.rat;
  }

  takeDefaults(kind = this.kind): void {
    this.kind = kind;
    this.current = kind && defaultFacts(kind, this.parameters.ics);
    this.changed = true;
  }

  set(name: string, text: string): void {
    setFact(this.facts, name, text, this.parameters.ixit);
    this.changed = true;
  }

  /** The key that protects discovery for a code, whether the UE holds it locally or has to fetch it. */
  duik(rsc: string): string | undefined {
    const { duik, keyManagement } = this.facts;
    const fetched = keyManagement && this.parameters.ics.discovery_integrity;
    return duik || fetched ? duikFor(this.parameters.seed, rsc) : undefined;
  }

  /** The LTE policy as the ProSe Function's answer, in place of provisioning it. */
  authorisation(): Outgoing {
    this.facts.hasPolicy = true;
    const args = ltePolicyOf(this.facts);
    this.isNews('lte', args);
    return { stimulus: { port: 'network', name: 'authorisation', args } };
  }

  /** Only what has changed, since provisioning the same policy again would restart its timers. */
  news(): Outgoing[] {
    if (!this.changed) return [];
    this.changed = false;
    this.checkClaims();
    const sections = Object.entries(this.provisioning()).filter(([name, section]) =>
      this.isNews(name, section),
    );
    const stimuli = this.lowerLayers().filter(({ name, args }) => this.isNews(name, args));
    if (sections.length > 0)
      stimuli.unshift({ port: 'network', name: 'provision', args: Object.fromEntries(sections) });
    return stimuli.map((stimulus) => ({ stimulus }));
  }

  /** A newer primitive or field goes only to a UE that claims it. */
  private checkClaims(): void {
    const { congestion, outsideLadn, sessionRefusal, privacyTimerSeconds, shortPrukId = false } = this.facts;
    const needs = [
      ['nas_restrictions', congestion !== 'none' || outsideLadn],
      ['session_reject', sessionRefusal !== undefined],
      ['short_pruk_id', shortPrukId],
      ['hplmn_id_relay', this.facts.peerHasShortPrukId === true],
      ['privacy_timer', privacyTimerSeconds !== undefined],
    ] as const;
    for (const [item, isNeeded] of needs)
      if (isNeeded && !this.parameters.ics[item]) throw new FeatureError(`these facts need @ics:${item}`);
  }

  private isNews(name: string, value: unknown): boolean {
    const text = JSON.stringify(value);
    const before = this.told.get(name);
    this.told.set(name, text);
    return text !== before;
  }

  private provisioning(): Provisioning {
    const { facts } = this;
    const { edition, ixit, seed } = this.parameters;
    const identity = { hplmn: HOME_PLMN, imsi: facts.usim ? ixit.imsi : undefined, imei: ixit.imei };
    if (!facts.hasPolicy) {
      if (this.told.has(facts.rat)) throw new FeatureError('a ProSe policy cannot be taken back');
      return { identity };
    }
    if (facts.rat === 'nr') return { identity, nr: nrPolicyOf(facts, edition, seed) };
    const mcptt = { relayed: facts.relayedGroups, member: facts.ownGroups };
    const usesMcptt = mcptt.relayed.length + mcptt.member.length > 0 || this.told.has('mcptt');
    return { identity, lte: ltePolicyOf(facts), ...(usesMcptt && { mcptt }) };
  }

  private lowerLayers(): Stimulus[] {
    const { facts } = this;
    const { rat, coverage, plmn, proseSupported, relaySupported, resources, ncgi, radioLayerInformation } =
      facts;
    const registration = coverage ? facts.registration : { state: 'none' as const };
    const cell = {
      rat,
      coverage,
      plmn,
      proseSupported,
      relaySupported,
      resources,
      ncgi,
      radioLayerInformation,
    };
    const connected = coverage && facts.connected && registration.state !== 'none';
    return [
      {
        port: 'radio',
        name: 'cell',
        args: {
          ...cell,
          connected,
          rrcContainer: facts.rrcContainer,
          emergencySupported: facts.cellEmergency,
        },
      },
      { port: 'radio', name: 'capacity', args: { available: facts.room } },
      {
        port: 'network',
        name: 'registration',
        args: {
          rat,
          ...registration,
          plmn,
          nonAllowedArea: facts.nonAllowedArea,
          emergencySupported: facts.networkEmergency,
          emergencyPolicy: facts.networkPolicy,
        },
      },
      { port: 'network', name: 'restrictions', args: restrictionsOf(facts) },
    ];
  }
}
