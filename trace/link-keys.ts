import { deriveKnrp, deriveKnrProse, deriveSessionKey } from '../pc5/keys.js';
import { securityContext } from '../pc5/security-context.js';
import { decodeSignalling, withoutCommandMacI } from '../pc5/signalling/codec.js';
import type { SignallingOf } from '../pc5/signalling/messages.js';
import { answerTo } from './authentication.js';
import type { Keying, Link, LinkKeys } from './link.js';
import { prukOf, type Told } from './told.js';

export interface KeyInputs {
  plane: 'user' | 'control';
  pruk: string;
  rsc: string;
  nonce1: string;
  nonce2: string;
}

/** KNRP or KNR_ProSe: TS 33.503 A.8 and A.4. */
export function rootKey({ plane, pruk, rsc, nonce1, nonce2 }: KeyInputs): string {
  return plane === 'user' ? deriveKnrp(pruk, rsc, nonce1, nonce2) : deriveKnrProse(pruk, nonce1, nonce2);
}

/** The key that the remote UE derives. The network's key is that one only if the relay passed both nonces on as they were. */
function rootOf(
  link: Link,
  keying: Keying | undefined,
  nonce1: string,
  nonce2: string,
  told: Told,
): string | undefined {
  const { role, service } = link;
  if (role === 'relay') {
    const granted = keying?.answer?.granted;
    return granted?.nonce === nonce2 && keying?.request.nonce === nonce1 && keying.request.rsc === link.rsc
      ? granted.key
      : undefined;
  }
  const pruk = (link.pruk ?? prukOf(told, service))?.key;
  return service && pruk
    ? rootKey({ plane: service.plane, pruk, rsc: service.rsc, nonce1, nonce2 })
    : undefined;
}

/** A command brings the inputs of the key that protects it, so it is read before it can be verified. */
export function previewCommand(body: Buffer): SignallingOf<'security-mode-command'> | undefined {
  const decoded = decodeSignalling(withoutCommandMacI(body));
  return decoded.ok && decoded.message.type === 'security-mode-command' ? decoded.message : undefined;
}

/** Only the USIM can tell the key of a command with a GPI. */
export const awaitsUsim = (link: Link, { gpi }: SignallingOf<'security-mode-command'>): boolean =>
  link.role === 'remote' && gpi !== undefined && !answerTo(link, gpi)?.pruk;

export function keysOf(
  link: Link,
  command: SignallingOf<'security-mode-command'>,
  told: Told,
): LinkKeys | undefined {
  const { algorithms, nonce2, sessionIdLsb = '00' } = command;
  const { rekeying, role } = link;
  const { nonce1, sessionIdMsb = '00' } = (rekeying ?? link).request?.message ?? {};
  if (algorithms.integrity === 'NULL' || !nonce1 || !nonce2) return undefined;
  if (awaitsUsim(link, command)) return undefined;
  // TS 24.554 7.2.11.3: only a re-keying that the remote UE asks for gives a new root key.
  const isReversed = rekeying?.isByUe === (role === 'relay');
  const root = isReversed ? link.keys?.root : rootOf(link, (rekeying ?? link).keying, nonce1, nonce2, told);
  if (!root) return undefined;
  const sessionKey = deriveSessionKey(root, nonce1, nonce2);
  return { ...securityContext(sessionKey, sessionIdMsb + sessionIdLsb, algorithms), root, isReversed };
}
