// A row of the table is { measure, target, result, met }. `met` is left out if there is no target or no figure.
import { median } from './measure.js';

const rounded = (value) => (value >= 100 ? value.toFixed(0) : value.toPrecision(3));

export const duration = (ms) => (ms < 1000 ? `${ms.toFixed(0)} ms` : `${rounded(ms / 1000)} s`);

const medianDuration = (runs) => duration(median(runs.map(({ ms }) => ms)));

/** `pairs` comes from `paired`. */
export function ratioRow(measure, { ratios, a, b }, { atMost, atLeast } = {}) {
  const ratio = median(ratios);
  const range =
    ratios.length > 1 ? ` (${rounded(Math.min(...ratios))} to ${rounded(Math.max(...ratios))})` : '';
  const result = `**${rounded(ratio)}×**${range}: ${medianDuration(a)} against ${medianDuration(b)}`;
  if (atMost) return { measure, target: `at most ${atMost}×`, result, met: ratio <= atMost };
  if (atLeast) return { measure, target: `at least ${atLeast}×`, result, met: ratio >= atLeast };
  return { measure, target: 'none', result };
}

export function memoryRow(measure, campaigns, limitMiB) {
  const peak = Math.max(...campaigns.map(({ peakMiB }) => peakMiB));
  return {
    measure,
    target: `under ${limitMiB} MiB`,
    result: `**${peak.toFixed(0)} MiB**`,
    met: peak < limitMiB,
  };
}

export function delayRow(measure, delaysMs, limitMs) {
  const ms = median(delaysMs);
  return { measure, target: `within ${limitMs / 1000} s`, result: `**${duration(ms)}**`, met: ms <= limitMs };
}

export function markdownTable(rows) {
  const outcome = (met) => (met === undefined ? '' : met ? 'yes' : '**no**');
  const lines = [
    ['Measure', 'Target', 'Result', 'Met'],
    ['-', '-', '-', '-'],
    ...rows.map(({ measure, target, result, met }) => [measure, target, result, outcome(met)]),
  ];
  return lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
