import type { Ixit } from '../profile/ixit-items.js';
import type { Kind } from '../tester/observe/kinds.js';
import {
  expectAtMost,
  expectRetransmissions,
  expectTimerStopped,
  expectTimerUntouched,
} from '../tester/routines/link-life.js';
import type { Template } from '../tester/template.js';
import type { Tester } from '../tester/tester.js';
import { Then } from './define.js';
import type { StepDefinition } from './definition.js';
import type { About, Duration } from './parameters.js';
import { lintTemplate, templateOf } from './templates.js';
import { lengthMs } from './time.js';

const lint: StepDefinition['lint'] = (context, kinds: Kind[], about: About) =>
  lintTemplate(context, kinds, about);

const waiting =
  (times: number): StepDefinition['waitMs'] =>
  (ixit: Ixit, _kinds: Kind[], _about: About, duration: Duration) =>
    times * lengthMs(ixit, duration);

const timed =
  (check: (tester: Tester, template: Template, ms: number) => Promise<void>): StepDefinition['run'] =>
  (tester, kinds: Kind[], about: About, duration: Duration) =>
    check(tester, templateOf(tester, kinds, about), lengthMs(tester.context.ixit, duration));

Then(
  'the UE retransmits the {event}{about} every {duration}, and gives up',
  {
    description:
      'The message follows the stimuli just before, and comes again within the timer tolerance: at least once, and at most `max_retransmissions` times.',
    lint,
    waitMs: waiting(2),
  },
  timed(expectRetransmissions),
);

Then(
  'the UE goes on retransmitting the {event}{about} every {duration}',
  {
    description: 'The same for a message from before those stimuli, counted from when it was first sent.',
    lint,
    waitMs: waiting(2),
  },
  timed(expectTimerUntouched),
);

Then(
  'the UE does not retransmit the {event}{about} under its timer of {duration}',
  {
    kind: 'absence',
    description: 'The stimuli just before have stopped the timer.',
    lint,
    waitMs: waiting(2),
  },
  timed(expectTimerStopped),
);

Then(
  'the UE sends the {event}{about} no more often than it may, in {duration}',
  { kind: 'absence', description: 'Once, and `max_retransmissions` times more.', lint, waitMs: waiting(1) },
  timed((tester, template, ms) =>
    expectAtMost(tester, template, tester.context.ixit.max_retransmissions + 1, ms),
  ),
);

Then(
  'the UE holds back any {event}{about} for {duration}',
  {
    kind: 'absence',
    description: 'None comes from the stimuli just before until that time is over, less the timer tolerance.',
    lint,
    waitMs: waiting(1),
  },
  timed((tester, template, ms) =>
    expectAtMost(tester, template, 0, ms - tester.context.ixit.timer_tolerance_ms - 1),
  ),
);

Then(
  'the UE holds back any {event}{about} for its back-off time',
  {
    kind: 'absence',
    description: 'The same, for `reject_back_off_ms`.',
    lint,
    waitMs: (ixit) => ixit.reject_back_off_ms,
  },
  (tester, kinds: Kind[], about: About) => {
    const { reject_back_off_ms: ms, timer_tolerance_ms: toleranceMs } = tester.context.ixit;
    return expectAtMost(tester, templateOf(tester, kinds, about), 0, ms - toleranceMs - 1);
  },
);
