import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { FORMATS } from '../../dist/reports/formats.js';
import { LAB, at, exits, launch, resultsOf, save, start } from '../campaign/support.js';
import { CLI, ROOT, narrowSuite } from '../support.js';

narrowSuite('relay-announcing', 'warning-reception', 'authorisation-contents');

const COMMANDS = [
  'run',
  'serve',
  'list',
  'init',
  'doctor',
  'report',
  'diff',
  'verify',
  'audit',
  'qualify',
  'explore',
  'judge',
  'decode',
  'pair',
];

test('every command has help with an example of itself', async () => {
  const { stdout: overview } = await exits(0, '--help');
  for (const command of COMMANDS) {
    assert.match(overview, new RegExp(`^  ${command} `, 'm'));
    const { stdout } = await exits(0, command, '--help');
    assert.match(stdout, new RegExp(`Examples?:\\n  prose-conformance ${command}\\b`));
  }
});

test('the help names every report format', async () => {
  const { stdout } = await exits(0, 'report', '--help');
  const help = /--format .*?--sign/s.exec(stdout)[0];
  for (const format of FORMATS) assert.match(help, new RegExp(`\\b${format}\\b`));
});

test('--version loads no package but commander', async () => {
  const hooks = `export function resolve(specifier, context, next) {
    if (!/^(\\.|node:|file:|commander$)/.test(specifier)) throw new Error('loads ' + specifier);
    return next(specifier, context);
  }`;
  save('hooks.mjs', hooks);
  save('watch.mjs', "import { register } from 'node:module'; register('./hooks.mjs', import.meta.url);");
  const watched = (...args) =>
    launch(process.execPath, ['--import', pathToFileURL(at('watch.mjs')).href, CLI, ...args]).ended;

  const { version } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  assert.deepEqual(await watched('--version'), { code: 0, stdout: `${version}\n`, stderr: '' });
  assert.match((await watched('list')).stderr, /loads /);
});

for (const [args, message] of [
  [[], /Usage:/],
  [['rnu'], /Did you mean run/],
  [['run', '--onyl', 'x'], /unknown option '--onyl'/],
  [['run', '--iut', 'stdio:python3', 'ue.py'], /too many arguments.*\n.*needs quotes/],
  [['list', '--only', 'x.2.2'], /Did you mean 24.334:X.2.2\?/],
  [['list', '--only', 'WRX'], /Did you mean WRX-01\?/],
  [['run', '--edition', 'rel19'], /draft, rel18/],
  [['run', '--shard', '4/3'], /I from 1 to N/],
  [['run', '--shard', '0/3'], /I from 1 to N/],
  [['run', '--seed', '1.5'], /whole number/],
  [['run', '--only', ''], /It is empty/],
  [['run', '--iut', ''], /It is empty/],
  [['run', '--format', 'pfd'], /"pfd" is not known.*pdf/],
  [['run', '--resume'], /--resume needs --out/],
  [['run', '--resume', '--out', 'nowhere'], /nothing to resume/],
  [['run', '--iut', 'telnet:x'], /expected reference/],
  [['run', '--ixit', 'absent.yaml'], /absent.yaml: there is no such file/],
  [['run', '--only', 'ANN-01,ANN-011'], /"ANN-011" matches no case.*Did you mean ANN-/],
  [['report', 'nowhere'], /nowhere: there is no such folder/],
  [['verify', '.'], /holds no campaign/],
  [['diff', 'one'], /missing required argument/],
]) {
  test(`"${args.join(' ')}" exits 2 and leaves nothing behind`, async () => {
    assert.match((await exits(2, ...args)).stderr, message);
    assert.equal(existsSync(at('results')), false);
  });
}

test('a reader that has gone costs neither the reports nor the exit code', async () => {
  const { child, ended } = start('run', ...LAB, '--out', 'piped');
  child.stdout.destroy();
  const { code, stderr } = await ended;
  assert.deepEqual({ code, stderr }, { code: 0, stderr: '' });
  assert.equal(resultsOf('piped').exitCode, 0);
  assert.ok(existsSync(at('piped', 'manifest.json')));
});

test('a bad feature is refused before any device is started', async () => {
  const device = save('device.cjs', "require('node:fs').writeFileSync('started', '');");
  const iut = ['--iut', `stdio:node ${device}`];
  const { stderr } = await exits(2, 'run', ...iut, '--features', save('bad.feature', 'Feature: No Rule\n'));
  assert.match(stderr, /bad\.feature:1/);
  assert.equal(existsSync(at('started')), false);
  await exits(3, 'run', ...iut, '--only', 'ANN-03');
  assert.equal(existsSync(at('started')), true);
});
