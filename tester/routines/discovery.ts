import { CheckFailed } from '../exceptions.js';
import { describe, fieldOf, type Observation } from '../observation.js';
import { discoveryFrom, type DiscoveryContents } from '../peers/discovery-messages.js';
import { peerNamed, type Peer } from '../peers/identities.js';
import { mismatches, type Template } from '../template.js';
import { merged } from '../../support/merged.js';
import type { Tester } from '../tester.js';
import type { Service } from './upper-layer.js';

/** It solicits a relay that only answers, and has no other part in a case. */
const SCOUT = peerNamed('remote UE D');

const CHANGING_FIELDS = ['MIC', 'UTC counter LSB', 'UTC counter'];

/** The source of the UE's last such discovery message: for the code if there is one, or else for any. */
function discoverySource(tester: Tester, kinds: Template['kinds'], code?: string): string | undefined {
  const { observations } = tester.timeline;
  const isSuch = ({ kind }: Observation): boolean => kind !== undefined && kinds.includes(kind);
  const last =
    observations.findLast((seen) => seen.code === code && isSuch(seen)) ?? observations.findLast(isSuch);
  return last && fieldOf(last, 'source layer-2 ID')?.value;
}

export function relayAddress(tester: Tester, code?: string): string | undefined {
  return discoverySource(tester, ['relay announcement', 'relay response'], code);
}

export function sendDiscovery(tester: Tester, peer: Peer, contents: DiscoveryContents): Promise<void> {
  const { message, code, userInfo = peer.userInfo } = contents;
  const dst =
    message === 'relay response' ? discoverySource(tester, ['relay solicitation'], code) : undefined;
  tester.upper.noteOffer(code, peer.name);
  return tester.stimulate(
    [discoveryFrom(tester.context, peer, merged(contents, { dst }))],
    [code, peer.name, userInfo],
  );
}

/** Has a 5G relay make a service known, by whichever model its ICS claims. */
export async function offerService(tester: Tester, service: Service): Promise<void> {
  const code = tester.upper.codeOf(service);
  if (tester.context.ics.nr_announcing) {
    await tester.upper.startAfresh({ procedure: 'relay-announcing', service });
    await tester.check.some({ kinds: ['relay announcement'], code }, 'stimulus');
  } else {
    await tester.upper.startAfresh({ procedure: 'relay-discoveree', service });
    const solicit = (): Promise<void> =>
      sendDiscovery(tester, SCOUT, { message: 'relay solicitation', code });
    await tester.check.provoke({ kinds: ['relay response'], code }, solicit);
  }
}

/** Has a 5G remote UE find a relay, by whichever model its ICS claims. */
export async function discoverRelay(tester: Tester, relay: Peer, service: Service): Promise<void> {
  const code = tester.upper.codeOf(service);
  const monitors = tester.context.ics.nr_monitoring;
  await tester.upper.startAfresh({ procedure: monitors ? 'relay-monitoring' : 'relay-discoverer', service });
  if (!monitors) await tester.check.some({ kinds: ['relay solicitation'], code }, 'stimulus');
  const message = monitors ? 'relay announcement' : 'relay response';
  const report: Template = { kinds: ['discovery report'], code, subject: relay.userInfo };
  await tester.check.provoke(report, () => sendDiscovery(tester, relay, { message, code }));
}

export async function expectRepetition(tester: Tester, template: Template, periods: number): Promise<void> {
  const [first, ...later] = await tester.check.repeated(template, periods);
  const lasting = first?.fields.filter(({ name }) => !CHANGING_FIELDS.includes(name)) ?? [];
  const fields = lasting.map(({ name, value }) => ({ name, values: [value], negated: false }));
  const changes = (observation: Observation): ReturnType<typeof mismatches> =>
    mismatches({ ...template, fields }, observation);
  const observation = later.find((seen) => changes(seen).length > 0);
  if (observation)
    throw new CheckFailed(`${describe(observation)}, unlike the first`, {
      observation,
      mismatches: changes(observation),
    });
}
