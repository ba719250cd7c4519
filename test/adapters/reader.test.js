import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { LIMITS, LOG_LIMITS } from '../../dist/adapters/contract/limits.js';
import { LineReader } from '../../dist/adapters/remote/line-reader.js';
import { readMessage } from '../../dist/adapters/remote/message.js';
import { RpcClient } from '../../dist/adapters/remote/rpc-client.js';

const SEEDED = { seed: 24554, numRuns: 300 };
const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1 });

function feed(push, octets, sizes) {
  for (let start = 0, turn = 0; start < octets.length; turn += 1) {
    const end = start + sizes[turn % sizes.length];
    push(octets.subarray(start, end));
    start = end;
  }
}

function listeningClient(isMidStream) {
  const heard = [];
  const kinds = ['answer', 'event', 'log', 'fault'];
  const listener = Object.fromEntries(kinds.map((kind) => [kind, (value) => heard.push([kind, value])]));
  return { client: new RpcClient(listener, isMidStream), heard };
}

test('lines come out whole, or as overlong, however the stream is cut', () => {
  const text = fc.string({ unit: 'grapheme', maxLength: 12 }).filter((line) => !/[\r\n]/.test(line));
  const lines = fc.array(fc.tuple(text, fc.constantFrom('\n', '\r\n')));
  const property = fc.property(lines, cuts, fc.integer({ min: 1, max: 40 }), (written, sizes, limit) => {
    const read = [];
    const reader = new LineReader(limit, {
      line: (line) => read.push(line),
      overlong: () => read.push(null),
    });
    feed((chunk) => reader.push(chunk), Buffer.from(written.flat().join('')), sizes);
    const expected = written.map(([line]) => (Buffer.byteLength(line) > limit ? null : line));
    assert.deepEqual(read, expected);
  });
  fc.assert(property, SEEDED);
});

test('events and log keep their order and contents, however the stream is cut', () => {
  const event = fc.json().map((json) => ['event', JSON.parse(JSON.stringify(JSON.parse(json)))]);
  const log = fc.stringMatching(/^[A-Za-z#][ -~]{0,40}$/).map((line) => ['log', line]);
  const property = fc.property(fc.array(fc.oneof(event, log)), cuts, (sent, sizes) => {
    const { client, heard } = listeningClient();
    const { id } = JSON.parse(client.request('advance', { ms: 5 }));
    const lines = sent.map(([kind, value]) =>
      kind === 'log' ? value : JSON.stringify({ jsonrpc: '2.0', method: 'event', params: value }),
    );
    lines.push(JSON.stringify({ jsonrpc: '2.0', id, result: { elapsed: 5 } }), '');
    feed((chunk) => client.receive(chunk), Buffer.from(lines.join('\r\n')), sizes);
    assert.deepEqual(heard, [...sent, ['answer', { result: { elapsed: 5 } }]]);
  });
  fc.assert(property, SEEDED);
});

test('an event that is cut short is a fault, never log', () => {
  const line = JSON.stringify({
    jsonrpc: '2.0',
    method: 'event',
    params: { port: 'upper', args: { hex: 'AB' } },
  });
  for (let length = 1; length < line.length; length += 1) {
    assert.equal(readMessage(line.slice(0, length)).kind, 'fault', line.slice(0, length));
  }
});

test('any octets give only log and one-line faults', () => {
  const piece = fc.oneof(fc.uint8Array(), fc.constantFrom('{', '\n', '\n{', '"id":', '}').map(Buffer.from));
  const property = fc.property(fc.array(piece), (pieces) => {
    const { client, heard } = listeningClient();
    client.receive(Buffer.concat(pieces));
    client.end('gone');
    assert.match(heard.at(-1)[1], /^gone/);
    for (const [kind, text] of heard) assert.ok(kind === 'log' || !/\p{Cc}/u.test(text), `${kind}: ${text}`);
  });
  fc.assert(property, SEEDED);
});

test('what a line is', () => {
  const kinds = {
    log: [
      'Modem v1.2 ready',
      '[INFO] {"jsonrpc":"2.0"}',
      '42',
      '{"level":30,"msg":"up"}',
      'rx {"jsonrpc":"2.0"',
    ],
    event: ['\uFEFF{"jsonrpc":"2.0","method":"event"}', '\0 {"jsonrpc":"2.0","method":"event","id":null}'],
    answer: ['{"jsonrpc":"2.0","id":1,"result":null}', '{"jsonrpc":"2.0","id":1,"result":{},"error":null}'],
    fault: [
      "{'jsonrpc': '2.0'}",
      '{"method":"event","params":{}}',
      '{"id":1,"result":{}}',
      '{"jsonrpc":"2.0","id":1}',
      '{"jsonrpc":"2.0","id":1,"error":"no"}',
      '{"jsonrpc":"2.0","id":1,"method":"hello"}',
      '[{"jsonrpc":"2.0","method":"event"}]',
    ],
  };
  for (const [kind, lines] of Object.entries(kinds)) {
    for (const line of lines) assert.equal(readMessage(line).kind, kind, line);
  }
});

test('a line at the limit is read, and one octet more is a fault before the line ends', () => {
  const { client, heard } = listeningClient();
  client.receive(Buffer.from(`${'x'.repeat(LIMITS.lineOctets)}\r\n`));
  assert.deepEqual(heard, [['log', `${'x'.repeat(LOG_LIMITS.lineOctets)}...`]]);
  client.receive(Buffer.alloc(LIMITS.lineOctets + 1, 'x'));
  assert.match(heard[1][1], /a line of over 1048576 octets/);
});

test('an answer needs the id of the open call, and comes once', () => {
  const { client, heard } = listeningClient();
  const { id } = JSON.parse(client.request('reset', {}));
  for (const given of [String(id), id, id]) {
    client.receive(Buffer.from(`${JSON.stringify({ jsonrpc: '2.0', id: given, result: {} })}\n`));
  }
  assert.match(heard[0][1], new RegExp(`with id "${id}", not ${id}`));
  assert.deepEqual(heard[1], ['answer', { result: {} }]);
  assert.match(heard[2][1], /no call was open/);
});

test('on a link in mid-stream, leftovers are log until the first answer', () => {
  const { client, heard } = listeningClient(true);
  const { id } = JSON.parse(client.request('hello', {}));
  const answer = (number) => JSON.stringify({ jsonrpc: '2.0', id: number, result: {} });
  client.receive(Buffer.from(['{"hex":"A', answer(id - 1), answer(id), '{"hex":"A', ''].join('\n')));
  assert.deepEqual(
    heard.map(([kind]) => kind),
    ['log', 'log', 'answer', 'fault'],
  );
});
