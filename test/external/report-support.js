import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after } from 'node:test';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { ROOT, scratchFolder } from '../support.js';

/** ANN-07 fails, MON-06 is inconclusive, DSR-05 is an error, and the others pass. */
export function runFailingCampaign(...options) {
  const dir = scratchFolder();
  const only = ['ANN-07', 'ANN-08', 'ANN-12', 'MON-06', 'DSR-05'].flatMap((id) => ['--only', id]);
  const iut = 'stdio:node test/external/report-proxy.js';
  const args = ['dist/cli/main.js', 'run', '--iut', iut, ...only, '--out', dir, ...options];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' });
  if (status === 2) throw new Error(stderr);
  const read = (name) => readFileSync(join(dir, name), 'utf8');
  return { dir, status, stdout, read, results: JSON.parse(read('results.json')) };
}

const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium' });
after(() => browser.close());

/** `trouble` collects script errors, policy violations and network requests. No request is let out. */
export async function openPage(file, { hash = '', ...options } = {}) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, ...options });
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.message));
  page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
  await page.route(/^(?!file:|data:|blob:)/, (route) => {
    trouble.push(route.request().url());
    return route.abort();
  });
  await page.goto(pathToFileURL(file).href + hash);
  return { page, trouble };
}
