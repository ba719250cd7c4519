import type { IpVersion } from '../../adapters/contract/values.js';
import { CheckFailed, FeatureError, NothingCame } from '../exceptions.js';
import { describe, fieldOf } from '../observation.js';
import type { Flaw, Peer } from '../peers/identities.js';
import { ALLOCATED } from '../peers/ip-client.js';
import { RemotePeer, type Identity } from '../peers/remote-peer.js';
import type { Template } from '../template.js';
import type { Tester } from '../tester.js';
import { relayAddress } from './discovery.js';
import type { Service } from './upper-layer.js';

// What simulated remote UEs do with a relay under test.

export interface LinkAttempt {
  peer: Peer;
  service: Service;
  identity: Identity;
  flaw?: Flaw;
  completesAtOnce?: boolean;
}

export function addRemotePeer(tester: Tester, peer: Peer, ueId: string, rsc: string): RemotePeer {
  const { context, network } = tester;
  return tester.peers.add(new RemotePeer(context, peer, ueId, rsc, () => network.sessions.delegatedPrefixes));
}

export async function requestLink(tester: Tester, attempt: LinkAttempt): Promise<void> {
  const { peer, service, identity, flaw, completesAtOnce = false } = attempt;
  const rsc = tester.upper.codeOf(service);
  const ueId = relayAddress(tester, rsc);
  if (!ueId) throw new FeatureError(`${peer.name} cannot request a link before the UE offers a service`);
  const earlier = tester.peers.find(peer);
  const remote = addRemotePeer(tester, peer, ueId, rsc);
  // The conflict is over the layer-2 ID that the link has now.
  if (earlier && flaw === 'as another user') remote.link.peerId = earlier.link.peerId;
  remote.completesAtOnce = completesAtOnce;
  await tester.stimulate([remote.request(identity, flaw)], [peer.name, rsc]);
}

export async function getLinkFromRelay(tester: Tester, attempt: LinkAttempt): Promise<void> {
  await requestLink(tester, { ...attempt, completesAtOnce: true });
  await tester.check.some({ kinds: ['link accept'], peer: attempt.peer.name }, 'stimulus');
}

export function askForAddress(tester: Tester, peer: Peer, version: IpVersion): Promise<void> {
  return tester.stimulate([tester.peers.remote(peer).ip.askForAddress(version)], [peer.name]);
}

export async function getAddressFromRelay(tester: Tester, peer: Peer, version: IpVersion): Promise<void> {
  const allocation: Template = {
    kinds: [version === 'ipv4' ? 'DHCP ack' : 'router advertisement'],
    peer: peer.name,
    fields: [{ name: 'allocation', values: [ALLOCATED[version]], negated: false }],
  };
  // A host asks again, in case the relay was still setting up its session.
  try {
    await tester.check.provoke(allocation, () => askForAddress(tester, peer, version));
  } catch (error) {
    throw (error instanceof NothingCame && refusedOffer(tester, peer)) || error;
  }
}

/** No ack can come after an offer that the host refused, so that offer is the cause. */
function refusedOffer({ check }: Tester, peer: Peer): CheckFailed | undefined {
  const observation = check
    .history('stimulus')
    .find((seen) => seen.peer === peer.name && fieldOf(seen, 'refusal'));
  const reason = observation && fieldOf(observation, 'refusal')?.value;
  return (
    observation &&
    new CheckFailed(`${describe(observation)}, which a host refuses: ${reason}`, { observation })
  );
}
