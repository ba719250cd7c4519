import type { DiscoveryMessage } from '../tester/observe/kinds.js';
import type { Flaw, Peer } from '../tester/peers/identities.js';
import { discoverRelay, offerService, sendDiscovery } from '../tester/routines/discovery.js';
import type { Request, Service } from '../tester/routines/upper-layer.js';
import { check, orWithTable, stimulus } from './define.js';
import type { StepDefinition, Table } from './definition.js';
import { optionsOf } from './tables.js';

const MESSAGE_FIELDS = {
  'user info': 'userInfo',
  'relay UE ID': 'relayUeId',
  'target user info': 'targetUserInfo',
  'target group info': 'targetGroupInfo',
} as const;

export const DISCOVERY_STEPS: StepDefinition[] = [
  stimulus(
    '(when )the upper layer starts {request}',
    'An application asks for a procedure.',
    (tester, request: Request) => tester.upper.start(request),
  ),
  stimulus(
    '(when )the upper layer stops {request}',
    'An application withdraws its request.',
    (tester, request: Request) => tester.upper.stop(request),
  ),
  ...orWithTable(
    stimulus(
      '(when ){peer} sends a {discovery} for {service}{flaw}',
      'A peer sends one discovery message.',
      (
        tester,
        peer: Peer,
        message: DiscoveryMessage,
        service: Service,
        flaw: Flaw | undefined,
        table: Table = [],
      ) =>
        sendDiscovery(tester, peer, {
          message,
          code: tester.upper.codeOf(service),
          flaw,
          ...optionsOf(table, MESSAGE_FIELDS),
        }),
    ),
    `The same, with any of: ${Object.keys(MESSAGE_FIELDS).join(', ')}.`,
  ),
  check(
    'the UE offers {service}',
    'A 5G relay announces the service or, if it cannot, answers a solicitation.',
    offerService,
  ),
  check(
    'the UE has discovered {peer} for {service}',
    'A 5G remote UE finds the relay by monitoring or, if it cannot, by solicitation.',
    discoverRelay,
  ),
];
