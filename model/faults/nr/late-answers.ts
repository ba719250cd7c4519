import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { Bearers } from '../../ue/procedures/bearers.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { LINK_ENDS, onBearers, onLife, published as fault } from './hooks.js';

/** The UE acts on this primitive as if none of its links had ended. */
const revivesAt =
  (name: string) =>
  (ue: ReferenceUe): void => {
    const all: Bearers[] = [];
    onBearers(ue, LINK_ENDS, (bearers) => void all.push(bearers));
    wrap(ue, 'dispatch', (dispatch, stimulus) => {
      const ended = stimulus.name === name ? all.filter(({ released }) => released) : [];
      for (const bearers of ended) bearers.released = false;
      dispatch(stimulus);
      for (const bearers of ended) bearers.released = true;
    });
  };

export const LATE_ANSWER_FAULTS: Fault[] = [
  {
    ...fault(
      'late-key-revives-link',
      'LNK-26',
      'Sends a command when the key comes for a link that has ended',
      revivesAt('key-response'),
    ),
    requirements: ['LNK-26', 'LNK-51'],
  },
  fault(
    'late-session-revives-link',
    'LNK-26',
    'Accepts a link that has ended when its session comes',
    revivesAt('session-accept'),
  ),
  fault(
    'late-eap-revives-link',
    'LNK-26',
    'Passes on an EAP request for a link that has ended',
    revivesAt('eap-request'),
  ),
  fault(
    'late-usim-revives-link',
    'LNK-28',
    'Goes on with a withdrawn link when the USIM answers',
    revivesAt('usim-response'),
  ),
  fault(
    't5089-runs-during-resynchronisation',
    'LNK-34',
    'Repeats its old command until the next GPI comes',
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'onReject', (onReject, link, cause, more) =>
        cause === CAUSE.synchronisationError && more?.rand && more.auts
          ? relayLinks.security.requestKey(link, { rand: more.rand, auts: more.auts })
          : onReject(link, cause, more),
      ),
  ),
  fault(
    'complete-taken-during-resynchronisation',
    'LNK-34',
    'Still waits for a complete after it has dropped its keys for cause 14',
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'resynchronise', (resynchronise, link, ...rest) => {
        resynchronise(link, ...rest);
        link.state = 'commanded';
      }),
  ),
  fault(
    'any-frame-ends-identification',
    'LNK-37',
    'Accepts the link at the next frame after its identity request',
    ({ relayLinks }) =>
      wrap(relayLinks, 'receive', (receive, frame) => {
        const link = relayLinks.linkOf(frame);
        const isAsking = link?.state === 'completing' && relayLinks.needsPei(link);
        receive(frame);
        if (isAsking && relayLinks.needsPei(link) && !link.bearers.released) relayLinks.connect(link);
      }),
  ),
  fault(
    'stray-update-accept-acknowledged',
    'ERR-03',
    'Acknowledges an identifier update accept once the link has had an update',
    (ue) =>
      onLife(ue, ({ update, bearers }) =>
        wrap(update, 'onAccept', (onAccept, accept) => {
          const { sessionIdLsb, sourceId: targetId } = accept;
          if (bearers.oldEnds && !update['request'])
            bearers.signal({ type: 'identifier-update-ack', sessionIdLsb, targetId });
          else onAccept(accept);
        }),
      ),
  ),
  fault(
    'rekeying-reject-taken-as-complete',
    'LNK-34',
    'Ends a re-keying with a response though its command was rejected',
    (ue) =>
      onLife(ue, ({ rekeying }) =>
        wrap(rekeying, 'onMessage', (onMessage, message) => {
          const userPlanePolicy = { integrity: 'preferred', ciphering: 'preferred' } as const;
          const { sequenceNumber, type } = message;
          onMessage(
            type === 'security-mode-reject'
              ? { type: 'security-mode-complete', sequenceNumber, userPlanePolicy }
              : message,
          );
        }),
      ),
  ),
];
