import assert from 'node:assert/strict';
import { test } from 'node:test';
import { rerunCommand } from '../../dist/reports/digest/rerun.js';

for (const [platform, word, quoted] of [
  ['linux', 'tcp://127.0.0.1:9000', 'tcp://127.0.0.1:9000'],
  ['linux', 'serial:/dev/ttyS0?baud=9600', "'serial:/dev/ttyS0?baud=9600'"],
  ['linux', "it's $HOME; `id`", "'it'\\''s $HOME; `id`'"],
  ['linux', '', "''"],
  ['linux', "\x1b'7", "$'\\033\\0477'"],
  ['win32', 'C:\\lab\\ics.yaml', 'C:\\lab\\ics.yaml'],
  ['win32', "it's $HOME", "'it''s $HOME'"],
]) {
  test(`on ${platform}, ${JSON.stringify(word)} is written ${quoted}`, () => {
    const command = rerunCommand({ rerunOptions: ['--iut', word] }, 'ANN-03/1', platform);
    assert.equal(command, `prose-conformance run --iut ${quoted} --only ANN-03/1`);
  });
}
