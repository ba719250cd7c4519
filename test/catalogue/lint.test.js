import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { whyUntested } from '../../dist/catalogue/entries.js';
import { lintFeatures, missingLabels } from '../../dist/catalogue/catalogue.js';
import { at, exits, save } from '../campaign/support.js';
import { narrowSuite } from '../support.js';

const copy = narrowSuite('relay-announcing');

const SOUND = `@spec:24.334 @role:relay
Feature: Sound
  @req:ID @shall @draft:X.2
  Rule: A relay announces
    Scenario: [1] It starts
      Given the UE is an LTE relay
      When the upper layer starts relay announcing for service 1A2B3C
      Then the UE sends a relay announcement
`;
const SCENARIO = SOUND.slice(SOUND.indexOf('    Scenario'));
const RULE = SOUND.slice(SOUND.indexOf('  @req'));
const CHECK = 'Then the UE sends a relay announcement';
const OUTLINE = SOUND.replace('Scenario: [1]', 'Scenario Outline: [<case>]');
const edit = (from, to) => SOUND.replace(from, to);

/** What is wrong, the file, the line and the message. */
const FLAWS = [
  ['no check', edit(CHECK, 'And 2 periods pass'), 5, /has no check, so/],
  ['no step', SOUND.slice(0, SOUND.indexOf('      Given')), 5, /has no check, so/],
  ['a check only in the control', edit(CHECK, `But 2 periods pass\n${CHECK}`), 5, /no check between/],
  ['a check only in the preamble', edit(/When(.*)\n.*Then/, 'And$1\nAnd'), 5, /no check between/],
  ['an absence with no check', edit('sends a', 'sends no'), 5, /a dead UE would pass/],
  ['an outline with no Examples', OUTLINE, 5, /outline has no rows/],
  ['Examples with no rows', `${OUTLINE}Examples:\n| case |`, 9, /Examples have no rows/],
  ['a repeated column', `${OUTLINE}Examples:\n| case | case |\n| 1 | 2 |`, 9, /two columns named "case"/],
  [
    'a placeholder',
    `${OUTLINE.replace('1A2B3C', '<code>')}Examples:\n| case |\n| 1 |`,
    7,
    /<code> is not a column/,
  ],
  ['an undefined step', edit('an LTE relay', 'an LTE realy'), 6, /undefined step.*The nearest is "the UE is/],
  ['an ambiguous step', edit('the UE is an LTE relay', 'lamp 1 is lit'), 6, /ambiguous step.*{int}.*{word}/],
  ['a missing table', edit(CHECK, `${CHECK} with:`), 8, /needs a table/],
  ['an unexpected table', `${SOUND}| a | b |`, 8, /takes no table/],
  ['a doc string', `${SOUND}"""\ntext\n"""`, 8, /doc string/],
  ['a lower-case first step', edit('Given', 'given'), 6, /read as description/],
  ['a misspelt first step', edit('Given', 'Givne'), 6, /read as description/],
  ['a lower-case later step', edit('Then', 'then'), 8, /not valid Gherkin.*'then the UE/],
  ['a lower-case scenario', edit(SCENARIO, `scenario: [2] Lost\n${SCENARIO}`), 5, /read as description/],
  ['a duplicate case', SOUND + SCENARIO, 9, /duplicate id .*\/1, first used at .*:5$/],
  ['a duplicate requirement', SOUND + RULE, 10, /duplicate id [^/]*, first used at .*:4$/],
  [
    "an id of the suite's own",
    edit('@req:ID', '@req:ann-01'),
    4,
    /duplicate id ann-01, first used at features/,
  ],
  ['no number', edit('[1] ', ''), 5, /its number and a title/],
  ['an unknown tag', edit('@shall', '@shall @untestd'), 3, /unknown tag "@untestd". Did you mean untested/],
  ['a misplaced tag', edit('@shall', '@shall @only:draft'), 3, /@only belongs on Scenario or Examples/],
  ['a repeated tag', edit('@shall', '@shall @draft:X.3'), 3, /@draft is given twice/],
  ['an unknown role', edit('@shall', '@shall @role:boss'), 3, /"boss".*relay, remote/],
  ['an unknown ICS item', edit('@shall', '@shall @ics:l3_rely'), 3, /"l3_rely" is not an ICS item/],
  [
    "the other edition's ICS item",
    edit('@draft:X.2', '@rel18:5 @ics:limited_service_relay'),
    3,
    /of draft only/,
  ],
  [
    'an unknown reading',
    edit('@shall', '@shall @reading:stoping'),
    3,
    /not a reading.*Did you mean stopping/,
  ],
  ['an unknown specification', edit('24.334', '24.343'), 4, /24.343 is not a specification of draft/],
  ['no id', edit('@req:ID ', ''), 4, /needs an id/],
  ['two strengths', edit('@shall', '@shall @may'), 4, /exactly one of/],
  ['no edition', edit(' @draft:X.2', ''), 4, /its clause in an edition/],
  [
    'neither scenario nor reason',
    edit(SCENARIO, '').replace('@shall', '@shall @untested'),
    4,
    /gives the reason/,
  ],
  ['a reason with no @untested', edit(SCENARIO, 'To do.'), 4, /or else @untested/],
  ['@tested with no @untested', edit('@shall', '@shall @tested:rel18'), 4, /needs @untested and a scenario/],
  [
    'a scenario in the edition that is not @tested',
    edit('@shall', '@shall @untested @tested:rel18'),
    4,
    /@untested, but has a scenario/,
  ],
  ['@untested with a scenario', edit('@shall', '@shall @untested'), 4, /@untested, but has a scenario/],
  [
    'no case in an edition',
    edit('X.2', 'X.2 @rel18:5').replace('Scenario', '@only:draft\nScenario'),
    4,
    /clause in rel18, but no case/,
  ],
  [
    'a case in no edition',
    SOUND + SCENARIO.replace('Scenario: [1]', '@only:rel18\nScenario: [2]'),
    10,
    /in no edition of its Rule/,
  ],
  ['a scenario outside a Rule', edit(/ {2}@req.*\n.*\n/, ''), 3, /outside a Rule/],
  ['no Rule', edit(RULE, ''), 2, /has no Rule/],
  ['no Feature', '# Nothing\n', 1, /holds no Feature/],
  ['another language', '# language: de\nFunktionalität: Relais\n', 1, /must be English/],
];

const steps = save(
  'lamp.mjs',
  `import { Given } from '${pathToFileURL(copy).href}/dist/steps/index.js';
  Given('lamp {int} is lit', () => {});
  Given('lamp {word} is lit', () => {});`,
);

// A refusal shows twenty problems at most, so each run gets a part of the files.
const PER_RUN = 15;
const refusals = [];
function refusalOf(index) {
  const part = Math.floor(index / PER_RUN);
  FLAWS.slice(part * PER_RUN, (part + 1) * PER_RUN).forEach(([, text], offset) => {
    const number = part * PER_RUN + offset;
    if (!refusals[part])
      save(`part${part}/${number}.feature`, text.replaceAll('@req:ID', `@req:OWN-${number}`));
  });
  refusals[part] ??= exits(2, 'run', '--features', `part${part}`, '--steps', steps);
  return refusals[part];
}

describe('the lint refuses, with the file and line,', () => {
  for (const [index, [flaw, , line, message]] of FLAWS.entries()) {
    test(flaw, async () => {
      const { stderr } = await refusalOf(index);
      const own = stderr
        .split('\n')
        .filter((text) => new RegExp(`^\\S* *part\\d/${index}\\.feature:`).test(text));
      assert.equal(own.length, 1, stderr);
      assert.ok(own[0].includes(`.feature:${line}: `), own[0]);
      assert.match(own[0], message);
      assert.equal(existsSync(at('results')), false);
    });
  }
});

test('the sound feature runs, as Windows saves it and with prose that starts like a step', async () => {
  const prose = edit('    Scenario', '    When asked,\n    and only then.\n    Scenario');
  const file = save('Sound.FEATURE', Buffer.from(`\uFEFF${prose.replaceAll('\n', '\r\n')}`, 'utf16le'));
  await exits(0, 'run', '--features', file, '--only', 'ID/1', '--out', 'sound');
});

test('an untested Rule has one of three labels, which the suite itself may not leave out', () => {
  const read = (tags) => {
    const text = `@spec:LAB @draft:1\nFeature: F\n@req:LAB-01 @shall ${tags}\nRule: R\nWhy.\n`;
    return lintFeatures([{ name: 'f.feature', text }]).map(({ requirement }) => requirement);
  };
  assert.equal(whyUntested(read('@role:any @untested:unobservable')[0]), 'Not observable. Why.');
  assert.equal(read('@role:network @untested:network')[0].untestedLabel, 'a duty of the network');
  assert.equal(missingLabels(read('@role:any @untested:uncovered')).size, 0);
  assert.match([...missingLabels(read('@role:any @untested'))].join(), /f.feature:4: the Rule needs a label/);
  assert.throws(() => read('@role:any @untested:later'), /network, unobservable or uncovered/);
  assert.throws(() => read('@role:relay @untested:network'), /go together/);
  assert.throws(() => read('@role:network @untested:uncovered'), /go together/);
});
