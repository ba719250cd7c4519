import { CAUSE } from '../../../pc5/signalling/cause.js';
import { TIMERS } from '../../../pc5/signalling/timers.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { keepAliveAfter, onLife, published as fault } from './hooks.js';

// Each handles the first form of a setback well, and not one that comes later in the procedure or the history.

const REMOTE_UE: Fault[] = [
  fault(
    't5080-stopped-by-command',
    'LNK-28',
    'Stops T5080 at the command, and waits for the accept for ever',
    ({ remoteLinks }) =>
      wrap(remoteLinks, 'complete', (complete, link) => {
        link.bearers.timers.stop('establishment-request');
        complete(link);
      }),
  ),
  fault('t5080-stopped-by-eap', 'LNK-28', 'Stops T5080 at an EAP request', ({ remoteLinks }) =>
    wrap(remoteLinks.authentication, 'onEapAnswer', (onEapAnswer, link, answer) => {
      link.bearers.timers.stop('establishment-request');
      onEapAnswer(link, answer);
    }),
  ),
  fault(
    't5080-outlives-own-reject',
    'LNK-28',
    'Goes on asking for a link whose command it has rejected',
    ({ remoteLinks }) =>
      wrap(remoteLinks, 'objectionTo', (objectionTo, link, ...rest) => {
        const cause = objectionTo(link, ...rest);
        if (cause !== undefined) link.bearers.timers.stopAllButRelease = () => undefined;
        return cause;
      }),
  ),
  fault(
    'no-pause-after-late-reject',
    'LNK-29',
    'Overlooks the cause of a reject that follows its complete',
    ({ remoteLinks }) =>
      wrap(remoteLinks, 'onRefusal', (onRefusal, link, refusal) =>
        link.state === 'secured' ? remoteLinks.drop(link) : onRefusal(link, refusal),
      ),
  ),
  fault(
    'pause-ended-by-discovery',
    'LNK-29',
    'Asks a relay that has rejected it again as soon as it hears it',
    ({ remoteLinks, nrDiscovery }) =>
      wrap(nrDiscovery, 'receive', (receive, frame) => {
        receive(frame);
        for (const { layer2Id, userInfo } of nrDiscovery.found)
          if (layer2Id === frame.src) remoteLinks.refusals['barredUntilMs'].delete(userInfo);
      }),
  ),
  fault(
    'pause-for-one-service',
    'LNK-29',
    'Asks a relay that has just rejected it for another service',
    ({ remoteLinks: { refusals } }) => {
      const refused = new Set<string>();
      wrap(refusals, 'note', (note, relay, ...rest) => {
        refused.add(relay.rsc);
        note(relay, ...rest);
      });
      wrap(refusals, 'isBarred', (isBarred, relay) => refused.has(relay.rsc) && isBarred(relay));
    },
  ),
  fault(
    'refused-pruk-not-discarded',
    'LNK-31',
    'Gives its SUCI once after cause 15, and then the PRUK ID again',
    ({ remoteLinks: { refusals } }) => {
      refusals.keepsPruk = (id, { userInfo }) => !refusals['failures'].delete(`${id} ${userInfo}`);
    },
  ),
  fault(
    'obtained-pruk-kept-after-cause-15',
    'LNK-31',
    'Gives up only a provisioned PRUK after cause 15',
    ({ remoteLinks, keys }) =>
      wrap(
        remoteLinks.refusals,
        'keepsPruk',
        (keepsPruk, id, relay) =>
          [...keys.obtained.values()].some((pruk) => pruk.id === id) || keepsPruk(id, relay),
      ),
  ),
  {
    ...fault(
      'no-reselection-after-silence',
      'LNK-55',
      'Looks for no other relay when its keepalive requests go unanswered',
      (ue) => {
        keepAliveAfter(ue, TIMERS['keepalive-request'].ms);
        onLife(ue, (life) =>
          wrap(life.keepalive, 'giveUp', (giveUp) => {
            const link = ue.remoteLinks.links.find((one) => one.life === life);
            return link ? ue.remoteLinks.drop(link) : giveUp();
          }),
        );
      },
    ),
    claims: { periodic_keepalive: true },
  },
  fault(
    'unaccepted-link-keeps-keys',
    'LNK-72',
    'Leaves its keys with its lower layers when T5080 gives up',
    ({ remoteLinks }) =>
      wrap(remoteLinks, 'onLost', (onLost, link) => {
        if (link.state === 'secured') link.bearers.clear = () => undefined;
        onLost(link);
      }),
  ),
  fault('rejected-flow-forgotten', 'LNK-46', 'Forgets a rejected flow once another is accepted', (ue) =>
    onLife(ue, ({ modification }) =>
      wrap(modification, 'onMessage', (onMessage, message) => {
        if (message.type === 'modification-accept') modification['barredUntilMs'].clear();
        onMessage(message);
      }),
    ),
  ),
];

const RELAY: Fault[] = [
  fault('conflict-by-policy-only', 'LNK-27', 'Lets another user take over a layer-2 ID', ({ relayLinks }) =>
    wrap(relayLinks, 'onFurtherRequest', (onFurtherRequest, link, request, service) =>
      onFurtherRequest(link, { ...request, sourceUserInfo: link.request.sourceUserInfo }, service),
    ),
  ),
  fault(
    'conflict-of-data-overlooked',
    'LNK-27',
    'Replaces a link for IP with one for another type of data',
    ({ relayLinks }) => wrap(relayLinks, 'changesTypeOfData', () => false),
  ),
  fault(
    'conflict-with-pending-link-overlooked',
    'LNK-27',
    'Finds a conflict only with a link that is up',
    ({ relayLinks }) =>
      wrap(relayLinks, 'onFurtherRequest', (onFurtherRequest, link, request, service) => {
        if (link.state !== 'established')
          link.request = { ...link.request, sourceUserInfo: request.sourceUserInfo };
        onFurtherRequest(link, request, service);
      }),
  ),
  fault(
    'pending-link-outlives-congestion',
    'LNK-56',
    'Checks for congestion only when a request comes',
    ({ relayLinks, restrictions }) =>
      wrap(relayLinks, 'review', (review) => {
        const { told } = restrictions;
        if ([...relayLinks.links.values()].some(({ state }) => state !== 'established'))
          restrictions.told = { ...told, mobilityCongestion: false };
        review();
        restrictions.told = told;
      }),
  ),
  fault(
    'rejected-command-keeps-keys',
    'LNK-72',
    'Leaves the keys of a rejected command with its lower layers',
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'onReject', (onReject, link, cause, ...rest) => {
        if (cause !== CAUSE.sessionIdConflict) link.bearers.clear = () => undefined;
        onReject(link, cause, ...rest);
      }),
  ),
  fault(
    'unanswered-command-keeps-keys',
    'LNK-72',
    'Leaves the keys of an unanswered command with its lower layers',
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'giveUp', (giveUp, link) => {
        link.bearers.clear = () => undefined;
        giveUp(link);
      }),
  ),
  fault(
    'gpi-for-suci-only',
    'SEC-51',
    'Passes a GPI on only to a remote UE that gave its SUCI',
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'command', (command, link, ...rest) => {
        if (link.request.prukId) link.toPassOn = { ...link.toPassOn, gpi: undefined };
        command(link, ...rest);
      }),
  ),
];

export const LATE_SETBACK_FAULTS: Fault[] = [...REMOTE_UE, ...RELAY];
