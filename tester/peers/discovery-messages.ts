import type { Frame } from '../../adapters/contract/frame.js';
import { encodeAccessInfo } from '../../pc5/access-info.js';
import { decodeLteDiscovery, encodeLteDiscovery, type LteDiscovery } from '../../pc5/lte-discovery.js';
import { discoveryMic, type MicScheme } from '../../pc5/mic.js';
import { decodeNrDiscovery, encodeNrDiscovery, type NrDiscovery } from '../../pc5/nr-discovery.js';
import { toHex } from '../../pc5/octets.js';
import { counterLsb } from '../../pc5/utc-counter.js';
import { lteFields } from '../observe/discovery.js';
import type { DiscoveryMessage } from '../observe/kinds.js';
import { HOME_PLMN } from '../facts/facts.js';
import { groupUserInfoOf } from '../facts/policies.js';
import { testValue } from '../facts/test-keys.js';
import { counterAt, type CaseContext } from '../case-context.js';
import type { Outgoing } from '../timeline.js';
import { merged } from '../../support/merged.js';
import type { Flaw, Peer } from './identities.js';
import { spoilDiscovery, UNKNOWN_IES } from './spoil.js';

export interface DiscoveryContents {
  message: DiscoveryMessage;
  code: string;
  userInfo?: string;
  relayUeId?: string;
  targetUserInfo?: string;
  targetGroupInfo?: string;
  /** 5G: by default the configured destination for discovery. */
  dst?: string;
  flaw?: Flaw;
}

/** With no DUIK the MIC stays as it is: random. A wrong one is off by its last bit. */
export function signed(
  context: CaseContext,
  scheme: MicScheme,
  bytes: Buffer,
  rsc: string,
  flaw?: Flaw,
): Buffer {
  const duik = context.environment.duik(rsc);
  if (!duik) return bytes;
  const result = scheme.sign(bytes, duik, counterAt(context));
  if (flaw !== 'with a wrong MIC') return result;
  const last = result.findLastIndex((octet, index) => octet !== bytes[index]);
  return result.fill(result.readUInt8(last) ^ 1, last, last + 1);
}

function lteBytes(context: CaseContext, peer: Peer, contents: DiscoveryContents, common: Common): Buffer {
  const { message, code, relayUeId, targetUserInfo, targetGroupInfo } = contents;
  const groupUserInfo = groupUserInfoOf(context.environment.facts, code);
  return encodeLteDiscovery(
    merged(common, {
      utcCounterLsb: counterLsb(common.utcCounterLsb, 8),
      rsc: code,
      groupId: code,
      ueId: peer.id,
      relayUeId: message === 'relay solicitation' ? relayUeId : peer.id,
      status: '80',
      // A group solicitation needs one target. Unless the case gives it, it is the UE.
      targetUserInfo: targetGroupInfo ? undefined : (targetUserInfo ?? groupUserInfo ?? peer.userInfo),
      targetGroupInfo,
    }) as LteDiscovery,
  );
}

function nrBytes(
  context: CaseContext,
  { code, targetUserInfo, flaw }: DiscoveryContents,
  common: Common,
): Buffer {
  const { layer, ncgi } = context.environment.facts;
  const message = merged(common, {
    rsc: code,
    status: '01',
    targetUserInfo,
    ...(layer === 2 && { ncgi, rrcContainer: encodeAccessInfo(HOME_PLMN, ncgi) }),
  });
  const more = flaw === 'with unknown IEs' ? toHex(UNKNOWN_IES) : '';
  return signed(context, discoveryMic, encodeNrDiscovery(message as NrDiscovery, more), code, flaw);
}

interface Common {
  type: string;
  userInfo: string;
  mic: string;
  utcCounterLsb: number;
}

export function discoveryFrom(context: CaseContext, peer: Peer, contents: DiscoveryContents): Outgoing {
  const { rat, discoveryDst } = context.environment.facts;
  const common = {
    type: contents.message.replace(' ', '-'),
    userInfo: contents.userInfo ?? peer.userInfo,
    mic: testValue(context.seed, `MIC ${peer.name}`, 4),
    utcCounterLsb: counterAt(context),
  };
  const bytes = spoilDiscovery(
    rat === 'lte' ? lteBytes(context, peer, contents, common) : nrBytes(context, contents, common),
    contents.flaw,
  );
  const decoded = rat === 'lte' ? decodeLteDiscovery(bytes) : decodeNrDiscovery(bytes);
  const fields = decoded.ok ? decoded.fields : [];
  const addresses = rat === 'nr' && { src: peer.id, dst: contents.dst ?? discoveryDst };
  const args: Frame = { rat, channel: 'discovery', hex: toHex(bytes), ...addresses };
  return {
    stimulus: { port: 'pc5', name: 'frame', args },
    label: [contents.message, contents.flaw].filter(Boolean).join(', '),
    peer: peer.name,
    fields: rat === 'lte' && decoded.ok ? lteFields(fields, context) : fields,
    ...(!decoded.ok && { malformed: decoded.reason }),
  };
}
