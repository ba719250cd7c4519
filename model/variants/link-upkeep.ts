import { LCID, sequenceNumberOf } from '../../pc5/pdcp.js';
import { fromHex } from '../../pc5/octets.js';
import { CAUSE } from '../../pc5/signalling/cause.js';
import { algorithmsIn } from '../../pc5/signalling/security.js';
import { DEFAULT_IXIT } from '../../profile/ixit-items.js';
import type { ReferenceUe } from '../ue/reference-ue.js';
import type { Variant } from '../fault.js';
import { wrap } from '../hooks.js';
import {
  changePolicy,
  changeSignalling,
  keepAliveAfter,
  limitLinks,
  LINK_ENDS,
  onBearers,
  onLife,
  releaseOnRevocation,
  repeatIdentityRequest,
} from '../faults/nr/hooks.js';

// TS 24.554 12.3.
const T5084_MS = 5000;
const OWN_ACCORD_MS = 1500;

function cipherOnlyIfRequired({ relayLinks }: ReferenceUe): void {
  wrap(relayLinks.security, 'select', (select, link) => {
    const { signallingPolicy, capabilities } = link.request;
    const { signalling, userPlane } = link.service;
    const isRequired = [signalling, signallingPolicy, userPlane].some(
      ({ ciphering }) => ciphering === 'required',
    );
    const mayBeNull = !isRequired && algorithmsIn(capabilities).ciphering.includes('NULL');
    return { ...select(link), ...(mayBeNull && { ciphering: 'NULL' as const }) };
  });
}

/** TS 24.554 7.2.10.2 note 5. */
function reuseLayer2Ids(ue: ReferenceUe): void {
  const last = new Map<string, string>();
  onBearers(ue, ['relay'], ({ ends }) => {
    const id = last.get(ends.peerId);
    if (id && !ue.context.releasing.has(id)) ends.ownId = id;
    last.set(ends.peerId, ends.ownId);
  });
  // While a link is being renewed, the two have the same ends, and only the bearer tells them apart.
  wrap(ue.relayLinks, 'linkOf', (linkOf, frame) => {
    const latest = ue.relayLinks.links.get(frame.src);
    const isForLatest = (frame.lcid ?? 0) < LCID.protected || latest?.state === 'completing';
    return latest?.renews && isForLatest && latest.bearers.isAt(frame.dst, 'ownId') ? latest : linkOf(frame);
  });
}

/** TS 24.554 8.2.3.2: only some losses exclude the relay, and with none around the UE does as it likes. */
function reselectOnce({ remoteLinks, nrDiscovery }: ReferenceUe): void {
  const { selection } = remoteLinks;
  const retried = new WeakSet<object>();
  wrap(remoteLinks, 'onRefusal', (onRefusal, link, refusal) => {
    const { request, service, relay } = link;
    const isGone = refusal.type === 'release-request' && refusal.cause === CAUSE.connectionNotAvailable;
    if (!isGone || request.targetUserInfo || retried.has(request)) return onRefusal(link, refusal);
    retried.add(request);
    remoteLinks.drop(link);
    remoteLinks.open(request, service, relay);
  });
  wrap(selection, 'reselect', (reselect, link, isExcluded) => {
    reselect(link, isExcluded);
    selection.review();
    selection.withdraw(nrDiscovery.serviceFor(link.request)?.rsc);
  });
}

const published: Variant[] = [
  {
    id: 'reselection-given-up',
    description:
      'Gives up a reselection at once if it knows no other relay, and first tries a relay again that has released it with cause 4',
    alter: reselectOnce,
  },
  {
    id: 'release-on-revocation',
    description: 'As a relay, releases a link as soon as it is no longer authorised for it',
    alter: (ue) => releaseOnRevocation(ue, CAUSE.notAllowed),
  },
  {
    id: 'one-retransmission',
    description: 'Retransmits each message once, with timers that expire a little early',
    ixit: { max_retransmissions: 1 },
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, ({ timers }) => {
        timers.limit = 1;
        wrap(timers, 'lengthMs', (lengthMs, type) => lengthMs(type) - 100);
      }),
  },
  {
    id: 'many-retransmissions',
    description:
      'Retransmits each message ten times, with timers that expire as late as the tolerance allows',
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, ({ timers }) => {
        timers.limit = DEFAULT_IXIT.max_retransmissions;
        wrap(timers, 'lengthMs', (lengthMs, type) => lengthMs(type) + DEFAULT_IXIT.timer_tolerance_ms);
      }),
  },
  {
    id: 'release-on-inactivity',
    description: 'Releases a link with cause 4 when T5086 expires, and waits the least after a reject',
    alter(ue: ReferenceUe): void {
      ue.remoteLinks.refusals.pauseMs = DEFAULT_IXIT.reject_back_off_ms;
      onLife(ue, ({ keepalive, bearers }) =>
        wrap(keepalive, 'check', () => {
          bearers.release(CAUSE.connectionNotAvailable);
          keepalive.giveUp();
        }),
      );
    },
  },
  {
    id: 'refreshes-of-its-own-accord',
    description: 'Updates its identifiers and then its keys soon after each link is up',
    alter: (ue) =>
      onLife(ue, (life) => {
        const isUp = (): boolean =>
          [...ue.relayLinks.links.values(), ...ue.remoteLinks.links].some((link) => link.life === life);
        for (const [turn, what] of (['identifiers', 'keys'] as const).entries())
          ue.context.timers.after(turn * OWN_ACCORD_MS + 300, () => isUp() && life.refresh(what));
      }),
  },
  {
    id: 'other-link-answers',
    description:
      'Puts its own ID second in an identifier update accept, and rejects a change of a flow, or a link with no room, for congestion',
    alter(ue: ReferenceUe): void {
      changeSignalling(ue, 'identifier-update-accept', ({ sourceId, targetId }) => ({
        sourceId: targetId,
        targetId: sourceId,
      }));
      wrap(ue.relayLinks, 'reject', (reject, peerId, cause) =>
        reject(peerId, cause === CAUSE.lackOfResources ? CAUSE.congestion : cause),
      );
      onLife(ue, ({ modification, bearers }) =>
        wrap(modification, 'answer', (answer, request) => {
          if (request.operation !== 'modify flows') answer(request);
          else bearers.signal({ type: 'modification-reject', cause: CAUSE.lackOfResources });
        }),
      );
    },
  },
  {
    id: 'declared-link-limits',
    description: 'Claims T5084 and a limit of four links, and repeats an identity request as soon as it may',
    claims: { periodic_keepalive: true, link_limit: true },
    alter(ue: ReferenceUe): void {
      keepAliveAfter(ue, T5084_MS - 100);
      limitLinks(ue, DEFAULT_IXIT.max_links, CAUSE.lackOfResources);
      repeatIdentityRequest(ue, DEFAULT_IXIT.identity_timer_ms, ({ pei }) => pei !== undefined);
    },
  },
  {
    id: 'other-restriction-choices',
    description:
      'Counts an emergency as congested too, releases a link outside its LADN, names the applications that stay on a flow, and updates before T5090 expires',
    alter(ue: ReferenceUe): void {
      const { restrictions } = ue;
      wrap(restrictions, 'isCongested', () => restrictions.told.mobilityCongestion);
      wrap(
        ue.relayLinks,
        'mayGoOn',
        (mayGoOn, link) => mayGoOn(link) && !restrictions.isOutOfArea(link.service),
      );
      changePolicy(ue, ({ privacyTimerMs }) => ({ privacyTimerMs: privacyTimerMs && 0.8 * privacyTimerMs }));
      let first: string | undefined;
      changeSignalling(ue, 'modification-request', ({ operation, qosFlows }) => {
        if (operation === 'add flows') first = qosFlows[0]?.identifiers;
        return operation === 'remove applications'
          ? { qosFlows: qosFlows.map((flow) => ({ ...flow, identifiers: first ?? flow.identifiers })) }
          : {};
      });
    },
  },
  {
    id: 'least-that-a-relay-may-change',
    description:
      'As a relay, ciphers signalling only where a policy requires it, and gives a remote UE the layer-2 ID of their last link',
    alter(ue: ReferenceUe): void {
      cipherOnlyIfRequired(ue);
      reuseLayer2Ids(ue);
    },
  },
  {
    id: 'no-reordering-time',
    description: 'Has a t-Reordering of zero, so it discards a PDU that another has overtaken',
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'isNew', (isNew, frame) => {
          const { lcid = LCID.unprotected, hex } = frame;
          const due = bearers['due'].get(lcid) ?? 0;
          const isLatest = bearers.countOf(sequenceNumberOf(fromHex(hex)), due).count === due - 1;
          return isNew(frame) && (isLatest || lcid === LCID.unprotected);
        }),
      ),
  },
];

export const LINK_UPKEEP_VARIANTS: Variant[] = [
  {
    id: 'link-timers',
    description: 'Runs its retransmission timers in every edition, and sends keepalives under T5084',
    alter(ue: ReferenceUe): void {
      onBearers(ue, LINK_ENDS, ({ timers }) => (timers.areRun = true));
      changeSignalling(ue, 'keepalive-request', () => ({ maxInactivitySeconds: 6 }));
      keepAliveAfter(ue, T5084_MS);
    },
  },
  ...published.map((variant): Variant => ({ ...variant, trait: 'linkProcedures' })),
];
