import type { Ixit } from '../profile/ixit-items.js';
import type { Since } from '../tester/checks.js';
import type { Kind } from '../tester/observe/kinds.js';
import { expectRepetition } from '../tester/routines/discovery.js';
import type { Template } from '../tester/template.js';
import type { Tester } from '../tester/tester.js';
import { quietMs } from '../tester/timing.js';
import { absence, check, orWithTable } from './define.js';
import type { StepDefinition, Table } from './definition.js';
import type { About } from './parameters.js';
import { templateOf } from './tables.js';

function on(act: (tester: Tester, template: Template) => unknown): StepDefinition['run'] {
  return async (tester, kinds: Kind[], about: About, table?: Table) => {
    await act(tester, templateOf(tester, kinds, about, table));
  };
}

const never = (since: Since): StepDefinition['run'] =>
  on((tester, template) => tester.check.never(template, since));

export const EVENT_STEPS: StepDefinition[] = [
  ...orWithTable(
    check(
      'the UE sends/gives a/an {event}{about}',
      'The event follows the stimuli just before, within the response time.',
      on((tester, template) => tester.check.next(template)),
    ),
    'The same, and it has these fields. So has every further one, until the next stimulus.',
  ),
  ...orWithTable(
    check(
      'the UE has sent/given a/an {event}{about}',
      'The event came at any time in the case, or comes within the response time.',
      on((tester, template) => tester.check.some(template, 'case')),
    ),
    'The same, for at least one event with these fields.',
  ),
  ...orWithTable(
    absence(
      'the UE sends/gives no {event}{about}',
      'Bans the event for the whole case.',
      never('case'),
      quietMs,
    ),
    'The same, for an event with these fields.',
  ),
  ...orWithTable(
    absence(
      'the UE sends/gives no further {event}{about}',
      'Bans the event from the stimuli just before.',
      never('stimulus'),
      quietMs,
    ),
    'The same, for an event with these fields.',
  ),
  absence(
    'the UE stops sending the {event}{about}',
    'Bans the event from the end of the grace period.',
    on((tester, template) => tester.check.stops(template)),
    (ixit) => ixit.grace_period_ms + quietMs(ixit),
  ),
  absence(
    'the UE has not yet sent/given a/an {event}{about}',
    'The event has not come so far. It may come later.',
    on((tester, template) => tester.check.notYet(template)),
  ),
  check(
    'the UE is still sending the {event}{about}',
    'The event came within the last repetition period.',
    on((tester, template) => tester.check.still(template)),
  ),
  check(
    'the UE repeats the same {event}{about} for {int} periods',
    'The message comes at least once a period, the same in all but its MIC and counter.',
    (tester, kinds: Kind[], about: About, periods: number) =>
      expectRepetition(tester, templateOf(tester, kinds, about), periods),
    (ixit: Ixit, _kinds: Kind[], _about: About, periods: number) => periods * ixit.repetition_period_ms,
  ),
  check(
    'the {event} came no later than the {event}',
    'Compares the first of each, within the timer tolerance.',
    (tester, earlier: Kind[], later: Kind[]) =>
      tester.check.noLaterThan({ kinds: earlier }, { kinds: later }),
  ),
];
