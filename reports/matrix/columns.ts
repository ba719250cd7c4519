import { waiverText } from '../digest/explanation.js';
import type { OutlineCase, OutlineRequirement } from '../digest/outline.js';

export interface Column<Row> {
  heading: string;
  /** In characters. */
  width: number;
  cell(row: Row): string;
}

export function column<Row>(heading: string, width: number, cell: (row: Row) => string): Column<Row> {
  return { heading, width, cell };
}

function casesText({ cases, verdict }: OutlineRequirement): string {
  return cases
    .map((result) => (result.verdict === verdict ? result.id : `${result.id} (${result.verdict})`))
    .join(', ');
}

function notesText({ unaudited, readings, cases }: OutlineRequirement): string {
  const waivers = cases.flatMap(({ waiver }) => (waiver ? [`${waiver.id} ${waiverText(waiver)}`] : []));
  return [
    ...(unaudited ? ['unaudited'] : []),
    ...readings.map((id) => `reading ${id}`),
    ...new Set(waivers),
  ].join('; ');
}

/** The traceability matrix: a row for each requirement. */
export const REQUIREMENT_COLUMNS: readonly Column<OutlineRequirement>[] = [
  column('Specification', 14, ({ specification }) => specification.name),
  column('Clause', 18, ({ clause, item }) => `${clause} ${item}`.trim()),
  column('Requirement', 13, ({ id }) => id),
  column('Statement', 60, ({ title }) => title),
  column('Strength', 11, ({ strength }) => strength),
  column('ICS condition', 28, ({ condition }) => condition),
  column('Cases', 36, casesText),
  column('Verdict', 10, ({ verdict }) => verdict),
  column('Reason', 60, ({ reason }) => reason),
  column('Notes', 36, notesText),
];

export const CASE_COLUMNS: readonly Column<OutlineCase>[] = [
  column('Case', 13, ({ id }) => id),
  column('Source', 28, ({ parent }) => parent.source),
  column('Title', 60, ({ title }) => title),
  column('ICS condition', 28, ({ condition }) => condition),
  column('Selected', 10, ({ selected }) => (selected ? 'yes' : 'no')),
  column('Verdict', 10, ({ verdict }) => verdict),
  column('Reason', 60, ({ reason }) => reason),
  column('Waiver', 36, ({ waiver }) => (waiver ? waiverText(waiver) : '')),
];
