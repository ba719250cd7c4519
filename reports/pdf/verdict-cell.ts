import { isAdverse, type Status } from '../digest/status.js';
import { SOFT } from './pages.js';
import type { Cell } from './table.js';

const COLOURS: Readonly<Partial<Record<Status, string>>> = {
  pass: '#17703c',
  fail: '#bd2119',
  error: '#8232b0',
  inconc: '#8a5700',
};

export function colourOf(status: Status): string {
  return COLOURS[status] ?? SOFT;
}

export function verdictCell({ verdict, status }: { verdict: string; status: Status }): Cell {
  return { text: verdict, colour: colourOf(status), marked: isAdverse(status) };
}
