import assert from 'node:assert/strict';
import { test } from 'node:test';
import { loadSuite } from '../../dist/catalogue/catalogue.js';
import { EDITIONS } from '../../dist/profile/edition.js';
import { icsNamesOf } from '../../dist/profile/ics-items.js';
import { ROLES } from '../../dist/profile/review-ics.js';
import { holds, singleRoleClaims } from '../../dist/qualification/single-role.js';

// These are about the ProSe Function's answer, which only a direct service can call for.
const ABOUT_THE_ANSWER = /^(?:AUT-1[016]\/|AUT-15\/10$)/;
// These are about procedures of two roles at once. Their requirements have cases of one role too.
const TWO_ROLES_AT_ONCE = ['GAN-11/4', 'ANN-07/3', 'MON-07/16'];
const RESTRICTIONS = ['limited_service_relay', 'protected_discovery_only'];
const OPTIONAL_CIPHERS = ['nea1', 'nea3'];

const suite = loadSuite();

for (const edition of EDITIONS) {
  const { cases } = suite.catalogue(edition);
  const everything = Object.fromEntries(icsNamesOf(edition).map((name) => [name, true]));
  const claims = [[], RESTRICTIONS, [...RESTRICTIONS, ...OPTIONAL_CIPHERS]].flatMap((disclaimed) => {
    const all = icsNamesOf(edition).map((name) => [name, !disclaimed.includes(name)]);
    return singleRoleClaims(Object.fromEntries(all), edition);
  });

  test(`${edition}: no case needs a second role`, () => {
    const unreachable = cases.filter(({ condition }) => !claims.some((ics) => holds(condition, ics)));
    assert.deepEqual(
      unreachable.map(({ id }) => id),
      cases.map(({ id }) => id).filter((id) => ABOUT_THE_ANSWER.test(id) || TWO_ROLES_AT_ONCE.includes(id)),
    );
  });

  test(`${edition}: no case needs an LTE procedure that its steps do not use`, () => {
    const procedures = ROLES.filter((item) => !/^l[23]_/.test(item));
    const needless = cases.flatMap(({ id, condition, steps }) => {
      const text = steps.map((step) => step.text).join('\n');
      const needs = (item) =>
        holds(condition, everything) && !holds(condition, { ...everything, [item]: false });
      return procedures
        .filter((item) => needs(item) && !text.includes(item.split('_')[1]))
        .map((item) => `${id} ${item}`);
    });
    assert.deepEqual(needless, []);
  });
}

test('a draft Rule that borrows its text says from where', () => {
  const { requirements } = suite.catalogue('draft');
  const borrowing = requirements.filter(({ clause, id }) => clause === 'X.2.1' || id.startsWith('LNK'));
  assert.ok(borrowing.length > 54);
  for (const { id, item } of borrowing) assert.match(item, /\[borrows TS 24\.\d{3} V18\S+ \S+.*\]$/, id);
  assert.equal(
    requirements.find(({ id }) => id === 'GAN-07').item,
    '[borrows TS 24.334 V18.0.0 10A.2.6.2 c) 1)]',
  );
  assert.ok(suite.catalogue('rel18').requirements.every(({ item }) => !item.includes('borrows')));
});

test('labels say no more than the text', () => {
  for (const edition of EDITIONS) {
    const rule = (id) => suite.catalogue(edition).requirements.find((one) => one.id === id);
    assert.deepEqual([rule('MCX-01').strength, rule('MCX-02').strength], ['procedure', 'procedure']);
    assert.deepEqual([rule('SEC-27').strength, rule('SEC-27').item], ['shall', 'step 2']);
    for (const id of ['SEC-20', 'SEC-37']) assert.ok(rule(id).readings.includes('required-protection'));
  }
});
