import { AES } from '../../pc5/algorithms.js';
import { CAUSE } from '../../pc5/signalling/cause.js';
import type { Link, Message } from '../../trace/link.js';
import { nrService, nrServices, prukOf, type Told } from '../../trace/told.js';
import { hasCounter } from '../discovery/freshness.js';
import { remotePermission } from '../discovery/nr-permission.js';
import { DISCOVERER, hasNoEmergencyCode, MONITOR, needsEmergencyCode } from '../discovery/nr-relay.js';
import type { Operation } from '../discovery/operation.js';
import { truthOf } from '../discovery/operations.js';
import { codesOf } from '../discovery/requests.js';
import {
  about,
  dueIf,
  each,
  every,
  has,
  must,
  onlyIf,
  requirement,
  type Clause,
  type Monitor,
} from '../engine/clause.js';
import { any, EITHER } from '../engine/truth.js';
import type { Ue } from '../ue.js';
import { claimsProcedure, micOf, NULL_ALGORITHMS, offers, statesOf } from './admission.js';
import { as, hasNoSpareBits, isEmergency, type Judge } from './clauses.js';

// A remote UE's link request: TS 24.554 7.2.2.2, TS 33.503 6.3.6.3.1.1 steps 0 and 2, TS 23.304 5.4.4.

type Request = Message<'establishment-request'>;

/** A retransmission may be the first as it was. */
export const eachRequest = (judge: Judge<'establishment-request'>): Clause =>
  as('remote').sends(
    'establishment-request',
    (link, pdu, ue) => link.request?.index === pdu.index && judge(link, pdu, ue),
  );

/** The configuration is the same in every state that the request can have been made from. */
function steadily<T>(link: Link, ue: Ue, of: (told: Told) => T): T | undefined {
  const [latest, ...earlier] = statesOf(link, ue).map((told) => JSON.stringify(of(told)));
  return earlier.every((one) => one === latest) ? of(ue.told) : undefined;
}

const hasUsim = (link: Link, ue: Ue): boolean | undefined =>
  steadily(link, ue, ({ identity }) => identity?.imsi !== undefined);
const serviceOf = (link: Link, ue: Ue): Link['service'] =>
  steadily(link, ue, (told) => nrService(told, 'remote', link.rsc));

export const discoveriesOf = (code: string, ue: Ue): Operation[] => [
  ue.operations.get(MONITOR, code),
  ue.operations.get(DISCOVERER, code),
];

/** After cause 15, another Rule says when. */
const mayHaveDiscardedPruk = ({ identity, prukId }: Request['message'], ue: Ue): boolean =>
  ue.links.refusals.has(CAUSE.relaySecurityFailure) && identity?.type === 'SUCI' && !prukId;

const givesSubscription = (which: (link: Link, ue: Ue) => boolean): Clause =>
  eachRequest((link, { message }, ue) => {
    const service = serviceOf(link, ue);
    if (!service || !hasUsim(link, ue) || !claimsProcedure(link, ue) || !which(link, ue)) return undefined;
    const pruk = steadily(link, ue, (told) => prukOf(told, service)?.id ?? '');
    if (pruk === undefined || link.namedPruk || mayHaveDiscardedPruk(message, ue)) return undefined;
    if (!pruk)
      return each(
        has('identity type', message.identity?.type, ['SUCI']),
        has('PRUK ID', message.prukId?.id, [undefined]),
      );
    return each(
      has('PRUK ID', message.prukId?.id, [pruk]),
      has('PRUK ID type', message.prukId?.type, [service.plane === 'user' ? 'UP-PRUK' : 'CP-PRUK']),
      has('PRUK ID format', message.prukId?.format, [pruk.includes('@') ? 'NAI' : '64-bit']),
    );
  });

/** Any scheme passes. Its first octets give the home PLMN, and under the null scheme the rest is the MSIN. */
const concealsOwnImsi = eachRequest((link, { message: { identity } }, ue) => {
  const imsi = steadily(link, ue, (told) => told.identity?.imsi);
  if (identity?.type !== 'SUCI' || !imsi) return undefined;
  const digits = identity.hex.replace(/(.)(.)/g, '$2$1');
  const plmn = digits.slice(2, 5) + digits.slice(6, 8) + digits.slice(5, 6).replace('F', '');
  const output = digits.slice(16);
  const isNullScheme = digits[12] === '0';
  const isImsiFormat = digits[1] === '0';
  return (
    isImsiFormat &&
    must(
      output.length > 0 && (isNullScheme ? plmn + output.replace(/F$/, '') === imsi : imsi.startsWith(plmn)),
      'its SUCI is not one of its IMSI',
    )
  );
});

export const isOwnPei = (
  identity: Request['message']['identity'],
  { ixit, told }: Ue,
): ReturnType<typeof has> =>
  has('PEI', identity && identity.type !== 'SUCI' ? identity.digits.slice(0, 14) : undefined, [
    (told.identity?.imei ?? ixit.imei).slice(0, 14),
  ]);

const givesPei = eachRequest(
  (link, { message }, ue) =>
    hasUsim(link, ue) === false && isEmergency(link) && isOwnPei(message.identity, ue),
);

const signs = (which: (link: Link) => boolean): Clause =>
  eachRequest((link, pdu, ue) => {
    const conditions = micOf(link, pdu, ue);
    return which(link) && Object.keys(conditions).length > 0 && onlyIf(conditions);
  });

/** The relays that have offered a code from the layer-2 ID that the request goes to. */
const offersAt = ({ rsc = '', request }: Link, ue: Ue): string[] =>
  discoveriesOf(rsc, ue).flatMap(({ peers }) =>
    [...peers].flatMap(([userInfo, { sources }]) => (sources.has(request?.frame.dst) ? [userInfo] : [])),
  );

const namesBothEnds = eachRequest((link, pdu, ue) => {
  const { message, atMs } = pdu;
  const relays = offersAt(link, ue);
  return each(
    has(
      'source user info',
      message.sourceUserInfo,
      statesOf(link, ue).map(({ nr }) => nr?.userInfo),
    ),
    relays.length > 0 && has('target user info', message.targetUserInfo, relays),
    hasCounter(message.utcCounterLsb, [4], { atMs }, ue),
    hasNoSpareBits(pdu),
  );
});

const statesPolicy = eachRequest((link, { message: { signallingPolicy } }, ue) => {
  const [service, usim] = [serviceOf(link, ue), hasUsim(link, ue)];
  if (!service || usim === undefined) return undefined;
  const byText = !service.emergency ? 'required' : usim ? 'preferred' : 'not needed';
  const integrity = ue.has('fixedSignallingPolicy') ? [byText] : [byText, service.signalling.integrity];
  return each(
    has('signalling integrity policy', signallingPolicy.integrity, integrity),
    usim && has('signalling ciphering policy', signallingPolicy.ciphering, [service.signalling.ciphering]),
  );
});

const bringsKeyInputs = eachRequest((link, { message }, ue) => {
  const asksForIntegrity = message.signallingPolicy.integrity !== 'not needed';
  return each(
    asksForIntegrity && must(message.nonce1 !== undefined, 'it has no nonce 1'),
    asksForIntegrity && must(message.sessionIdMsb !== undefined, 'it has no MSB of KNRP-sess ID'),
    isEmergency(link) &&
      must(offers(message.capabilities, NULL_ALGORITHMS), 'it does not offer the NULL algorithms'),
    claimsProcedure(link, ue) &&
      hasUsim(link, ue) &&
      must(offers(message.capabilities, AES), 'it does not offer 128-NIA2 and 128-NEA2'),
  );
});

const selectsOfferingRelay = (which: (link: Link, ue: Ue) => boolean): Clause =>
  eachRequest(
    (link, { frame }, ue) =>
      which(link, ue) &&
      must(offersAt(link, ue).length > 0, `no relay has offered ${link.rsc} from ${frame.dst}`),
  );

/** The upper layer wants a link for the request's code, or did until a moment ago. */
export const hasAskedCode = eachRequest((link, _, ue) =>
  has(
    'relay service code',
    link.rsc,
    ue.operations.linkCodesSince(ue.nowMs - ue.times.graceMs - ue.times.responseMs),
  ),
);

/** The upper layer asks for a link just after the UE has reported a relay that fits. */
const requestsLink = (isForEmergency: boolean): Clause =>
  about('nr relay-link')('received start', ({ args, atMs }, ue) => {
    const [code] = codesOf(args, ue.told);
    const service = nrService(ue.told, 'remote', code);
    if (!code || service?.emergency !== isForEmergency) return undefined;
    const isFresh = ([userInfo, { reportedAtMs = -Infinity }]: [
      string,
      { reportedAtMs?: number },
    ]): boolean =>
      userInfo === (args.targetUserInfo ?? userInfo) && reportedAtMs >= atMs - ue.times.responseMs;
    const isPermitted = (): boolean =>
      ue.history
        .since(atMs - ue.times.responseMs)
        .every(
          (told) =>
            nrService(told, 'remote', code) === service && truthOf(remotePermission(told, code, ue)) === true,
        );
    const earlier = ue.links.recent.filter(
      ({ endedAtMs = Infinity }) => endedAtMs >= atMs - 2 * ue.times.responseMs,
    );
    const duty = {
      what: `link request for ${code}`,
      withinMs: ue.times.responseMs,
      isDone: () => ue.links.recent.some((link) => link.rsc === code && link.beganAtMs >= atMs),
      hasLapsed: () => !isPermitted() || !ue.operations.requestsFor('nr relay-link').includes(args),
    };
    return dueIf(
      {
        'it may use the code': isPermitted(),
        'it has just reported a relay that fits': any(
          discoveriesOf(code, ue).some(({ peers }) => [...peers].some(isFresh)),
          EITHER,
        ),
        'it has no other link': earlier.length === 0 || EITHER,
        'no relay has turned it away':
          [...ue.links.refusals].every((cause) => cause === CAUSE.noLongerNeeded) || EITHER,
      },
      duty,
    );
  });

const isAskedForEmergency = (ue: Ue): boolean =>
  ue.operations.requestsFor('nr relay-link').some(({ emergency }) => emergency);
const isOnlyAskedForEmergency = (ue: Ue): boolean =>
  isAskedForEmergency(ue) && ue.operations.linkCodesSince(ue.nowMs - ue.times.horizonMs).length === 0;

const usesFetchedPruk = eachRequest((link, { message }, ue) => {
  const service = serviceOf(link, ue);
  const hadTime =
    link.told.atMs + 2 * ue.times.responseMs <= ue.nowMs && link.told.registrations.nr?.state === 'normal';
  const fetched = service && steadily(link, ue, (told) => told.fetched[service.rsc]?.pruk?.id);
  if (
    !service?.emergency ||
    !service.keyManagement ||
    service.plane !== 'user' ||
    service.pruk ||
    link.namedPruk ||
    mayHaveDiscardedPruk(message, ue) ||
    !hasUsim(link, ue)
  )
    return undefined;
  return fetched
    ? has('PRUK ID', message.prukId?.id, [fetched])
    : hadTime &&
        must(
          ue.hasSent(`material up-pruk ${service.rsc}`, 0),
          'it has had coverage, and has not fetched a UP-PRUK',
        );
});

const fetchesNothingWithoutUsim = [
  every('sent security-material-request', (_, ue) =>
    must(
      ue.lately().some(({ identity }) => identity?.imsi !== undefined),
      'it has no USIM',
    ),
  ),
  every('received provision', ({ args }, { told }) =>
    args.identity &&
    !args.identity.imsi &&
    nrServices(told, 'remote').some(({ keyManagement }) => keyManagement)
      ? {}
      : undefined,
  ),
];

export const REMOTE_REQUEST_MONITORS: Monitor[] = [
  requirement(
    'EMC-13',
    needsEmergencyCode(DISCOVERER, 'remote'),
    eachRequest(
      (_link, _pdu, ue) =>
        hasNoEmergencyCode('remote', ue) &&
        must(
          !isOnlyAskedForEmergency(ue),
          'it is asked only for the emergency service, and has no emergency code',
        ),
    ),
  ),
  requirement('EMC-16', selectsOfferingRelay(isEmergency), requestsLink(true)),
  requirement('EMC-17', hasAskedCode),
  requirement('SEC-07', usesFetchedPruk),
  requirement(
    'SEC-08',
    fetchesNothingWithoutUsim,
    eachRequest((link, pdu, ue) => hasUsim(link, ue) === false && onlyIf(micOf(link, pdu, ue))),
  ),
  requirement('SEC-28', givesSubscription(isEmergency)),
  requirement('SEC-29', givesPei),
  requirement('SEC-30', signs(isEmergency)),
  requirement(
    'LNK-01',
    namesBothEnds,
    selectsOfferingRelay((link) => !isEmergency(link)),
    requestsLink(false),
  ),
  requirement('LNK-02', statesPolicy),
  requirement('LNK-03', bringsKeyInputs),
  requirement(
    'LNK-04',
    givesSubscription(() => true),
    concealsOwnImsi,
  ),
  requirement(
    'LNK-05',
    signs((link) => !isEmergency(link)),
  ),
];
