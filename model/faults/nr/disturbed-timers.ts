import type { SignallingType } from '../../../pc5/signalling/messages.js';
import { TIMERS, type TimedType } from '../../../pc5/signalling/timers.js';
import type { Bearers } from '../../ue/procedures/bearers.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import { LINK_ENDS, onBearers, published as fault } from './hooks.js';

// A retransmission timer that is stopped or restarted by something that is no answer.

type Trigger = (bearers: Bearers, then: () => void) => void;
type Effect = (bearers: Bearers, type: TimedType) => () => void;

const onMessage =
  (type: SignallingType): Trigger =>
  (bearers, then) =>
    wrap(bearers, 'decode', (decode, sdu) => {
      const decoded = decode(sdu);
      if (decoded.ok && decoded.message.type === type) then();
      return decoded;
    });

const onData: Trigger = (bearers, then) =>
  wrap(bearers, 'readPacket', (readPacket, frame) => {
    then();
    return readPacket(frame);
  });

const stopping: Effect =
  ({ timers }, type) =>
  () =>
    timers.stop(type);

const restarting: Effect = ({ timers }, type) => {
  let restart = (): void => undefined;
  wrap(timers, 'start', (start, started, send, ...rest) => {
    if (started === type)
      restart = () => {
        let calls = 0;
        start(type, () => calls++ > 0 && send(), ...rest);
      };
    start(started, send, ...rest);
  });
  return () => timers.isRunning(type) && restart();
};

const MISTAKES = {
  'stopped-by-keepalive': ['Stops', 'a keepalive request', stopping, onMessage('keepalive-request')],
  'restarted-by-keepalive': ['Restarts', 'a keepalive request', restarting, onMessage('keepalive-request')],
  'stopped-by-stray': ['Stops', 'a stray keepalive response', stopping, onMessage('keepalive-response')],
  'stopped-by-data': ['Stops', 'user data', stopping, onData],
  'stopped-by-flow': ['Stops', 'a modification request', stopping, onMessage('modification-request')],
} as const;

type Mistake = keyof typeof MISTAKES;

/** With the mistakes that it cannot make: a modification request does stop T5081, and a released link has no traffic. */
const TIMED: [TimedType, string, Mistake[]][] = [
  ['modification-request', 'LNK-45', ['stopped-by-flow']],
  ['release-request', 'LNK-41', ['stopped-by-data', 'stopped-by-flow']],
  ['identifier-update-accept', 'LNK-48', []],
  ['identifier-update-request', 'LNK-50', []],
  ['rekeying-request', 'LNK-53', []],
];

export const DISTURBED_TIMER_FAULTS: Fault[] = TIMED.flatMap(([type, requirement, except]) =>
  Object.entries(MISTAKES)
    .filter(([mistake]) => !except.includes(mistake as Mistake))
    .map(([mistake, [verb, cause, effect, trigger]]) => {
      const { name } = TIMERS[type];
      return fault(`${name.toLowerCase()}-${mistake}`, requirement, `${verb} ${name} at ${cause}`, (ue) =>
        onBearers(ue, LINK_ENDS, (bearers) => trigger(bearers, effect(bearers, type))),
      );
    }),
);
