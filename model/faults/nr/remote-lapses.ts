import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { RemoteLink } from '../../ue/procedures/remote-link.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { published as fault } from './hooks.js';

// A remote UE's security checks and duties, each left out in one circumstance.

/** Begins to watch the UE, and gives the test for a link. */
type Circumstance = (ue: ReferenceUe) => (link: RemoteLink) => boolean;

const isLayer2 = ({ service }: RemoteLink): boolean => service.layer === 2;

const afterEap: Circumstance = ({ remoteLinks }) => {
  const answered = new WeakSet<RemoteLink>();
  wrap(remoteLinks.authentication, 'onEapAnswer', (onEapAnswer, link, answer) => {
    answered.add(link);
    onEapAnswer(link, answer);
  });
  return (link) => answered.has(link);
};

const afterRefusal: Circumstance = ({ remoteLinks }) => {
  let wasRefused = false;
  wrap(remoteLinks, 'onRefusal', (onRefusal, ...refusal) => {
    wasRefused = true;
    onRefusal(...refusal);
  });
  return () => wasRefused;
};

const answersNull =
  (isAccepted: boolean, circumstance: Circumstance): Fault['alter'] =>
  (ue) => {
    const holds = circumstance(ue);
    wrap(ue.remoteLinks, 'acceptsNullIntegrity', (accepts, link) =>
      holds(link) ? isAccepted : accepts(link),
    );
  };

const acceptsNull = (id: string, when: string, circumstance: Circumstance): Fault =>
  fault(
    `null-accepted-${id}`,
    'SEC-32',
    `Accepts the NULL algorithms for an ordinary code ${when}`,
    answersNull(true, circumstance),
  );

const ignoresBackOff = (id: string, when: string, isIgnored: (link: RemoteLink) => boolean): Fault =>
  fault(`no-t5088-${id}`, 'LNK-30', `Starts no back-off timer ${when}`, ({ remoteLinks }) =>
    wrap(remoteLinks, 'onRefusal', (onRefusal, link, refusal) =>
      onRefusal(link, isIgnored(link) ? { ...refusal, backOff: undefined } : refusal),
    ),
  );

export const REMOTE_LAPSE_FAULTS: Fault[] = [
  acceptsNull('on-control-plane', 'of the control plane', () => (link) => link.service.plane !== 'user'),
  acceptsNull('without-pruk', 'if it has no PRUK', () => (link) => !link.prukId),
  acceptsNull('after-eap', 'once it has answered an EAP request', afterEap),
  acceptsNull('after-reject', 'once it has been rejected', afterRefusal),
  fault(
    'null-refused-after-eap',
    'SEC-31',
    'Refuses the NULL algorithms for an emergency once it has answered an EAP request',
    answersNull(false, afterEap),
  ),
  fault(
    'capabilities-unchecked-with-gpi',
    'LNK-10',
    'Does not check the capabilities in a command that has a GPI',
    ({ remoteLinks }) =>
      wrap(
        remoteLinks,
        'echoesCapabilities',
        (echoes, command) => echoes(command) || command.gpi !== undefined,
      ),
  ),
  fault(
    'command-unverified-at-layer-2',
    'SEC-36',
    'Takes a command with a wrong MAC-I at layer 2',
    ({ remoteLinks }) =>
      wrap(remoteLinks, 'verify', (verify, link, ...command) => verify(link, ...command) || isLayer2(link)),
  ),
  fault('request-unsigned-at-layer-2', 'SEC-30', 'Makes no MIC for a link request at layer 2', ({ keys }) =>
    wrap(keys, 'protect', (protect, request, service, lsb) =>
      service.layer === 2 ? request : protect(request, service, lsb),
    ),
  ),
  fault('no-identity-response-at-layer-2', 'SEC-38', 'Gives no PEI at layer 2', ({ remoteLinks }) =>
    wrap(remoteLinks, 'onSignalling', (onSignalling, link, message) => {
      if (message?.type !== 'identity-request' || !isLayer2(link)) onSignalling(link, message);
    }),
  ),
  ignoresBackOff('at-layer-2', 'at layer 2', isLayer2),
  ignoresBackOff(
    'after-complete',
    'for a reject that follows its complete',
    ({ state }) => state === 'secured',
  ),
];
