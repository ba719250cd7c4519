import type { Finding, TraceEntry } from '../../../tester/outcome.js';
import { markup } from '../../markup.js';
import { seconds } from '../../wording.js';
import { build, fillOnOpen } from './dom.js';
import { decodedMessage } from './decoded.js';

const UE_POSITION = 1;

/** The lifeline at the other end from the UE. */
export function lifelineOf({ port, peer }: TraceEntry): string {
  if (port === 'pc5') return peer ?? 'PC5';
  return port === 'upper' ? 'upper layers' : port;
}

export function lifelinesOf(trace: readonly TraceEntry[]): string[] {
  const peers = trace.filter(({ port }) => port === 'pc5').map(lifelineOf);
  return [
    ...new Set([
      'upper layers',
      'UE',
      ...(peers.length > 0 ? peers : ['PC5']),
      'radio',
      'network',
      ...trace.map(lifelineOf),
    ]),
  ];
}

/** The service or group that a message is about, which tells apart two that have one label. */
export function subjectOf({ fields, args }: TraceEntry): string {
  const subject = fields.find(({ name }) => /^(relay service code|discovery group id)$/i.test(name))?.value;
  const named = subject ?? args['rsc'] ?? args['groupId'];
  return typeof named === 'string' ? named : '';
}

/** An arrow that opens to the fields and bytes. With a finding, this is the message at fault, and starts open. */
export function messageRow(entry: TraceEntry, lifelines: readonly string[], finding?: Finding): HTMLElement {
  const far = lifelineOf(entry);
  const position = lifelines.indexOf(far);
  const fromUe = entry.direction === 'from-ue';
  const heading = fromUe === position > UE_POSITION ? 'rightward' : 'leftward';
  const row =
    build<HTMLDetailsElement>(markup`<details class="message ${entry.direction} ${finding && 'at-fault'}">
    <summary>
      <span class="time">${seconds(entry.atMs)}</span>
      <span class="track">
        <span class="label"><span>${entry.label} <code>${subjectOf(entry)}</code>
          ${entry.malformed && markup`<small>malformed</small>`}</span></span>
        <span class="arrow ${heading}" role="img" aria-label="${fromUe ? `from UE to ${far}` : `from ${far} to UE`}"></span>
      </span>
    </summary>
  </details>`);
  row.style.setProperty('--left', String(Math.min(position, UE_POSITION)));
  row.style.setProperty('--span', String(Math.abs(position - UE_POSITION)));
  fillOnOpen(row, () => [decodedMessage(entry, finding?.mismatches ?? [])]);
  row.open = finding !== undefined;
  return row;
}
