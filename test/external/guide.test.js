import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { campaign, cli, verdictsOf } from '../adapters/fixtures/support.js';
import { ROOT, scratchFolder } from '../support.js';

const guide = readFileSync(join(ROOT, 'docs/connect-a-ue.md'), 'utf8');

test('the first adapter in the guide passes its case, and doctor says what the guide shows', async () => {
  const file = join(scratchFolder(), 'ue.py');
  writeFileSync(file, /```python\n([^]*?)```/.exec(guide)[1]);
  const target = `stdio:python3 "${file}"`;

  const run = await campaign(['--iut', target, '--only', /--only (\S+)/.exec(guide)[1]]);
  assert.deepEqual(verdictsOf(run), ['WRX-01/1 pass']);
  const withoutCounts = (text) => /^MEND.*\n.*/m.exec(text)[0].replace(/so \d+/, '');
  assert.equal(withoutCounts((await cli('doctor', '--iut', target)).output), withoutCounts(guide));
});
