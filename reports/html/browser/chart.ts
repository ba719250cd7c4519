import type { Attempt, CaseStep } from '../../../campaign/results.js';
import type { TraceEntry } from '../../../tester/outcome.js';
import { markup } from '../../markup.js';
import { counted, seconds } from '../../wording.js';
import { foldRepeats } from '../fold.js';
import { badge } from '../parts.js';
import { build, fillOnOpen, one } from './dom.js';
import { lifelineOf, lifelinesOf, messageRow, subjectOf } from './message.js';

/** A row for each step, and under it an arrow for each message of that step. */
export function sequenceChart(steps: readonly CaseStep[], outcome: Attempt): HTMLElement {
  const { trace, finding, verdict, reason } = outcome;
  const lifelines = lifelinesOf(trace);
  const chart = build(markup`<div class="chart">
    <h5>Message sequence</h5>
    <div class="lifelines"><span class="time"></span><div>${lifelines.map((name) => markup`<span><b>${name}</b></span>`)}</div></div>
  </div>`);
  chart.style.setProperty('--lifelines', String(lifelines.length));

  const atFault = trace[finding?.traceIndex ?? -1];
  const rowOf = (entry: TraceEntry): HTMLElement =>
    messageRow(entry, lifelines, entry === atFault ? finding : undefined);
  const lastStep = Math.max(finding?.step ?? 0, trace.at(-1)?.step ?? 0, outcome.stepsDone - 1);
  for (let index = 0; index <= lastStep; index++) {
    const step = steps[index];
    if (step)
      chart.append(
        build(
          markup`<p class="step"><i>${index + 1}</i><span><b>${step.keyword.trim()}</b> ${step.text}</span></p>`,
        ),
      );
    const entries = trace.filter((entry) => entry.step === index);
    const keys = entries.map((entry) => (entry === atFault ? 'at fault' : likenessOf(entry)));
    for (const { start, end, folded } of foldRepeats(keys)) {
      const stretch = entries.slice(start, end);
      chart.append(...(folded ? [foldedRow(stretch, rowOf)] : stretch.map(rowOf)));
    }
    if (index === finding?.step) {
      chart.append(
        build(
          markup`<p class="ending"><span class="time">${seconds(finding.atMs)}</span><span>${badge(verdict)} ${reason}</span></p>`,
        ),
      );
    }
  }
  return chart;
}

// Counters and checksums differ in every repetition, so bytes are not compared.
function likenessOf(entry: TraceEntry): string {
  return [entry.direction, lifelineOf(entry), entry.label, subjectOf(entry), entry.malformed].join('\n');
}

function foldedRow(entries: readonly TraceEntry[], rowOf: (entry: TraceEntry) => HTMLElement): HTMLElement {
  const times = `${seconds(entries[0]?.atMs ?? 0)} to ${seconds(entries.at(-1)?.atMs ?? 0)}`;
  const row = build<HTMLDetailsElement>(markup`<details class="fold">
    <summary><span class="time">⋮</span><span class="track"><span></span></span></summary>
  </details>`);
  one('.track span', row).textContent = `${counted(entries.length, 'similar message')}, ${times}`;
  fillOnOpen(row, () => entries.map(rowOf));
  return row;
}
