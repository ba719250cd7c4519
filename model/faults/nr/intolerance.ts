import { linkRequestMic } from '../../../pc5/mic.js';
import { decodeSignalling, encodeSignalling } from '../../../pc5/signalling/codec.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { Bearers } from '../../ue/procedures/bearers.js';
import { known } from '../../ue/procedures/known.js';
import { onLife, published as fault } from './hooks.js';

// What a UE has to ignore, and stumbles over on one kind of link or under one key.

function withoutUnknownIes(bytes: Buffer): Buffer {
  const message = known(decodeSignalling(bytes));
  return message ? encodeSignalling(message) : bytes;
}

function onUnreadable(bearers: Bearers, react: () => void): void {
  wrap(bearers, 'decode', (decode, sdu) => {
    const decoded = decode(sdu);
    if (!decoded.ok) react();
    return decoded;
  });
}

export const INTOLERANCE_FAULTS: Fault[] = [
  fault(
    'mic-over-known-ies',
    'ERR-05',
    'Verifies the MIC of a link request over only the IEs that it knows',
    ({ keys }) =>
      wrap(keys, 'verify', (verify, scheme, bytes, ...rest) =>
        verify(scheme, scheme === linkRequestMic ? withoutUnknownIes(bytes) : bytes, ...rest),
      ),
  ),
  fault(
    'unknown-ie-stops-deciphering',
    'ERR-05',
    'Cannot decipher a link request that has an unknown IE',
    ({ keys }) =>
      wrap(keys, 'decipher', (decipher, bytes, ...rest) =>
        withoutUnknownIes(bytes).length === bytes.length ? decipher(bytes, ...rest) : undefined,
      ),
  ),
  fault('unknown-type-ends-null-link', 'ERR-02', 'Drops a link with no keys at an unknown message', (ue) =>
    onLife(ue, (life) => {
      if (!life.bearers.security) onUnreadable(life.bearers, () => life.lose());
    }),
  ),
  fault('unknown-type-ends-layer-2-link', 'ERR-02', 'Drops a layer-2 link at an unknown message', (ue) =>
    onLife(ue, (life) => {
      if (life.owner.service.layer === 2) onUnreadable(life.bearers, () => life.lose());
    }),
  ),
  fault(
    'unknown-type-ends-identification',
    'ERR-02',
    'Gives up an emergency link if an unknown message comes before the identity response',
    ({ relayLinks }) =>
      wrap(relayLinks.security, 'begin', (begin, link) => {
        onUnreadable(link.bearers, () => {
          if (link.state === 'completing') relayLinks.drop(link);
        });
        begin(link);
      }),
  ),
];
