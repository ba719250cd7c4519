import assert from 'node:assert/strict';
import { test } from 'node:test';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { UnsupportedPrimitive } from 'prose-conformance';
import { LIMITS, LOG_LIMITS } from '../../dist/adapters/contract/limits.js';
import { connectInProcess } from '../../dist/adapters/in-process.js';
import { RESET, STIMULUS, toyUe, warning } from './fixtures/toy-ue.js';

const broken = (message) => ({ name: 'AdapterError', message });

async function inCase(parts, clock, timeouts) {
  const ue = await connectInProcess(toyUe(parts, clock), timeouts);
  await ue.reset(RESET);
  return ue;
}

async function eventsAfterEmitting(event) {
  const ue = await inCase((emit) => ({ send: () => emit(event) }));
  await ue.send(STIMULUS);
  return ue.takeEvents();
}

const frame = (args) => ({ port: 'pc5', name: 'frame', args: { hex: '01', ...args } });

test('hex is put in upper case, and null and unknown fields are dropped', async () => {
  const events = await eventsAfterEmitting(
    frame({ rat: 'lte', channel: 'discovery', hex: 'a1', src: null, x: 1 }),
  );
  assert.deepEqual(events, [frame({ rat: 'lte', channel: 'discovery', hex: 'A1' })]);
});

test('an unknown name on a known port is kept as unknown', async () => {
  for (const name of ['battery', 'constructor', '__proto__', 'frame']) {
    const events = await eventsAfterEmitting({ port: 'radio', name });
    assert.deepEqual(events, [{ port: 'radio', name: 'unknown', args: { name } }]);
  }
});

test('a malformed event breaks the connection, and the field is named', async () => {
  const deep = JSON.parse(`${'['.repeat(100_000)}${']'.repeat(100_000)}`);
  const malformed = [
    [undefined, /params is missing/],
    [{ port: 'uu', name: 'frame' }, /params\.port is "uu" \(expected one of "upper"/],
    [warning('ABC'), /upper warning: args\.hex is "ABC" \(must be an even number of hex digits\)/],
    [warning(null), /args\.hex is missing/],
    [warning(171), /args\.hex is 171 \(expected string\)/],
    [warning(deep), /args\.hex is \[/],
    [warning(`${'A'.repeat(1_000_000)}\x1b`), /args\.hex is "A{120}\.\.\."/],
    [frame({ rat: 'nr', channel: 'discovery', dst: '010203' }), /args\.src is missing/],
    [frame({ rat: 'lte', channel: 'data', src: '010203', lcid: 4 }), /args\.dst is missing/],
    [frame({ rat: 'nr', channel: 'signalling', src: '010203', dst: '040506' }), /args\.lcid is missing/],
  ];
  await Promise.all(
    malformed.map(([event, cause]) => assert.rejects(eventsAfterEmitting(event), broken(cause))),
  );
});

test('hello is validated', async () => {
  const greet = (fields) => {
    const hello = () => ({ protocol: 1, name: 'toy', version: '1', clock: 'real', ...fields });
    return connectInProcess(toyUe(() => ({ hello })));
  };
  await assert.rejects(greet({ protocol: 2 }), broken(/result\.protocol is 2 \(expected 1\)/));
  await assert.rejects(greet({ clock: undefined }), broken(/result\.clock is missing/));
  await assert.rejects(greet({ ics: { ipv4: 'yes' } }), broken(/result\.ics\.ipv4 is "yes"/));
  assert.equal('edition' in (await greet({ edition: null })).hello, false);
});

test('the answer to advance is a whole number from 0 to ms', async () => {
  const answers = [
    [101, /let 101 ms pass when advance allowed 100/],
    [-1, /elapsed is -1/],
    [0.5, /elapsed is 0\.5/],
    [undefined, /elapsed is missing/],
  ];
  for (const [elapsed, cause] of answers) {
    await assert.rejects((await inCase(() => ({ advance: () => elapsed }))).advance(100), broken(cause));
  }
});

test('a UE cannot make virtual time creep', async () => {
  const ue = await inCase(() => ({ advance: () => 1 }));
  for (let count = 0; count < LIMITS.shortAdvancesPerCase; count += 1) await ue.advance(100);
  await ue.reset(RESET);
  for (let count = 0; count < LIMITS.shortAdvancesPerCase; count += 1) await ue.advance(100);
  await assert.rejects(ue.advance(100), broken(/holds virtual time back/));
});

test('an unsupported primitive leaves the connection whole, and an exception does not', async () => {
  const errors = [new UnsupportedPrimitive('no radio'), new RangeError('out of bounds')];
  const ue = await inCase(() => ({ send: () => Promise.reject(errors.shift()) }));
  await assert.rejects(ue.send(STIMULUS), {
    name: 'UnsupportedPrimitive',
    message: /radio capacity: "no radio"/,
  });
  assert.equal(await ue.advance(5), 5);
  await assert.rejects(
    ue.send(STIMULUS),
    broken(/send \(radio capacity\) with error -32603: "out of bounds"/),
  );
  await assert.rejects(ue.reset(RESET), broken(/out of bounds/));
  assert.match(ue.takeLog().join('\n'), /RangeError: out of bounds\n\s+at /);
});

test('the log keeps its last lines, and says how many it dropped', async () => {
  const lines = Array.from({ length: LOG_LIMITS.linesPerCase + 7 }, (_, index) => `line ${index}`);
  const ue = await inCase(() => ({
    send: () => Promise.reject(Object.assign(new Error(), { stack: lines.join('\n') })),
  }));
  await assert.rejects(ue.send(STIMULUS), broken(/last log lines: "line 204", "line 205", "line 206"$/));
  assert.deepEqual(ue.takeLog(), ['(7 earlier lines dropped)', ...lines.slice(7)]);
  assert.deepEqual(ue.takeLog(), []);
});

test('events before the answer to reset belong to no case', async () => {
  let emitLate;
  const ue = await inCase((emit) => {
    emitLate = emit;
    return { reset: () => emit(warning('01')), send: () => emit(warning('02')) };
  });
  await ue.send(STIMULUS);
  emitLate(warning('03'));
  await ue.reset(RESET);
  assert.deepEqual(ue.takeEvents(), []);
  await ue.send(STIMULUS);
  assert.deepEqual(ue.takeEvents(), [warning('02')]);
});

test('under a virtual clock, an event between two calls of a case is a fault and is never judged', async () => {
  const ue = await inCase((emit) => ({ send: () => void setImmediate(emit, warning()) }));
  await ue.send(STIMULUS);
  await nextTurn();
  assert.deepEqual(ue.takeEvents(), []);
  await assert.rejects(ue.advance(1), broken(/an event after its answer/));
});

test('events are limited per call, per case and by their size', async () => {
  const flood = async (perCall, calls, hex) => {
    const send = (emit) => () => Array.from({ length: perCall }, () => emit(warning(hex)));
    const ue = await inCase((emit) => ({ send: send(emit) }));
    for (let call = 0; call < calls; call += 1) await ue.send(STIMULUS);
    return ue.takeEvents().length;
  };
  const calls = LIMITS.eventsPerCase / LIMITS.eventsAtOnce;
  assert.equal(await flood(LIMITS.eventsAtOnce, calls), LIMITS.eventsPerCase);
  await assert.rejects(flood(LIMITS.eventsAtOnce + 1, 1), broken(/over 1000 events in one call/));
  await assert.rejects(flood(LIMITS.eventsAtOnce, calls + 1), broken(/over 50000 events in one case/));
  await assert.rejects(flood(17, 1, 'A'.repeat(1_000_000)), broken(/characters of events/));
});

test('under a real clock, an event ends the wait', async () => {
  const ue = await inCase((emit) => ({ send: () => void setTimeout(emit, 10, warning()) }), 'real');
  await ue.send(STIMULUS);
  await ue.waitForEvent(600_000);
  assert.deepEqual(ue.takeEvents(), [warning()]);
});

test('under a real clock, the silence of a hung UE is a fault and not behaviour', async () => {
  let isHung = false;
  const hello = () =>
    isHung ? new Promise(() => {}) : { protocol: 1, name: 'toy', version: '1', clock: 'real' };
  const ue = await inCase(() => ({ hello }), 'real', { startTimeoutMs: 5000, callTimeoutMs: 50 });
  await ue.waitForEvent(5);
  isHung = true;
  await assert.rejects(ue.waitForEvent(5), broken(/did not answer hello within 50 ms/));
});

test('closing ends a wait that is under way', async () => {
  const ue = await inCase(undefined, 'real');
  await Promise.all([assert.rejects(ue.waitForEvent(600_000), broken(/closed the link/)), ue.close()]);
});
