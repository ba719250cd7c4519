import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { holdsItems, type TableRow } from './ics-table.js';
import { InputError } from './input-error.js';
import { listed, quoted } from './names.js';
import { unpack } from './office-file.js';
import { MEBIBYTE } from './text-file.js';

const MAX_UNPACKED_BYTES = 8 * MEBIBYTE;

/** The rows of the one sheet that holds ICS items. */
export async function xlsxRows(bytes: Buffer, file: string): Promise<TableRow[]> {
  const parts = unpack(bytes, file, /\.(xml|rels)$/, MAX_UNPACKED_BYTES);
  if (!('xl/workbook.xml' in parts))
    throw new InputError(`${file}: not an Excel workbook. Save it as .xlsx or CSV.`);
  // Packed again, so that the reader meets nothing but what was measured.
  const workbook = await readWorkbook(Buffer.from(zipSync(parts, { level: 0 }))).catch((error: Error) => {
    throw new InputError(`${file}: the workbook is damaged (${quoted(error.message)})`);
  });
  const sheets = workbook
    .map(({ sheet, data }) => ({
      name: quoted(sheet),
      rows: data.map((cells, index) => ({
        cells: cells.map((cell) => String(cell ?? '')),
        place: `${file}, row ${index + 1}`,
      })),
    }))
    .filter(({ rows }) => holdsItems(rows));
  if (sheets.length > 1) {
    const names = sheets.map(({ name }) => name);
    throw new InputError(
      `${file}: the sheets ${listed(names, 'and')} each hold ICS items. Keep one of them.`,
    );
  }
  return sheets[0]?.rows ?? [];
}
