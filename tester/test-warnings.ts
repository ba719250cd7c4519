import { toHex } from '../pc5/octets.js';
import { contentsFromText, GSM_7_BIT } from '../pc5/warning/pages.js';
import { warningMessages } from '../pc5/warning/segments.js';
import type { Warning } from '../pc5/warning/warning.js';

export interface WarningShape {
  sib: Warning['sib'];
  messageId: number;
  serial: number;
  pages: number;
  segments: number;
  area: boolean;
}

/** A warning with its data units, one per segment. */
export interface TestWarning {
  warning: Warning;
  units: string[];
}

/** Its serial number has PLMN-wide scope. */
const USUAL: WarningShape = { sib: 8, messageId: 4370, serial: 0x4a51, pages: 1, segments: 1, area: false };
const PAGE_CHARACTERS = 93;
const EARTHQUAKE_WITH_ALERT = '0180';
const CIRCLE = '3028CAB1E2261A400140';

/** Changes of message code that give warnings B and C fresh serial numbers. */
const SERIAL_CHANGES: Record<string, number> = { A: 0, B: 0x0010, C: 0x0020 };

interface Definition {
  warning: Warning;
  segmentOctets?: number;
}

function builtIn(shape: Partial<WarningShape>): Definition {
  const { sib, messageId, serial, pages, segments, area } = { ...USUAL, ...shape };
  if (sib === 6) return { warning: { sib, messageId, serial, warningType: EARTHQUAKE_WITH_ALERT } };
  const page = (index: number): string =>
    `Conformance test, page ${index + 1} of ${pages}. There is no danger.`.padEnd(PAGE_CHARACTERS, ' -');
  const contents = contentsFromText(Array.from({ length: pages }, (_, index) => page(index)).join(''));
  const coordinates = area ? CIRCLE : undefined;
  const share = (hex = ''): number => Math.ceil(hex.length / 2 / segments);
  const warning = { sib, messageId, serial, dcs: GSM_7_BIT, contents, coordinates };
  return { warning, segmentOctets: share(contents) + share(coordinates) };
}

function segmented({ warning, segmentOctets }: Definition): TestWarning {
  return { warning, units: warningMessages(warning, segmentOctets).map(toHex) };
}

/** The warnings of one case: A, B and C, and those of the IXIT. */
export class TestWarnings {
  private readonly defined = new Map<string, Definition>();

  constructor(private readonly own: readonly Warning[]) {}

  define(letter: string, shape: Partial<WarningShape>): void {
    this.defined.set(letter, builtIn(shape));
  }

  lettered(letter: string): TestWarning {
    const defined = this.defined.get(letter);
    if (defined) return segmented(defined);
    const [first] = this.own;
    const { warning, segmentOctets } = this.defined.get('A') ?? (first ? { warning: first } : builtIn({}));
    return segmented({
      warning: { ...warning, serial: warning.serial ^ (SERIAL_CHANGES[letter] ?? 0) },
      segmentOctets,
    });
  }

  /** With none in the IXIT, a built-in warning of each SIB. */
  ofIxit(): TestWarning[] {
    const shapes = [{ sib: 6, messageId: 4352 }, { sib: 7, messageId: 4352 }, {}] as const;
    const definitions = this.own.length > 0 ? this.own.map((warning) => ({ warning })) : shapes.map(builtIn);
    return definitions.map(segmented);
  }
}
