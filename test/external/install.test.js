import assert from 'node:assert/strict';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { before, describe, test } from 'node:test';
import { ROOT } from '../support.js';
import { assertCapturesRead } from './campaign-captures.js';
import {
  NPM_FLAGS,
  assertMainJobs,
  assertPassed,
  commitWorkTree,
  describeProject,
  emptyFolder,
  npx,
  repository,
  run,
} from './install-support.js';

const STALE = 'dist/tester/renamed-since.js';

async function pack() {
  fs.symlinkSync(join(ROOT, 'node_modules'), join(repository, 'node_modules'), 'junction');
  for (const litter of [STALE, 'examples/python-ue/__pycache__/ue.pyc']) {
    fs.mkdirSync(dirname(join(repository, litter)), { recursive: true });
    fs.writeFileSync(join(repository, litter), '');
  }
  const output = await run(repository, 'npm', 'pack', '--json', '--foreground-scripts=false');
  const [{ filename, files }] = Object.values(JSON.parse(output));
  return { path: join(repository, filename), files: files.map(({ path }) => path) };
}

describe('installing', () => {
  let tarball;
  before(async () => {
    await commitWorkTree();
    tarball = await pack();
  });

  test('the package holds only what users need', () => {
    const needed =
      /^(package\.json|README\.md|pair\/pair\.feature|dist\/.*\.(js|d\.ts)|(docs|examples|features|kits\/templates|audit\/ledgers|campaign\/results\/dictionary|reports\/html\/styles)\/.*)$/;
    const isLitter = (file) => file === STALE || file.endsWith('.pyc');
    assert.deepEqual(
      tarball.files.filter((file) => !needed.test(file) || isLitter(file)),
      [],
    );
  });

  describeProject('from a tarball', () => tarball.path);

  describe('without the optional parts', () => {
    const folder = emptyFolder('light');
    const cli = (...words) => npx(folder, 'prose-conformance', 'run', '--only', 'WRX-01', ...words);
    before(() =>
      run(folder, 'npm', 'install', '--prefix', '.', '--omit=optional', ...NPM_FLAGS, tarball.path),
    );

    test('a campaign runs, and `all` leaves out the reports that are not installed', async () => {
      const output = await cli('--format', 'all', '--out', 'all');
      assertPassed(join(folder, 'all'));
      assert.deepEqual(output.match(/(?<=Left out: )\w+/g), ['allure', 'pdf', 'xlsx']);
      assert.ok(fs.existsSync(join(folder, 'all/matrix.csv')));
    });

    test('each part says what to install, before any case is run', async () => {
      fs.writeFileSync(join(folder, 'own.ts'), '');
      fs.copyFileSync(join(ROOT, 'test/fixtures/format-1/ics.xlsx'), join(folder, 'ics.xlsx'));
      for (const [words, name] of [
        ['--format pdf', 'pdfkit'],
        ['--format allure', 'allure-js-commons'],
        ['--format xlsx', 'write-excel-file'],
        ['--ics ics.xlsx', 'read-excel-file'],
        ['--steps own.ts', 'ts-node'],
        ['--iut module:own.ts', 'ts-node'],
        ['--iut serial:/dev/null', 'serialport'],
      ])
        await assert.rejects(cli(...words.split(' ')), new RegExp(`npm install "${name}@`));
    });
  });

  describe('globally', () => {
    const [prefix, folder] = [emptyFolder('prefix'), emptyFolder('global')];
    const cli = (...words) => run(folder, join(prefix, 'bin/prose-conformance'), ...words);
    before(() => run(folder, 'npm', 'install', '--global', '--prefix', prefix, ...NPM_FLAGS, tarball.path));

    test('run, explore and judge pass, and init writes a C project that builds', () =>
      assertMainJobs(folder, cli));

    describe('side by side', { concurrency: true }, () => {
      for (const edition of ['draft', 'rel18']) {
        test(`the whole ${edition} campaign passes with its walks, and tshark reads its captures`, async (t) => {
          await cli('run', '--edition', edition, '--format', 'pcap', '--out', edition);
          assert.ok(assertPassed(join(folder, edition)), 'the campaign is complete');
          t.diagnostic(assertCapturesRead(join(folder, edition)));
        });
      }
    });

    test('every report finds its libraries and assets', async () => {
      await cli('run', '--only', 'WRX-01', '--format', 'all', '--out', 'all');
      const written = fs.readdirSync(join(folder, 'all'));
      for (const name of ['report.pdf', 'matrix.xlsx', 'captures', 'allure-results', 'allure-report'])
        assert.ok(written.includes(name), `${name} is among ${written}`);
    });

    test('init finds its templates, and the TypeScript project runs with no local install', async () => {
      await cli('init', 'ts-ue', '--adapter', 'typescript');
      assert.match(await cli('doctor', '--iut', 'module:ts-ue/ue.ts'), /The adapter is ready/);
    });

    test('audit finds its ledgers', async () => {
      fs.writeFileSync(join(folder, 'text.txt'), 'X.2.2.2\tAnnouncing\nThe UE shall do something new.\n');
      await assert.rejects(cli('audit', 'text.txt', '--spec', '24.334', '--json'), /"status": "unaccounted"/);
    });
  });
});
