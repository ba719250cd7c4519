import { hasTrait } from '../../profile/edition.js';
import { peerNamed } from '../../tester/peers/identities.js';
import type { WalkContext } from './scene.js';

// What a peer of either role does on an established 5G link, in an edition that has the link procedures.

const INCOMPREHENSIBLE = [4, 6].map((type) => `with an unknown type ${type} IE that requires comprehension`);
const IGNORED = [
  'with no octets at all',
  'with message type 0',
  'with bit 7 of its message type set',
  'with bit 8 of its message type set',
  'cut after its message type',
  'cut inside its mandatory part',
  ...INCOMPREHENSIBLE,
];
const PASSED_OVER = ['with unknown IEs', 'with a bad optional IE'];
const STRAYS = [
  'link accept',
  'link reject',
  'security mode command',
  'security mode complete',
  'security mode reject',
  'keepalive response',
  'modification accept',
  'release accept',
  'rekeying response',
];

/** What else a peer may send on a link, in a form that has to be ignored. */
const SPOILED = [
  ...[
    'releases the link with cause 2',
    'asks for a QoS flow with PQI 61',
    'asks for an identifier update',
    'asks for re-keying',
  ],
  ...['accept', 'ack', 'reject'].map((answer) => `sends an identifier update ${answer} out of turn`),
  ...['keepalive response', 'modification reject', 'release accept'].map(
    (answer) => `sends a ${answer} out of turn`,
  ),
].flatMap((what) => ['cut inside its mandatory part', ...INCOMPREHENSIBLE].map((how) => `${what}, ${how}`));

/** The errors for which a complete, an accept or a reject is ignored. */
const SPOILED_SETUP = ['cut after its message type', ...INCOMPREHENSIBLE];

/** One of these by how far the walk has come, which leaves the dice to the other moves. */
function inTurn({ walker }: WalkContext, choices: string[]): string {
  return choices[walker.tester.timeline.trace.length % choices.length] ?? '';
}

/** Now and then, a message of the establishment first comes in a form that has to be ignored. */
export async function spoilFirst(context: WalkContext, step: string): Promise<void> {
  const how = inTurn(context, [...SPOILED_SETUP, ...Array<string>(10).fill('')]);
  if (how && hasLinkProcedures(context)) await context.walker.take(`${step}, ${how}`);
}

/** The blemishes that a link request or a command is taken with. */
export const BLEMISHES = [
  ...PASSED_OVER,
  'with each optional IE repeated',
  'with an IE out of sequence',
  'with spare bits set',
];

export const hasLinkProcedures = ({ walker }: WalkContext): boolean =>
  hasTrait(walker.tester.context.edition, 'linkProcedures');

const some = ({ dice }: WalkContext, moves: string[][], all: boolean): string[] =>
  dice
    .shuffled(moves)
    .slice(0, all ? moves.length : Number(dice.chance(0.3)))
    .flat();

/** Messages that change nothing, each followed by a sign that the link still works. */
export async function misleadOnLink(context: WalkContext, peer: string, all: boolean): Promise<void> {
  if (!hasLinkProcedures(context)) return;
  const next = `${peer} sends its next keepalive request`;
  const isSecured = context.walker.tester.peers.find(peerNamed(peer))?.link.keys !== undefined;
  const moves = [
    ...IGNORED.map((how) => [`${next}, ${how}`]),
    ...STRAYS.map((message) => [`${peer} sends a ${message} out of turn`]),
    [next, `${peer} replays its last signalling PDU`],
    [`${next}, held back until after its next PDU`, next],
    ...(isSecured ? [[`${next}, forged under the COUNT of its next PDU`]] : []),
  ];
  const steps = some(
    context,
    moves.map((move) => [...move, next]),
    all,
  );
  for (const step of steps) await context.walker.take(step);
  for (let left = all ? 4 : Math.min(steps.length, 1); left > 0; left--) {
    await context.walker.take(`${peer} ${inTurn(context, SPOILED)}`);
    await context.walker.take(next);
  }
}

/** One procedure after another, each with the time to end. */
export async function exerciseLink(context: WalkContext, peer: string, all: boolean): Promise<void> {
  if (!hasLinkProcedures(context)) return;
  const { walker, ics, dice } = context;
  const blemish = inTurn(context, ['', '', ', with unknown IEs']);
  const until = (event: string): string => `the tester waits for ${event} to ${peer}`;
  const moves = [
    [`${peer} sends its next keepalive request, ${dice.pick(PASSED_OVER)}`],
    [
      `${peer} asks for an identifier update${dice.pick([blemish, ', with a new application layer ID'])}`,
      until('an identifier update accept'),
    ],
    [`${peer} asks for re-keying${blemish}`, until('a security mode command'), until('a rekeying response')],
    ...(ics.link_refresh
      ? ['identifiers', 'keys'].map((what) => [`the UE is due for new ${what}`, 'the response time passes'])
      : []),
    ...(ics.user_info_change && dice.chance(0.3)
      ? [
          [
            `the upper layer gives the links application layer ID ${dice.between(1, 2 ** 31)}`,
            'the response time passes',
          ],
        ]
      : []),
  ];
  const settled = moves.map((steps) => [
    'the response time passes',
    ...steps,
    'the response time passes',
    `${peer} sends its next keepalive request`,
  ]);
  for (const step of some(context, settled, all)) await walker.take(step);
}

/** Now and then the radio link goes before the peer does. */
export async function loseRadioLink({ walker, ics, dice }: WalkContext, peer: string): Promise<void> {
  if (!ics.link_indications || !dice.chance(0.2)) return;
  const what = dice.pick(['a radio link failure with', 'a PC5-RRC release by']);
  await walker.take(`the lower layers report ${what} ${peer}`);
  await walker.take('the response time passes');
  await walker.take(`${peer} sends its next keepalive request`);
}

/** A remote UE's flow, from its beginning to its end. */
export async function changeFlow({ walker, ics, dice }: WalkContext, all: boolean): Promise<void> {
  if (!ics.flow_changes || !dice.chance(all ? 0.5 : 0.1)) return;
  const [pqi, newPqi] = dice.shuffled([55, 56, 57, 58, 59, 61]);
  const steps = [
    `application A asks for a QoS flow with PQI ${pqi}`,
    ...['joins', 'leaves']
      .slice(0, dice.between(0, 2))
      .map((verb) => `application B ${verb} the flow with PQI ${pqi}`),
    `application A needs PQI ${newPqi} on the flow with PQI ${pqi}`,
    `no application needs the flow with PQI ${newPqi}`,
  ];
  for (const step of steps) {
    await walker.take('the response time passes');
    await walker.take(step);
  }
}
