import { askForLink, expectTo, sendCommand } from './security-mode.js';
import type { IpVersion } from '../../adapters/contract/values.js';
import { LCID } from '../../pc5/pdcp.js';
import type { Algorithms } from '../../pc5/signalling/security.js';
import { CheckFailed } from '../exceptions.js';
import { describe, fieldOf, type Observation } from '../observation.js';
import type { Kind } from '../observe/kinds.js';
import type { Flaw, Peer } from '../peers/identities.js';
import type { Tester } from '../tester.js';
import { quietMs } from '../timing.js';
import type { Service } from './upper-layer.js';

export { sendCommand };

// What simulated relays do with a remote UE under test.

export function sendAccept(tester: Tester, relay: Peer, flaw?: Flaw): Promise<void> {
  return tester.stimulate([tester.peers.relay(relay).accept(flaw)], [relay.name]);
}

/** What is ciphered with the wrong algorithm may decipher to a message of any type, so the bearer tells it. */
export async function expectNoGarbledComplete(tester: Tester, relay: Peer): Promise<void> {
  await tester.pass(quietMs(tester.context.ixit));
  const isSound = (seen: Observation): boolean =>
    seen.kind === 'security mode reject'
      ? fieldOf(seen, 'ciphered')?.value === 'no'
      : fieldOf(seen, 'MAC-I check')?.value === 'valid' && fieldOf(seen, 'ciphered')?.value === 'yes';
  const observation = tester.check
    .history('stimulus')
    .find(
      (seen) => seen.peer === relay.name && seen.entry.args['lcid'] === LCID.securityMode && !isSound(seen),
    );
  tester.check.closeStimuli();
  if (observation)
    throw new CheckFailed(`${describe(observation)} is no complete under the selected algorithms`, {
      observation,
    });
}

export async function getLinkToRelay(
  tester: Tester,
  relay: Peer,
  service: Service,
  algorithms: Algorithms,
): Promise<void> {
  await askForLink(tester, relay, service);
  await sendCommand(tester, relay, algorithms);
  await expectTo(tester, relay, 'security mode complete');
  await sendAccept(tester, relay);
  await tester.pass(tester.context.ixit.response_time_ms);
}

export async function expectAddressTaken(tester: Tester, relay: Peer, version: IpVersion): Promise<void> {
  const fields = [{ name: 'refusal', values: ['absent'], negated: false }];
  const sent = (kind: Kind): Promise<unknown> =>
    tester.check.some({ kinds: [kind], peer: relay.name, fields }, 'case');
  await sent(version === 'ipv4' ? 'DHCP discover' : 'router solicitation');
  if (version === 'ipv4' && !tester.peers.relay(relay).ip.leased) await sent('DHCP request');
  // Nothing on PC5 shows when the UE has taken the answer in.
  await tester.pass(tester.context.ixit.response_time_ms);
}
