import { octetRange } from '../../../tester/field-place.js';
import type { Mismatch, TraceEntry, TraceField } from '../../../tester/outcome.js';
import { markup, type Markup } from '../../markup.js';
import { all, build } from './dom.js';

/** The rest of a longer message is still there, among the primitive's arguments. */
const MOST_OCTETS = 1500;

function covers(octets: readonly [number, number] | undefined, number: number): boolean {
  return octets !== undefined && number >= octets[0] && number <= octets[1];
}

function fieldRow({ name, value, octets }: TraceField, mismatch: Mismatch | undefined): Markup {
  return markup`<tr class="${mismatch && 'at-fault'}">
    <td>${octets && octetRange(octets)}</td>
    <th scope="row">${name}</th>
    <td><code>${value}</code>${mismatch && markup` <em>expected <code>${mismatch.expected}</code></em>`}</td>
  </tr>`;
}

function octetGrid(hex: string, mismatches: readonly Mismatch[]): Markup {
  const pairs = hex.toUpperCase().match(/..?/g) ?? [];
  const cells = pairs.slice(0, MOST_OCTETS).map((pair, index) => {
    const tag = mismatches.some(({ octets }) => covers(octets, index + 1)) ? 'mark' : 'span';
    return markup`<${tag} data-number="${index + 1}">${pair}</${tag}>`;
  });
  const rest = pairs.length - cells.length;
  return markup`<div class="octets">${cells}</div>${rest > 0 && markup`<p>and ${rest} more octets</p>`}`;
}

/** Fields and bytes. Pointing at a field shows its octets. */
export function decodedMessage(entry: TraceEntry, mismatches: readonly Mismatch[]): HTMLElement {
  const { port, name, args, malformed, messageHex } = entry;
  // A mismatch may be about a field that is absent.
  const unlisted = mismatches.filter(({ field }) => !entry.fields.some((each) => each.name === field));
  const fields = [
    ...entry.fields,
    ...unlisted.map(({ field, received, octets }) => ({ name: field, value: received, octets })),
  ];
  const rows = fields.map((field) =>
    fieldRow(
      field,
      mismatches.find((each) => each.field === field.name),
    ),
  );
  const hex = messageHex ?? args['hex'];
  const panel = build(markup`<div class="decoded">
    ${malformed && markup`<p class="malformed">${entry.direction === 'to-ue' ? 'Malformed on purpose' : 'Malformed'}: ${malformed}</p>`}
    ${rows.length > 0 && markup`<table><thead><tr><th>Octets</th><th>Field</th><th>Value</th></tr></thead><tbody>${rows}</tbody></table>`}
    ${messageHex && markup`<p>The plain message inside the PDCP PDU:</p>`}
    ${typeof hex === 'string' && octetGrid(hex, mismatches)}
    <details class="raw" ${rows.length === 0 && hex === undefined && 'open'}>
      <summary>Primitive <code>${port} ${name}</code></summary>
      <pre>${JSON.stringify(args, undefined, 2)}</pre>
    </details>
  </div>`);

  const cells = all('.octets > *', panel);
  const point = (octets?: [number, number]): void =>
    cells.forEach((cell, index) => cell.classList.toggle('pointed', covers(octets, index + 1)));
  all('tbody tr', panel).forEach((row, index) => {
    row.addEventListener('pointerenter', () => point(fields[index]?.octets));
    row.addEventListener('pointerleave', () => point());
  });
  return panel;
}
