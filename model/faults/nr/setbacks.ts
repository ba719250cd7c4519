import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { Refusal } from '../../ue/procedures/refusals.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { LINK_ENDS, onBearers, published as fault } from './hooks.js';

const barring = (change: (ms: number, refusal: Refusal) => number) => (ue: ReferenceUe) =>
  wrap(ue.remoteLinks.refusals, 'barMs', (barMs, refusal) => change(barMs(refusal), refusal));

const IDENTITY_PERIOD_MS = 2000;

export const SETBACK_FAULTS: Fault[] = [
  fault(
    'new-link-deleted-with-old',
    'LNK-35',
    'Deletes the new link along with the one that it replaces',
    ({ relayLinks }) =>
      wrap(relayLinks, 'accept', (accept, link) => {
        const { renews } = link;
        accept(link);
        if (renews) relayLinks.drop(link);
      }),
  ),
  ...[CAUSE.notAllowed, CAUSE.lackOfResources].map((cause) =>
    fault(
      `no-pause-after-cause-${cause}`,
      'LNK-29',
      `Asks the same relay again at once after cause ${cause}`,
      barring((ms, refusal) => (refusal.cause === cause ? 0 : ms)),
    ),
  ),
  fault(
    'back-off-of-reject-ignored',
    'LNK-30',
    'Does not start T5088 for a link reject',
    barring((ms, { type, backOff }) => (backOff && type === 'establishment-reject' ? 0 : ms)),
  ),
  fault(
    'back-off-of-release-ignored',
    'LNK-30',
    'Does not start T5088 for a release request',
    barring((ms, { type }) => (type === 'release-request' ? 0 : ms)),
  ),
  fault(
    'back-off-unit-unread',
    'LNK-30',
    'Reads every back-off value in units of 2 seconds',
    barring((ms, { backOff }) => (backOff ? 2000 * (parseInt(backOff, 16) & 0x1f) : ms)),
  ),
  fault(
    'pruk-kept-after-cause-15',
    'LNK-31',
    'Gives the same relay the PRUK ID that has just failed',
    ({ remoteLinks }) => wrap(remoteLinks.refusals, 'keepsPruk', () => true),
  ),
  fault(
    'pruk-dropped-for-every-relay',
    'LNK-31',
    'Discards its PRUK at cause 15, whichever relay it takes next',
    ({ remoteLinks: { refusals } }) => wrap(refusals, 'keepsPruk', () => refusals['failures'].size === 0),
  ),
  fault('no-room-cause-1', 'LNK-32', 'Says "not allowed" where it lacks resources', ({ relayLinks }) =>
    wrap(relayLinks, 'reject', (reject, peerId, cause) =>
      reject(peerId, cause === CAUSE.lackOfResources ? CAUSE.notAllowed : cause),
    ),
  ),
  fault('mode-reject-unheeded', 'LNK-34', 'Goes on after a security mode reject', ({ relayLinks }) =>
    wrap(relayLinks.security, 'onReject', (onReject, link, cause) =>
      cause === CAUSE.sessionIdConflict ? onReject(link, cause) : undefined,
    ),
  ),
  fault('lsb-conflict-aborts', 'LNK-34', 'Gives up at cause 9, as at any other', ({ relayLinks }) =>
    wrap(relayLinks.security, 'onReject', (onReject, link) => onReject(link, CAUSE.protocolError)),
  ),
  fault(
    'lsb-kept-after-conflict',
    'LNK-34',
    'Sends the same LSB of KNRP-sess ID after cause 9',
    ({ relayLinks }) => wrap(relayLinks.security, 'otherLsb', (_, lsb) => lsb),
  ),
  fault(
    'old-link-dropped-at-renewal',
    'LNK-35',
    'Deletes a link as soon as its remote UE asks for a new one',
    ({ relayLinks }) =>
      wrap(relayLinks, 'keepUntilRenewed', (keep, old, link) => {
        keep(old, link);
        relayLinks.drop(old);
      }),
  ),
  fault(
    'retransmission-taken-for-conflict',
    'LNK-35',
    'Rejects a retransmitted request with cause 3',
    ({ relayLinks }) =>
      wrap(relayLinks, 'onFurtherRequest', (onFurtherRequest, link, ...rest) =>
        link.state === 'established'
          ? onFurtherRequest(link, ...rest)
          : relayLinks.reject(link.bearers.ends.peerId, CAUSE.layer2IdConflict),
      ),
  ),
  fault(
    'nonce-kept-for-every-link',
    'LNK-36',
    'Draws one nonce, and uses it for every link',
    ({ remoteLinks }) => {
      let kept: string | undefined;
      wrap(remoteLinks, 'linkRequest', (linkRequest, link, relay) => {
        link.nonce1 = kept ??= link.nonce1;
        return linkRequest(link, relay);
      });
    },
  ),
  fault('identity-asked-without-end', 'LNK-37', 'Retransmits its identity request for ever', (ue) =>
    onBearers(ue, LINK_ENDS, (bearers) =>
      wrap(bearers, 'signal', (signal, body, ...rest) => {
        signal(body, ...rest);
        const isWaiting = (): boolean =>
          !bearers.released && !ue.relayLinks.links.get(bearers.ends.peerId)?.pei;
        if (body.type === 'identity-request')
          ue.context.timers.after(IDENTITY_PERIOD_MS, () => isWaiting() && bearers.signal(body));
      }),
    ),
  ),
  fault(
    'no-reselection',
    'LNK-55',
    'Waits for its upper layer after it has lost its relay',
    ({ remoteLinks }) => wrap(remoteLinks.selection, 'reselect', () => undefined),
  ),
  fault(
    'refusing-relay-taken-if-alone',
    'LNK-55',
    'Goes back to the relay that has refused it, when it hears that relay and no other',
    ({ remoteLinks }) => wrap(remoteLinks.selection, 'reselect', (reselect, link) => reselect(link, false)),
  ),
  fault(
    'refusing-relay-retried-late',
    'LNK-55',
    'Goes back to the relay that has refused it, when it has found no other for six seconds',
    ({ remoteLinks, context }) =>
      wrap(remoteLinks.selection, 'reselect', (reselect, link, isExcluded) => {
        reselect(link, isExcluded);
        const service = remoteLinks.selection['discovery'].serviceFor(link.request);
        context.timers.after(6000, () => {
          if (isExcluded && service && remoteLinks.selection['reselecting'].delete(link.request))
            remoteLinks.open(link.request, service, link.relay);
        });
      }),
  ),
  fault(
    'reselection-outlives-request',
    'LNK-70',
    'Goes on looking for a relay after its upper layer has withdrawn the request',
    ({ remoteLinks }) => wrap(remoteLinks.selection, 'withdraw', () => undefined),
  ),
  fault(
    'refusing-relay-reselected',
    'LNK-55',
    'Goes back to the relay that has just refused it',
    ({ remoteLinks }) =>
      wrap(
        remoteLinks.selection,
        'reselect',
        (_, { request }) =>
          void (request.targetUserInfo ?? remoteLinks.selection['reselecting'].set(request, undefined)),
      ),
  ),
];
