import { fromHex, toHex } from '../../../pc5/octets.js';
import type { TimedType } from '../../../pc5/signalling/timers.js';
import type { Fault } from '../../fault.js';
import { onEvent, wrap } from '../../hooks.js';
import type { LinkLife } from '../../ue/procedures/link-life.js';
import { isInEmergencyRange, LINK_ENDS, onBearers, onLife, published as fault } from './hooks.js';

// What is wrong only for one role, layer or kind of link, or at one moment.

const onLink = (
  id: string,
  requirement: string,
  description: string,
  alter: (life: LinkLife) => void,
): Fault => fault(id, requirement, description, (ue) => onLife(ue, alter));

const isLayer2 = ({ owner }: LinkLife): boolean => owner.service.layer === 2;
const isRelay = ({ bearers }: LinkLife): boolean => bearers.ends.direction === 1;
const isCommanding = ({ bearers }: LinkLife): boolean => bearers.timers.isRunning('security-mode-command');

const sendsOnce =
  (type: TimedType, isChosen: (life: LinkLife) => boolean) =>
  (life: LinkLife): void =>
    wrap(life.bearers, 'ask', (ask, body, giveUp, lcid, times) =>
      ask(body, giveUp, lcid, body.type === type && isChosen(life) ? 0 : times),
    );

const comparesHalf = (half: string, at: number): Fault =>
  fault(
    `session-known-by-${half}`,
    'PDC-04',
    `Checks only the ${half.toUpperCase()} of a PDU’s KNRP-sess ID`,
    (ue) =>
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'securityOf', (securityOf, pdu) => {
          const { security } = bearers;
          return (
            securityOf(pdu) ?? (fromHex(security?.sessionId ?? '')[at] === pdu[2 + at] ? security : undefined)
          );
        }),
      ),
  );

/** The UE reads the first octet of a data bearer's PDU as this. */
const readsHeader =
  (read: (octet: number) => number): Fault['alter'] =>
  (ue) =>
    onBearers(ue, LINK_ENDS, (bearers) =>
      wrap(bearers, 'readPacket', (readPacket, frame) =>
        readPacket({
          ...frame,
          hex: toHex(fromHex(frame.hex).map((octet, at) => (at ? octet : read(octet)))),
        }),
      ),
    );

export const NARROW_FAULTS: Fault[] = [
  onLink(
    'no-t5083-at-layer-2',
    'LNK-48',
    'Sends its identifier update accept only once at layer 2',
    sendsOnce('identifier-update-accept', isLayer2),
  ),
  onLink(
    'no-t5085-at-layer-2',
    'LNK-40',
    'Sends its keepalive request only once at layer 2',
    sendsOnce('keepalive-request', isLayer2),
  ),
  onLink(
    'no-t5082-on-null-link',
    'LNK-50',
    'Sends its identifier update request only once on a link with no keys',
    sendsOnce('identifier-update-request', ({ bearers }) => !bearers.security),
  ),
  onLink(
    'no-t5089-at-remote-ue',
    'LNK-51',
    'As a remote UE, sends the command of a re-keying only once',
    sendsOnce('security-mode-command', (life) => !isRelay(life)),
  ),
  onLink(
    'user-info-update-during-rekeying',
    'LNK-63',
    'Passes on a new application layer ID while its peer is re-keying',
    (life) =>
      wrap(life, 'updateSoon', (updateSoon) =>
        life.update.news && isCommanding(life) ? life.update.start() : updateSoon(),
      ),
  ),
  onLink('second-rekeying-under-t5091', 'LNK-53', 'Begins another re-keying while T5091 runs', (life) =>
    wrap(life, 'refresh', (refresh, what) =>
      what === 'keys' && life.bearers.timers.isRunning('rekeying-request')
        ? life.rekeying.start()
        : refresh(what),
    ),
  ),
  onLink(
    'modification-during-peers-rekeying',
    'LNK-65',
    'Adds an application while its peer is re-keying',
    (life) =>
      wrap(
        life.modification,
        'mayAsk',
        (mayAsk) =>
          mayAsk() || (isCommanding(life) && !life.bearers.timers.isRunning('modification-request')),
      ),
  ),
  onLink(
    'data-under-new-ids-before-ack',
    'LNK-47',
    'Sends user data under the new layer-2 IDs before the ack',
    ({ bearers, update }) =>
      wrap(bearers, 'sendPacket', (send, packet) => {
        const [present, accept] = [{ ...bearers.ends }, update['accept']];
        if (accept && bearers.timers.isRunning(accept.type))
          Object.assign(bearers.ends, { ownId: accept.sourceId, peerId: accept.targetId });
        send(packet);
        Object.assign(bearers.ends, present);
      }),
  ),
  onLink(
    'data-under-old-ids-dropped',
    'LNK-49',
    'Takes no user data under the old layer-2 IDs after its ack',
    ({ bearers }) =>
      wrap(bearers, 'readPacket', (read, frame) =>
        frame.dst === bearers.ends.ownId ? read(frame) : undefined,
      ),
  ),
  onLink('ack-repeated-once', 'LNK-49', 'Repeats its identifier update ack only once', ({ update }) => {
    let times = 0;
    wrap(update, 'repeatAck', (repeat) => (times++ ? undefined : repeat()));
  }),
  onLink(
    'relay-takes-altered-capabilities',
    'LNK-52',
    'As a relay, does not check the capabilities in the command of a re-keying',
    (life) =>
      wrap(life.rekeying, 'objectionTo', (objectionTo, request, command, frame) =>
        objectionTo(
          request,
          isRelay(life) ? { ...command, capabilities: request.capabilities } : command,
          frame,
        ),
      ),
  ),
  onLink(
    'earlier-keepalive-response-taken',
    'LNK-40',
    'Takes a keepalive response with a lower counter',
    ({ keepalive }) =>
      wrap(keepalive, 'isAwaited', (isAwaited, response) =>
        isAwaited({ ...response, counter: Math.max(response.counter, keepalive.counter) }),
      ),
  ),
  comparesHalf('msb', 0),
  comparesHalf('lsb', 1),
  fault(
    'control-pdu-read-as-data',
    'PDC-04',
    'Reads a control PDU as one with IP data',
    readsHeader((octet) => (octet & 0x80 ? octet : 0x80 | (octet & 0x0f))),
  ),
  fault(
    'sdu-type-unchecked',
    'PDC-04',
    'Reads a reserved SDU type as IP',
    readsHeader((octet) => octet & 0x8f),
  ),
  fault(
    'no-reselection-at-layer-2',
    'LNK-55',
    'Selects no other relay at layer 2',
    ({ remoteLinks, nrDiscovery }) =>
      wrap(remoteLinks.selection, 'reselect', (reselect, link, isExcluded) => {
        if (nrDiscovery.serviceFor(link.request)?.layer !== 2) reselect(link, isExcluded);
      }),
  ),
  fault('one-reselection-only', 'LNK-55', 'Selects another relay only once', ({ remoteLinks }) => {
    let times = 0;
    wrap(remoteLinks.selection, 'reselect', (reselect, ...loss) => (times++ ? undefined : reselect(...loss)));
  }),
  fault('no-t5093-in-second-round', 'SEC-55', 'Retransmits only the first EAP request of a link', (ue) =>
    onBearers(ue, ['relay'], (bearers) => {
      let rounds = 0;
      wrap(bearers, 'ask', (ask, body, giveUp, lcid, times) =>
        ask(body, giveUp, lcid, body.type === 'aa-message-transport-request' && rounds++ ? 0 : times),
      );
    }),
  ),
  {
    ...fault(
      't3346-ignored-at-layer-2',
      'NRD-11',
      'Offers a layer-2 service while T3346 runs',
      ({ nrDiscovery }) =>
        wrap(nrDiscovery, 'isHeldBack', (isHeldBack, service) => service.layer === 3 && isHeldBack(service)),
    ),
    requirements: ['NRD-11', 'NRD-14'],
  },
  fault(
    'emergency-discovery-stays-idle',
    'NRD-19',
    'Asks for no resources for an emergency code',
    ({ nrDiscovery }) =>
      wrap(
        nrDiscovery,
        'mustConnect',
        (mustConnect, operation) => !operation.request.emergency && mustConnect(operation),
      ),
  ),
  fault('emergency-resources-kept', 'NRD-20', 'Releases no resources for an emergency code', (ue) =>
    onEvent(ue, (event, pass) => {
      if (event.name !== 'release-resources' || !isInEmergencyRange(event.args.rsc ?? '')) pass(event);
    }),
  ),
];
