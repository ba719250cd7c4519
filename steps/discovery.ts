import { TIMERS } from '../pc5/signalling/timers.js';
import { octets } from '../tester/facts/fact-values.js';
import type { Tester } from '../tester/tester.js';
import type { DiscoveryMessage } from '../tester/observe/kinds.js';
import type { Flaw, Peer } from '../tester/peers/identities.js';
import { discoverRelay, offerService, sendDiscovery } from '../tester/routines/discovery.js';
import { offer, offerUntilAsked, offerUntilGivenUp } from '../tester/routines/reselection.js';
import type { Request, Service } from '../tester/routines/upper-layer.js';
import { Then, When } from './define.js';
import type { Table } from './definition.js';
import { lintRows, optionsOf } from './tables.js';

const MESSAGE_FIELDS = {
  'user info': ['userInfo', octets(6)],
  'relay UE ID': ['relayUeId', octets(3)],
  'target user info': ['targetUserInfo', octets(6)],
  'target group info': ['targetGroupInfo', octets(3)],
} as const;

function send(
  tester: Tester,
  peer: Peer,
  message: DiscoveryMessage,
  service: Service,
  flaw: Flaw | undefined,
  table: Table = [],
): Promise<void> {
  return sendDiscovery(tester, peer, {
    message,
    code: tester.upper.codeOf(service),
    flaw,
    ...optionsOf(table, MESSAGE_FIELDS),
  });
}

When(
  '(when )the upper layer starts {request}',
  { description: 'An application asks for a procedure.' },
  (tester, request: Request) => tester.upper.start(request),
);

When(
  '(when )the upper layer stops {request}',
  { description: 'An application withdraws its request.' },
  (tester, request: Request) => tester.upper.stop(request),
);

When(
  '(when ){peer} sends a {discovery} for {service}{flaw}',
  { description: 'A peer sends one discovery message.' },
  send,
);

When(
  '(when ){peer} sends a {discovery} for {service}{flaw} with:',
  {
    description: `The same, with any of: ${Object.keys(MESSAGE_FIELDS).join(', ')}.`,
    lint: lintRows(MESSAGE_FIELDS),
  },
  send,
);

Then(
  'the UE offers {service}',
  { description: 'A 5G relay announces the service or, if it cannot, answers a solicitation.' },
  offerService,
);

Then(
  'the UE has discovered {peer} for {service}',
  { description: 'A 5G remote UE finds the relay by monitoring or, if it cannot, by solicitation.' },
  discoverRelay,
);

When(
  '(when ){peer} offers {service}',
  { description: 'A 5G relay sends one announcement or, to a UE that cannot monitor, one response.' },
  offer,
);

Then(
  '{peer} offers {service} until the UE asks it for a link',
  { description: 'The same every period, and the relay gets a link request.' },
  offerUntilAsked,
);

Then(
  '{peer} offers {service} until the UE gives up on {peer} and asks it for a link',
  {
    description: 'The same, for as long as the UE goes on retransmitting to the other relay.',
    waitMs: () => 2 * TIMERS['establishment-request'].ms,
  },
  offerUntilGivenUp,
);
