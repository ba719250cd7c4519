import { linkRequestMic } from '../../../pc5/mic.js';
import { decodeSignalling } from '../../../pc5/signalling/codec.js';
import type { SignallingOf } from '../../../pc5/signalling/messages.js';
import type { NrService } from '../../../adapters/contract/provisioning.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { known } from '../../ue/procedures/known.js';
import type { RelayLink } from '../../ue/procedures/relay-security.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { published as fault, UNPROTECTED } from './hooks.js';

// A relay's security checks and emergency duties, each left out in one circumstance.

interface Forgery {
  service: NrService;
  identity: SignallingOf<'establishment-request'>['identity'];
  hasLink: boolean;
  /** Whether each earlier request had a right MIC. */
  earlier: boolean[];
}

const takesWrongMic = (id: string, when: string, isTaken: (forgery: Forgery) => boolean): Fault =>
  fault(`request-mic-unchecked-${id}`, 'SEC-15', `Takes a link request with a wrong MIC ${when}`, (ue) => {
    const earlier: boolean[] = [];
    let hasLink = false;
    wrap(ue.relayLinks, 'onUnlinked', (onUnlinked, frame) => {
      hasLink = ue.relayLinks.links.has(frame.src);
      onUnlinked(frame);
    });
    wrap(ue.keys, 'verify', (verify, scheme, bytes, service, lsb) => {
      const isRight = verify(scheme, bytes, service, lsb);
      const request = scheme === linkRequestMic ? known(decodeSignalling(bytes)) : undefined;
      if (request?.type !== 'establishment-request') return isRight;
      const verdict = isRight || isTaken({ service, identity: request.identity, hasLink, earlier });
      earlier.push(isRight);
      return verdict;
    });
  });

const choosesNull = (
  id: string,
  when: string,
  isChosen: (link: RelayLink, ue: ReferenceUe) => boolean,
): Fault =>
  fault(`null-command-${id}`, 'SEC-19', `Chooses the NULL algorithms for an ordinary code ${when}`, (ue) =>
    wrap(
      ue.relayLinks.security,
      'isEmergency',
      (isEmergency, link) => isEmergency(link) || isChosen(link, ue),
    ),
  );

const takesPlainComplete = (id: string, when: string, isTaken: (link: RelayLink) => boolean): Fault =>
  fault(
    `plain-complete-taken-${id}`,
    'SEC-21',
    `Takes an unprotected complete for a protected command ${when}`,
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'begin', (begin, link) => {
        wrap(
          link.bearers,
          'open',
          (open, frame, protection) =>
            open(frame, protection) ??
            (link.state === 'commanded' && isTaken(link) ? open(frame, UNPROTECTED) : undefined),
        );
        begin(link);
      }),
  );

export const RELAY_LAPSE_FAULTS: Fault[] = [
  takesWrongMic('at-layer-2', 'at layer 2', ({ service }) => service.layer === 2),
  takesWrongMic('on-control-plane', 'for the control plane', ({ service }) => service.plane !== 'user'),
  takesWrongMic('without-pruk-id', 'if it gives a SUCI or a PEI', ({ identity }) => identity !== undefined),
  takesWrongMic('with-fetched-key', 'if it had to fetch the DUIK', ({ service }) => !service.duik),
  takesWrongMic('second-time', 'once it has refused one', ({ earlier }) => earlier.includes(false)),
  takesWrongMic('from-known-id', 'from a layer-2 ID that has a link', ({ hasLink }) => hasLink),
  choosesNull('for-renewal', 'if the remote UE has a link', ({ renews }) => renews !== undefined),
  choosesNull('in-own-emergency', 'during its own emergency call', (_, ue) => ue.nrPermissions.ownEmergency),
  takesPlainComplete('at-layer-2', 'at layer 2', ({ service }) => service.layer === 2),
  takesPlainComplete('on-control-plane', 'for the control plane', ({ service }) => service.plane !== 'user'),
  takesPlainComplete('after-gpi', 'that had a GPI', ({ toPassOn }) => toPassOn?.gpi !== undefined),
  fault(
    'emergency-refused-after-resynchronisation',
    'SEC-17',
    'Rejects an emergency link if its second key request fails',
    ({ relayLinks: { security } }) => {
      const retried = new WeakSet<RelayLink>();
      wrap(security, 'resynchronise', (resynchronise, link, inputs) => {
        retried.add(link);
        resynchronise(link, inputs);
      });
      wrap(security, 'isEmergency', (isEmergency, link) => isEmergency(link) && !retried.has(link));
    },
  ),
  fault(
    'pruk-id-outlives-resynchronisation',
    'SEC-22',
    'Takes the PRUK ID of a GPI that was out of synchronisation for the identity of the remote UE',
    ({ relayLinks: { security } }) =>
      wrap(security, 'resynchronise', (resynchronise, link, inputs) => {
        const { prukId } = link;
        resynchronise(link, inputs);
        link.prukId = prukId;
      }),
  ),
  fault('no-identity-request-at-layer-2', 'SEC-22', 'Asks for no PEI at layer 2', ({ relayLinks }) =>
    wrap(relayLinks, 'needsPei', (needsPei, link) => needsPei(link) && link.service.layer === 3),
  ),
  fault(
    'earlier-pei-saves-asking',
    'SEC-27',
    'Takes the PEI of the last remote UE for one that has given none',
    ({ relayLinks }) => {
      let last: string | undefined;
      wrap(relayLinks, 'needsPei', (needsPei, link) => {
        if (needsPei(link)) link.pei = last;
        return needsPei(link);
      });
      wrap(relayLinks, 'accept', (accept, link) => {
        last = link.pei;
        accept(link);
      });
    },
  ),
  fault(
    'emergency-cause-only-once',
    'EMC-24',
    'Gives the establishment cause "emergency" only the first time that it connects',
    ({ connection }) => {
      let times = 0;
      wrap(connection, 'request', (request, rat, emergency) => request(rat, emergency && times++ === 0));
    },
  ),
  fault(
    'emergency-forgotten-with-other-link',
    'EMC-27',
    'Takes itself to be free for an emergency when any link ends',
    ({ relayLinks, nrPermissions }) =>
      wrap(relayLinks, 'drop', (drop, link) => {
        drop(link);
        nrPermissions.relayingEmergency = false;
      }),
  ),
];
