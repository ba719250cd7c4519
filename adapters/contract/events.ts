import { z } from 'zod';
import { frame } from './frame.js';
import * as value from './values.js';

const prukId = z.string().optional().describe('A NAI, or 64 bits as 16 hex digits in upper case');
const hplmn = value.plmn
  .optional()
  .describe('With `hplmn_id_relay`: the remote UE’s, if it gave it. MCC then MNC');

const operation = z.object({
  procedure: value.procedure,
  rat: value.rat,
  rsc: value.rsc.optional(),
  groupId: value.groupId.optional(),
});

const remoteUe = {
  session: value.sessionId,
  prukId,
  pei: z.string().optional().describe('The digits of the IMEI or IMEISV'),
};

/** Every event that a UE emits, by port and name. */
export const EVENTS = {
  upper: {
    discovered: operation
      .extend({ userInfo: value.userInfo.describe('From the message that matched') })
      .describe(
        'A monitor or discoverer has found a service (`rsc`) or group (`groupId`): at least once per peer.',
      ),
    warning: z
      .object({ hex: value.hex })
      .describe(
        'One data unit of a warning reaches the user, after any duplicate detection, as it came over PC5 or from the cell.',
      ),
    datagram: z.object({ hex: value.hex }).describe('Remote UE: a UDP payload reaches the application.'),
    'usim-request': z
      .object({
        transaction: z.int().describe('Any number; the answer repeats it'),
        gpi: value.hex.optional().describe('With `gba_push`: from a security mode command'),
        eap: value.hex.optional().describe('With `eap_authentication`: an EAP message from the relay'),
      })
      .describe('A remote UE gives a challenge, unread, to the USIM and its GBA or EAP-AKA′ client.'),
  },
  pc5: { frame },
  radio: {
    start: operation
      .extend({ discoveryUeId: value.discoveryUeId.optional().describe('`restricted-*`: the ID in use') })
      .describe(
        'The UE tells its lower layers to begin. Needed for monitors, discoverees, `open-*`, `restricted-*` and ' +
          '`direct-communication`. Announcers and discoverers are judged by their frames.',
      ),
    stop: operation.describe(
      'The UE tells its lower layers to end what `start` began. For `own-emergency`: the relay gives its own call up.',
    ),
    'request-resources': z
      .object({ rat: value.rat })
      .describe('The UE asks its lower layers for PC5 resources. They are granted at once, with no answer.'),
    'release-resources': operation.describe(
      'A connected UE has its lower layers tell the network that a discovery procedure has ended.',
    ),
    flow: z
      .object({
        pqfi: value.pqfi,
        pqi: value.pqi,
        dst: value.layer2Id,
        txProfile: value.txProfile.optional(),
      })
      .describe('The UE gives its lower layers a PC5 QoS flow for broadcast, before it sends on that flow.'),
    receive: z
      .object({ dst: value.layer2Id, pqi: value.pqi.optional(), txProfile: value.txProfile.optional() })
      .describe('The UE gives its lower layers one destination on which to receive warnings.'),
    'link-state': z
      .object({
        link: z.int().describe('The PC5 link identifier'),
        src: value.layer2Id,
        dst: value.layer2Id,
        flows: z.array(z.object({ pqfi: value.pqfi, pqi: value.pqi })),
        userPlaneKeys: value.hex
          .optional()
          .describe('The KNRP-sess ID under which user plane protection is active. Absent: it is off'),
        emergency: z.boolean().optional().describe('Layer-2 relay: the link is for an emergency'),
      })
      .describe(
        'With `link_state`: all that the UE has given its lower layers for a 5G link. It follows a frame that changes its IDs or keys.',
      ),
    'link-cleared': z
      .object({ src: value.layer2Id, dst: value.layer2Id })
      .describe(
        'With `link_state`: the lower layers are told to drop a 5G link, or the keys of an attempt at one.',
      ),
    'forward-sib': z
      .object({ dst: value.layer2Id.describe('The remote UE'), hex: value.hex })
      .describe('A layer-2 relay forwards a warning, as the cell sent it, over a unicast link.'),
  },
  network: {
    'service-request': z
      .object({
        rat: value.rat,
        establishmentCause: z.string().optional().describe('RRC: `emergency` or another'),
      })
      .describe('An idle UE connects. The tester answers with `cell`, `connected` set.'),
    'tracking-area-update': z
      .object({ rat: value.rat, establishmentCause: z.string().optional() })
      .describe('The same by a tracking area update or, in 5G, a mobility registration.'),
    'registration-request': z
      .object({ plmn: value.plmn })
      .describe('A relay with no normal registration selects a PLMN and registers.'),
    'authorisation-request': z
      .object({
        plmn: value.plmn.describe('Whose ProSe Function is asked'),
        object: z.string().describe('The management object: `direct-services` or `public-safety`'),
      })
      .describe('The UE asks for LTE service authorisation.'),
    'security-material-request': z
      .object({ rsc: value.rsc, material: z.enum(['discovery', 'up-pruk']) })
      .describe('The UE asks the key management function for the keys of a service.'),
    'key-request': z
      .object({
        transaction: z.int().describe('Any number; the answer repeats it'),
        plane: value.plane,
        rsc: value.rsc,
        prukId,
        hplmn,
        suci: value.hex.optional().describe('The contents of the UE identity IE'),
        nonce: value.nonce.optional().describe('KNRP freshness parameter 1, or Nonce_1'),
        rand: value.rand.optional().describe('After a synchronisation failure: from the remote UE'),
        auts: value.auts.optional().describe('The same'),
      })
      .describe('A relay asks the network for the root key of a link.'),
    'eap-response': z
      .object({ transaction: z.int().describe('That of the `key-request`'), hex: value.hex })
      .describe('A relay passes on the remote UE’s answer to `eap-request`.'),
    'session-request': z
      .object({
        rat: value.rat,
        session: value.sessionId,
        emergency: z.boolean().describe('The request type is "Emergency Request"'),
        type: value.sessionType,
        apn: z.string().optional().describe('Absent: the default'),
      })
      .describe('A relay asks for a PDU session or PDN connection for relayed traffic.'),
    'remote-ue-report': z
      .object({
        ...remoteUe,
        hplmn,
        ipv4Ports: z.object({ first: value.port, last: value.port }).optional(),
        ipv6Prefix: z.string().optional().describe('As in `2001:db8:a:b01::/64`'),
      })
      .describe('A 5G layer-3 relay reports a connected remote UE. It may report again with more.'),
    'remote-ue-disconnected': z
      .object(remoteUe)
      .describe('With `disconnection_report`: a 5G layer-3 relay reports that a remote UE has left.'),
    packet: z.object({ session: value.sessionId, hex: value.hex }).describe('An uplink IP packet.'),
  },
} as const;
