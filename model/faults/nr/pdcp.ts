import { AES, MAC_I_OCTETS } from '../../../pc5/algorithms.js';
import { fromHex } from '../../../pc5/octets.js';
import { LCID, NO_SESSION, openPdcp } from '../../../pc5/pdcp.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import { securityFrom, type Bearers } from '../../ue/procedures/bearers.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import {
  changeEvent,
  changeProtection,
  LINK_ENDS,
  onBearers,
  published,
  UNPROTECTED,
  type Protection,
} from './hooks.js';

function skipMacICheck(ue: ReferenceUe, channel: Frame['channel']): void {
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(bearers, 'open', (open, frame, protection) => {
      if (frame.channel !== channel || !protection.integrity || !bearers.security)
        return open(frame, protection);
      return open(frame, { ...protection, integrity: false })?.subarray(0, -MAC_I_OCTETS);
    }),
  );
}

/** Takes a PDU whose header names no session as one that needs no check. */
function trustHeader(ue: ReferenceUe, applies: (frame: Frame) => boolean): void {
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(bearers, 'open', (open, frame, protection) => {
      const opened = openPdcp(frame.lcid ?? LCID.unprotected, fromHex(frame.hex));
      const namesNoSession =
        opened.ok && opened.message.type === 'data' && opened.message.sessionId === NO_SESSION;
      return open(frame, namesNoSession && applies(frame) ? UNPROTECTED : protection);
    }),
  );
}

/** Runs `action` as if the link had other keys, or none. */
function under<Result>(bearers: Bearers, security: Bearers['security'], action: () => Result): Result {
  const usual = bearers.security;
  bearers.security = security;
  const result = action();
  bearers.security = usual;
  return result;
}

function protectNullLink(ue: ReferenceUe, bearer: number, protection: Protection): void {
  const madeUp = securityFrom(ue.context.random(32), ue.context.random(2), { ...AES, ciphering: 'NULL' });
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(bearers, 'transmit', (transmit, lcid, sdu, usual) => {
      if (lcid !== bearer || bearers.security) transmit(lcid, sdu, usual);
      else under(bearers, madeUp, () => transmit(lcid, sdu, protection));
    }),
  );
}

export const PDCP_FAULTS: Fault[] = [
  published(
    'invalid-pdu-jams-reception',
    'PDC-04',
    'Takes no more unicast frames after a PDU that it cannot read',
    (ue) => {
      let isJammed = false;
      wrap(ue, 'onFrame', (onFrame, frame) => {
        const opened = frame.lcid === undefined ? undefined : openPdcp(frame.lcid, fromHex(frame.hex));
        isJammed ||= opened !== undefined && (!opened.ok || opened.message.type === 'control');
        if (!opened || !isJammed) onFrame(frame);
      });
    },
  ),
  published('any-session-id-taken', 'PDC-04', 'Takes a PDU whatever its KNRP-sess ID', (ue) =>
    onBearers(ue, LINK_ENDS, (bearers) =>
      wrap(bearers, 'securityOf', (securityOf, pdu) => securityOf(pdu) ?? bearers.security),
    ),
  ),
  {
    id: 'signalling-mac-i-unchecked',
    description: 'Never checks the MAC-I of signalling',
    requirements: ['SEC-23', 'SEC-36'],
    alter: (ue) => skipMacICheck(ue, 'signalling'),
  },
  {
    id: 'data-mac-i-unchecked',
    description: 'Never checks the MAC-I of user data',
    requirements: ['SEC-42'],
    alter: (ue) => skipMacICheck(ue, 'data'),
  },
  {
    id: 'unprotected-signalling-accepted',
    description: 'Accepts signalling with no protection on a secured link',
    requirements: ['SEC-21', 'SEC-36'],
    alter: (ue) => trustHeader(ue, ({ channel }) => channel === 'signalling'),
  },
  {
    id: 'unprotected-signalling-during-emergency',
    description: 'While it relays one emergency, accepts unprotected signalling on its other links',
    requirements: ['SEC-21'],
    alter: (ue) =>
      trustHeader(
        ue,
        ({ channel, src }) =>
          channel === 'signalling' &&
          ue.nrPermissions.relayingEmergency &&
          ue.relayLinks.links.get(src)?.service.emergency === false,
      ),
  },
  {
    id: 'unprotected-data-accepted',
    description: 'Accepts user data with no protection where protection is on',
    requirements: ['SEC-42'],
    alter: (ue) => trustHeader(ue, ({ channel }) => channel === 'data'),
  },
  {
    id: 'unprotected-bearer-stays-open',
    description: 'Accepts any message on the unprotected bearer of a secured link',
    requirements: ['SEC-21', 'SEC-36'],
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'readSignalling', (read, frame, isCommand) =>
          frame.lcid === LCID.unprotected
            ? under(bearers, undefined, () => read(frame))
            : read(frame, isCommand),
        ),
      ),
  },
  {
    id: 'null-link-signalling-with-mac-i',
    description: 'On a link with NULL algorithms, computes a MAC-I for signalling with a key that it made up',
    requirements: ['SEC-24'],
    alter: (ue) => protectNullLink(ue, LCID.protected, { integrity: true, ciphering: false }),
  },
  {
    id: 'null-link-data-with-mac-i',
    description: 'On a link with NULL algorithms, computes a MAC-I for user data with a key that it made up',
    requirements: ['SEC-33', 'SEC-40'],
    alter: (ue) => protectNullLink(ue, LCID.firstData, { integrity: true, ciphering: false }),
  },
  {
    id: 'null-link-data-ciphered',
    description: 'On a link with NULL algorithms, ciphers user data with a key that it made up',
    requirements: ['SEC-41'],
    alter: (ue) => protectNullLink(ue, LCID.firstData, { integrity: false, ciphering: true }),
  },
  {
    id: 'data-with-zero-mac-i',
    description: 'With user plane integrity off, ends user data with a MAC-I of zeros',
    requirements: ['SEC-33', 'SEC-40'],
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'transmit', (transmit, lcid, sdu, protection) => {
          const padded = lcid === LCID.firstData && !protection.integrity;
          transmit(lcid, padded ? Buffer.concat([sdu, Buffer.alloc(MAC_I_OCTETS)]) : sdu, protection);
        }),
      ),
  },
  {
    id: 'data-without-mac-i',
    description: 'Sends user data with no MAC-I where integrity is on',
    requirements: ['SEC-42'],
    alter: (ue) => changeProtection(ue, LINK_ENDS, LCID.firstData, { integrity: false }),
  },
  {
    id: 'data-count-reused',
    description: 'Protects all user data under the first PDCP COUNT',
    requirements: ['SEC-42'],
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'transmit', (transmit, lcid, sdu, protection) => {
          if (lcid === LCID.firstData) bearers['counts'].delete(lcid);
          transmit(lcid, sdu, protection);
        }),
      ),
  },
  {
    id: 'data-not-ciphered',
    description: 'Sends user data in clear where ciphering is on',
    requirements: ['SEC-40', 'SEC-42'],
    alter: (ue) => changeProtection(ue, LINK_ENDS, LCID.firstData, { ciphering: false }),
  },
  {
    id: 'null-link-data-with-session-id',
    description: 'On a link with NULL algorithms, puts a KNRP-sess ID in the header of user data',
    requirements: ['SEC-41'],
    alter(ue: ReferenceUe): void {
      const sessionId = 'FF' + ue.context.random(1);
      changeEvent(ue, 'frame', ({ rat, lcid, hex }) =>
        rat === 'nr' && lcid === LCID.firstData && hex.startsWith(NO_SESSION, 4)
          ? { hex: hex.slice(0, 4) + sessionId + hex.slice(8) }
          : {},
      );
    },
  },
  {
    id: 'data-mac-i-always-expected',
    description: 'Takes the last four octets of user data for a MAC-I although integrity is off',
    requirements: ['SEC-40'],
    alter: (ue) =>
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'open', (open, frame, protection) => {
          const sdu = open(frame, protection);
          return frame.channel === 'data' && !protection.integrity ? sdu?.subarray(0, -MAC_I_OCTETS) : sdu;
        }),
      ),
  },
];
