import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import Ajv from 'ajv';
import { campaign } from './fixtures/support.js';

const schema = createRequire(import.meta.url)('prose-conformance/protocol.schema.json');
const isValid = new Ajv().compile(schema);

const line = (direction, params) =>
  direction === 'to-ue'
    ? { jsonrpc: '2.0', id: 1, method: 'send', params }
    : { jsonrpc: '2.0', method: 'event', params };

test('the shipped JSON Schema accepts the traffic of real cases', async () => {
  const { journal } = await campaign(['--only', 'ANN-01,AUT-01,WRN-01,SEC-40']);
  const entries = journal
    .trimEnd()
    .split('\n')
    .flatMap((text) => JSON.parse(text).trace ?? []);
  assert.equal(new Set(entries.map(({ port }) => port)).size, 4);
  for (const { direction, port, name, args } of entries) {
    assert.ok(isValid(line(direction, { port, name, args })), `${direction} ${port} ${name}`);
  }
});

test('it refuses a bad field, and a primitive in the wrong direction', () => {
  const warning = (hex) => ({ port: 'upper', name: 'warning', args: { hex } });
  assert.equal(isValid(line('from-ue', warning('ab'))), true);
  assert.equal(isValid(line('from-ue', warning('abc'))), false);
  assert.equal(isValid(line('to-ue', warning('ab'))), false);
});

test('the exports are those that we keep', async () => {
  const names = async (path) => Object.keys(await import(`prose-conformance${path}`));
  assert.deepEqual(await names(''), [
    'EVENTS',
    'METHODS',
    'PROTOCOL_VERSION',
    'STIMULI',
    'UnsupportedPrimitive',
    'serveAdapter',
  ]);
  assert.deepEqual(await names('/steps'), ['Given', 'Then', 'When']);
  assert.ok((await names('/pc5')).includes('decodeSignalling'));
});
