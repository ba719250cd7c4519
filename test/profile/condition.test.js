import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { explain, holds, itemsOf, parseCondition } from '../../dist/profile/condition.js';
import { ICS_ITEMS } from '../../dist/profile/ics-items.js';

const RUNS = { seed: 9646, numRuns: 500 };
const NAMES = ['ipv4', 'ipv6', 'l2_relay', 'l3_relay'];

const anyIcs = fc.record(Object.fromEntries(NAMES.map((name) => [name, fc.boolean()])));
const space = fc.constantFrom('', ' ', '\t ');

// Not bracketed throughout, so that precedence matters.
const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 5, depthSize: 'large' },
    fc.constantFrom(...NAMES),
    tie('expression').map((inner) => `!${inner}`),
    tie('expression').map((inner) => `(${inner})`),
    fc
      .tuple(tie('expression'), space, fc.constantFrom('&', '|'), space, tie('expression'))
      .map((parts) => parts.join('')),
  ),
}));

test('a condition means what JavaScript makes of the same operators', () => {
  fc.assert(
    fc.property(expression, anyIcs, (text, ics) => {
      const oracle = new Function(...NAMES, `return ${text.replace(/[&|]/g, '$&$&')}`);
      assert.equal(holds(parseCondition(text), ics), oracle(...NAMES.map((name) => ics[name])));
      assert.deepEqual(itemsOf(parseCondition(text)), [...new Set(text.match(/\w+/g))]);
    }),
    RUNS,
  );
});

test('the items of an explanation exclude the case whatever the others say', () => {
  fc.assert(
    fc.property(expression, anyIcs, anyIcs, (text, ics, other) => {
      const condition = parseCondition(text);
      const reason = explain(condition, ics);
      assert.equal(reason === '', holds(condition, ics));
      if (reason === '') return;
      const kept = NAMES.map((name) => [name, reason.includes(name) ? ics[name] : other[name]]);
      assert.equal(holds(condition, Object.fromEntries(kept)), false);
    }),
    RUNS,
  );
});

test('any text parses whole or is refused as bad input', () => {
  const tokens = fc.array(fc.constantFrom(...NAMES, '&', '|', '!', '(', ')', ' ', 'constructor'), {
    maxLength: 8,
  });
  fc.assert(
    fc.property(
      fc.oneof(
        fc.string({ unit: 'binary' }),
        tokens.map((parts) => parts.join(' ')),
      ),
      (text) => {
        try {
          parseCondition(text);
        } catch (error) {
          return assert.equal(error.name, 'InputError');
        }
        assert.match(text, /^[\w\s&|!()]*$/);
        assert.doesNotThrow(() => new Function(`return (${text.trim().replace(/[&|]/g, '$&$&') || 'true'})`));
      },
    ),
    RUNS,
  );
});

test('an explanation names only the items that exclude', () => {
  const condition = parseCondition('ipv4 & (l3_relay | l2_relay) & !ipv6');
  assert.equal(explain(condition, { ipv4: true }), 'the ICS does not claim l3_relay or l2_relay');
  assert.equal(
    explain(condition, { l2_relay: true, ipv6: true }),
    'the ICS does not claim ipv4, and claims ipv6',
  );
});

test('an empty condition holds, and every `requires` parses', () => {
  assert.equal(holds(parseCondition(''), {}), true);
  for (const { requires } of Object.values(ICS_ITEMS)) {
    if (requires) assert.equal(holds(parseCondition(requires), {}), false);
  }
});

for (const [text, message] of [
  ['l3_rely', /"l3_rely" is not an ICS item. Did you mean l3_relay\?/],
  ['ipv4 &', /expected an ICS item at the end/],
  ['ipv4 && ipv6', /expected an ICS item at character 7, found "&"/],
  ['(ipv4', /expected &, \| or \) at the end/],
  ['ipv4 ipv6', /expected & or \| at character 6/],
  ['('.repeat(100_000), /nested more than 50 deep/],
]) {
  test(`${text.slice(0, 12)} is refused with its cause`, () =>
    assert.throws(() => parseCondition(text), message));
}
