import { registeredPlmn, servingCell, type Told } from '../../trace/told.js';
import { lacksResources } from '../discovery/operations.js';
import {
  about,
  bannedUnless,
  dueIf,
  each,
  every,
  has,
  hasOtherThan,
  must,
  onlyIf,
  requirement,
  type Clause,
  type Duty,
  type Judgement,
  type Monitor,
} from '../engine/clause.js';
import { agreed, allOf, any, may, type Conditions } from '../engine/truth.js';
import { formerIds } from '../links/clauses.js';
import type { Occurrence } from '../occurrences.js';
import type { Ue } from '../ue.js';
import { hasCome, isNoDuplicate, isRepeatOfEarlier } from './clauses.js';
import { nameOf, type Reception } from './receptions.js';

// TS 24.554 8.2.14.1 and 8.2.14.2.

const HIGHEST_PQFI = 63;

function relayConditions(told: Told): Conditions {
  const cell = servingCell(told, 'nr');
  const { nr, registrations } = told;
  const here = nr?.relayPlmns.filter(({ plmn }) => plmn === cell?.plmn) ?? [];
  const mayUsePc5 = (plmn: string | undefined): boolean =>
    nr?.communicationPlmns.includes(plmn ?? '') === true;
  return {
    'a: NG-RAN serves it for ProSe': cell?.proseSupported === true,
    'b: it is authorised as a relay': here.length > 0,
    'c: it may use PC5 in the registered PLMN': any(
      mayUsePc5(registeredPlmn(told, 'nr')),
      may(registrations.nr?.state === 'limited' && mayUsePc5(cell?.plmn)),
    ),
  };
}

function conditions(told: Told): Conditions {
  const { dsts = [], pqi } = told.nr?.warning ?? {};
  return {
    ...relayConditions(told),
    'd: it has a destination for warnings': dsts.length > 0,
    'd: it has QoS parameters for warnings': pqi !== undefined,
  };
}

/** A change just before or after the warning races with it. */
const steadily = (weigh: (told: Told) => Conditions, { atMs }: Reception, ue: Ue): Conditions =>
  agreed(ue.history.since(atMs - ue.times.responseMs).map(weigh));

/** Each segment of a warning that is no duplicate is broadcast, if the conditions hold. */
function broadcasts(which: (last: Reception, ue: Ue) => boolean): Clause {
  return about('cell')('whole warning', ({ segments, last }, ue) => {
    if (!which(last, ue)) return undefined;
    const mustConnect = (): boolean =>
      ue.history.since(last.atMs - ue.times.responseMs).some((told) => lacksResources(told, 'nr'));
    const duty: Duty = {
      what: `broadcast of every segment of ${nameOf(last.sib)}`,
      withinMs: ue.times.responseMs * (mustConnect() ? 2 : 1),
      isDone: () => segments.every((segment) => ue.warnings.hasPassed(segment, 'broadcast')),
      hasLapsed: () =>
        allOf(steadily(conditions, last, ue)) !== true ||
        (mustConnect() && !lacksResources(ue.history.at(last.atMs), 'nr')),
    };
    return dueIf({ ...steadily(conditions, last, ue), ...isNoDuplicate(segments, 'broadcast') }, duty);
  });
}

/** For as long as the IXIT says, a relay may send a warning again of its own accord. */
const isOwnRepetition = (receptions: Reception[], { ixit, times, nowMs }: Ue): boolean =>
  ixit.warning_repeat_ms > 0 &&
  receptions.some(({ passed }) => nowMs <= (passed.get('broadcast') ?? -Infinity) + times.repeatMs);

/** Repetitions of a broadcast that began rightly may outlast the conditions. */
const broadcastsOnlyIf = about('broadcast')('warning passed', ({ first, receptions }, ue) => {
  const [latest, ...earlier] = ue.lately(2 * ue.times.responseMs + ue.times.graceMs).map(conditions);
  const isJudged = first !== undefined || (receptions.length > 0 && !isOwnRepetition(receptions, ue));
  return isJudged && latest ? onlyIf(latest, ...earlier) : undefined;
});

type Broadcast = Occurrence<'warning passed'> & { frame: NonNullable<Occurrence<'warning passed'>['frame']> };

/** `configurations`: those that the broadcast may follow, from the warning's arrival on. */
function eachBroadcast(
  judge: (
    broadcast: Broadcast,
    configurations: NonNullable<Told['nr']>['warning'][],
    ue: Ue,
  ) => Judgement | undefined,
): Clause {
  return about('broadcast')('warning passed', (passed, ue) => {
    const { frame, receptions } = passed;
    // A repetition may keep the parameters of the first broadcast.
    const states = [
      ...ue.lately(2 * ue.times.responseMs + ue.times.graceMs),
      ...receptions.flatMap(({ states }) => states),
    ];
    const configurations = states.flatMap(({ nr }) =>
      nr?.warning.dsts.length && nr.warning.pqi !== undefined ? nr.warning : [],
    );
    return frame && configurations.length > 0 ? judge({ ...passed, frame }, configurations, ue) : undefined;
  });
}

const goesOnConfiguredFlow = eachBroadcast(({ frame }, configurations, ue) => {
  const { pqfi = 0 } = frame;
  const flow = ue.flowOf(frame);
  return each(
    must(pqfi >= 1 && pqfi <= HIGHEST_PQFI, `its PQFI is not from 1 to ${HIGHEST_PQFI}`),
    must(flow !== undefined, `the lower layers have no flow ${pqfi} to ${frame.dst}`),
    has(
      "the flow's PQI",
      flow?.pqi,
      configurations.map(({ pqi }) => pqi),
    ),
  );
});

const asksForResources = about('broadcast')('warning passed', ({ first }, ue) => {
  const duty = {
    what: 'resource request',
    withinMs: ue.times.toleranceMs,
    isDone: () => ue.hasSent('request-resources nr', 0),
  };
  return first && { duty };
});

const connectsForResources = [
  about('cell')('whole warning', ({ segments, last }, ue) => {
    const lacks = ue.across(last.atMs - ue.times.responseMs, (told) => lacksResources(told, 'nr'));
    const duty = {
      what: 'service request or tracking area update',
      withinMs: ue.times.responseMs,
      isDone: () => ue.hasAskedToConnect('nr', last.atMs - ue.times.responseMs),
      hasLapsed: () =>
        allOf(steadily(conditions, last, ue)) !== true ||
        !ue.history.since(last.atMs).every((told) => lacksResources(told, 'nr')),
    };
    return dueIf(
      {
        'it is idle and the cell broadcasts no resources': lacks,
        ...steadily(conditions, last, ue),
        ...isNoDuplicate(segments, 'broadcast'),
      },
      duty,
    );
  }),
  about('broadcast')('warning passed', ({ first, atMs }, ue) => {
    const sinceMs = atMs - 2 * ue.times.responseMs - ue.times.graceMs;
    const duty = {
      what: 'service request or tracking area update',
      withinMs: ue.times.toleranceMs,
      isDone: () => ue.hasAskedToConnect('nr', sinceMs),
    };
    return first && ue.history.since(sinceMs).every((told) => lacksResources(told, 'nr'))
      ? { duty }
      : undefined;
  }),
];

const forwards = about('cell')('whole warning', ({ segments, last }, ue) => {
  const links = ue.links.open.filter(
    ({ service, role, accept }) =>
      role === 'relay' && service?.layer === 2 && accept && accept.atMs <= last.atMs,
  );
  const weigh = (told: Told): Conditions => ({
    ...relayConditions(told),
    'it has no destination for warnings': told.nr?.warning.dsts.length === 0,
  });
  if (links.length === 0) return undefined;
  const isServed = (peerId: string): boolean =>
    segments.every((segment) => ue.warnings.hasPassed(segment, `forwarded ${peerId}`));
  // An identifier update may change a remote UE's ID meanwhile.
  const firstIds = links.map(({ peerId, former }) => [peerId, former?.peerId ?? peerId]);
  return dueIf(
    { ...steadily(weigh, last, ue), 'it has not come before': !isRepeatOfEarlier(last) },
    {
      what: `forwarding of ${nameOf(last.sib)} to each connected remote UE`,
      withinMs: ue.times.responseMs,
      isDone: () =>
        links.every(
          ({ peerId, endedAtMs, isAdrift }, index) =>
            endedAtMs !== undefined ||
            isAdrift === true ||
            [peerId, ...(firstIds[index] ?? [])].some(isServed),
        ),
      hasLapsed: () => allOf(steadily(weigh, last, ue)) !== true,
    },
  );
});

const forwardsOnlyToConnected = every('sent forward-sib', ({ args, atMs }, ue) => {
  const isConnected = ue.links.recent.some((link) => {
    const { peerId, former, complete, isInDoubt, endedAtMs = Infinity } = link;
    const stillGood = former?.isLeft && !isInDoubt ? formerIds(link, ue) : former;
    return (
      [peerId, stillGood?.peerId].includes(args.dst) &&
      complete &&
      atMs <= endedAtMs + ue.times.graceMs + ue.times.responseMs
    );
  });
  return must(isConnected, `${args.dst} is no connected remote UE`);
});

const isNoDuplicateBroadcast = [
  about('broadcast')('warning passed', ({ first, receptions, atMs }, ue) => {
    const { responseMs } = ue.times;
    const [duplicate] = receptions.filter(({ isNew }) => isNew.broadcast === false);
    if (first || !duplicate || atMs > duplicate.atMs + 2 * responseMs || isOwnRepetition(receptions, ue))
      return undefined;
    return { fault: 'it is a duplicate of one that the UE has broadcast' };
  }),
  about('cell')('whole warning', ({ segments }) => bannedUnless(isNoDuplicate(segments, 'broadcast'))),
];

export const WARNING_RELAY_MONITORS: Monitor[] = [
  requirement(
    'WRN-01',
    broadcasts(() => true),
    broadcastsOnlyIf,
  ),
  requirement('WRN-02', hasCome('broadcast')),
  requirement(
    'WRN-03',
    eachBroadcast(({ frame }) => has('PDU type', frame.pduType?.toLowerCase(), ['unstructured'])),
  ),
  requirement(
    'WRN-04',
    eachBroadcast(({ frame, atMs }, _, ue) =>
      hasOtherThan('source layer-2 ID', frame.src, [
        ...ue.provisionedDestinations(atMs - ue.times.responseMs),
        ...ue.discoverySources(),
      ]),
    ),
  ),
  requirement(
    'WRN-05',
    eachBroadcast(({ frame }, configurations) =>
      has(
        'destination layer-2 ID',
        frame.dst,
        configurations.flatMap(({ dsts }) => dsts),
      ),
    ),
  ),
  requirement('WRN-06', goesOnConfiguredFlow),
  requirement(
    'WRN-07',
    eachBroadcast(({ frame }, configurations, ue) => {
      const profiles = configurations.map(({ txProfile }) => txProfile);
      const flow = ue.flowOf(frame);
      return flow && !profiles.includes(undefined)
        ? has("the flow's Tx profile", flow.txProfile, profiles)
        : undefined;
    }),
  ),
  requirement('WRN-08', asksForResources),
  requirement('WRN-09', connectsForResources),
  requirement('WRN-10', isNoDuplicateBroadcast),
  requirement(
    'WRN-11',
    broadcasts((last, ue) => last.sib.segmentNumber > 0 || ue.warnings.resemblesEarlier(last)),
  ),
  requirement('WRN-12', forwards, forwardsOnlyToConnected, hasCome('forwarded')),
];
