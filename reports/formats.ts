import { mkdir, rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { Campaign } from '../campaign/results/results.js';
import { replaceFile } from '../campaign/store/folder.js';
import { whatIsMissing, type OptionalPart } from '../support/optional.js';

export const FORMATS = ['html', 'junit', 'json', 'allure', 'pdf', 'xlsx', 'csv', 'md', 'pcap'] as const;

export type Format = (typeof FORMATS)[number];

export interface Written {
  /** Files and folders, each starting with the given `dir`. */
  written: string[];
  /** What the user has to do to get the rest. */
  hints: string[];
}

type Writer = (campaign: Campaign, dir: string) => Promise<Written>;

function oneFile(
  name: string,
  render: (campaign: Campaign) => Promise<string | Uint8Array | Iterable<string>>,
): Writer {
  return async (campaign, dir) => {
    const file = join(dir, name);
    const content = await render(campaign);
    replaceFile(file, typeof content === 'string' || content instanceof Uint8Array ? [content] : content);
    return { written: [file], hints: [] };
  };
}

// Each writer is loaded only when asked for: some of their libraries are heavy.
const WRITERS: Readonly<Record<Format, Writer>> = {
  html: oneFile('report.html', async (campaign) => (await import('./html/page.js')).htmlReport(campaign)),
  junit: oneFile('junit.xml', async (campaign) => (await import('./junit.js')).junitReport(campaign)),
  // results.json is part of the stored campaign.
  json: () => Promise.resolve({ written: [], hints: [] }),
  allure: async (campaign, dir) => (await import('./allure/report.js')).writeAllure(campaign, dir),
  pdf: oneFile('report.pdf', async (campaign) => (await import('./pdf/report.js')).pdfReport(campaign)),
  xlsx: oneFile('matrix.xlsx', async (campaign) => (await import('./matrix/xlsx.js')).xlsxMatrix(campaign)),
  csv: oneFile('matrix.csv', async (campaign) => (await import('./matrix/csv.js')).csvMatrix(campaign)),
  md: oneFile('matrix.md', async (campaign) =>
    (await import('./matrix/markdown.js')).markdownMatrix(campaign),
  ),
  pcap: async (campaign, dir) => {
    await (await import('./capture/captures.js')).writeCaptures(campaign, dir);
    return { written: [join(dir, 'captures')], hints: [] };
  },
};

/** The formats that need an optional part, and what each writes. */
export const OPTIONAL_FORMATS: Partial<Record<Format, { part: OptionalPart; names: string[] }>> = {
  allure: { part: 'The Allure report', names: ['allure-results', 'allure-report'] },
  pdf: { part: 'The PDF report', names: ['report.pdf'] },
  xlsx: { part: 'Writing an Excel file', names: ['matrix.xlsx'] },
};

async function writeIfInstalled(format: Format, campaign: Campaign, dir: string): Promise<Written> {
  const optional = OPTIONAL_FORMATS[format];
  const missing = optional && whatIsMissing(optional.part);
  if (!missing) return WRITERS[format](campaign, dir);
  // One from an earlier run could disagree with the journal.
  for (const name of optional.names) await rm(join(dir, name), { recursive: true, force: true });
  return { written: [], hints: [`Left out: ${format}. ${missing}`] };
}

/** Writes report.html, junit.xml and the given formats into `dir`. */
export async function writeReports(
  campaign: Campaign,
  dir: string,
  formats: readonly Format[],
): Promise<Written> {
  await mkdir(dir, { recursive: true });
  const all: Written = { written: [], hints: [] };
  for (const format of new Set<Format>(['html', 'junit', ...formats])) {
    const { written, hints } = await writeIfInstalled(format, campaign, dir);
    all.written.push(...written);
    all.hints.push(...hints);
  }
  return all;
}
