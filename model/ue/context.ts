import { createHash } from 'node:crypto';
import { hasTrait, type Edition, type TraitTest } from '../../profile/edition.js';
import type { Frame } from '../../adapters/contract/frame.js';
import type { StimulusArgs, UeEvent } from '../../adapters/contract/primitives.js';
import type { Provisioning } from '../../adapters/contract/provisioning.js';
import type { ResetParams } from '../../adapters/contract/ue.js';
import type { Rat } from '../../adapters/contract/values.js';
import type { Timers } from './timers.js';

export type Cell = StimulusArgs<'cell'>;
export type Registration = StimulusArgs<'registration'>;

/** What every procedure of the UE knows, and its ways to act. */
export class Context {
  config: Provisioning = {};
  room = true;
  readonly cells = new Map<Rat, Cell>();
  readonly registrations = new Map<Rat, Registration>();
  /** Takes the frames of each link that the UE is releasing, by its own layer-2 ID. */
  readonly releasing = new Map<string | undefined, (frame: Frame) => void>();
  /** Has the procedures weigh what a timer has changed. */
  review = (): void => undefined;
  private draws = 0;

  constructor(
    readonly edition: Edition,
    readonly timers: Timers,
    public emit: (event: UeEvent) => void,
    private readonly reset: ResetParams,
  ) {}

  /** Whether the texts that this UE follows have the trait. */
  follows(trait: TraitTest): boolean {
    return hasTrait(this.edition, trait);
  }

  get unixMs(): number {
    return Date.parse(this.reset.utc) + this.timers.now;
  }

  /** A section of the configuration that a running procedure relies on. */
  provisioned<Section extends keyof Provisioning>(section: Section): NonNullable<Provisioning[Section]> {
    const found = this.config[section];
    if (!found) throw new Error(`the UE has not been provisioned with "${section}"`);
    return found;
  }

  /** The serving cell, if there is coverage. */
  cell(rat: Rat): Cell | undefined {
    const cell = this.cells.get(rat);
    return cell?.coverage ? cell : undefined;
  }

  /** The registration, if it is a normal one. */
  registration(rat: Rat): Registration | undefined {
    const registration = this.registrations.get(rat);
    return registration?.state === 'normal' ? registration : undefined;
  }

  /** What NAS last said, whatever the state. */
  lastRegistration(rat: Rat): Partial<Registration> {
    return this.registrations.get(rat) ?? {};
  }

  /** Hex that looks random and repeats with the seed. */
  random(octets: number): string {
    const digest = createHash('sha256').update(`${this.reset.seed}/${this.draws++}`).digest('hex');
    return digest.slice(0, octets * 2).toUpperCase();
  }
}
