import { fromHex, toHex } from '../../../pc5/octets.js';
import { TIMERS, type TimedType } from '../../../pc5/signalling/timers.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { LinkLife } from '../../ue/procedures/link-life.js';
import { onLife, published as fault } from './hooks.js';

// What is right on a new link, and wrong once it has had new identifiers or keys.

type Change = 'update' | 'rekeying';

const WORDS = { update: 'an identifier update', rekeying: 'a re-keying' };

/** Alters a link each time that it has been through this change. */
const after =
  (change: Change, alter: (life: LinkLife) => void): Fault['alter'] =>
  (ue) =>
    onLife(ue, (life) => {
      if (change === 'update')
        wrap(life.update, 'take', (take, ...identifiers) => {
          take(...identifiers);
          alter(life);
        });
      else
        wrap(life.rekeying, 'forgetOldKeys', (forget) => {
          forget();
          alter(life);
        });
    });

const sendsOnce = (type: TimedType, change: Change, requirement: string): Fault =>
  fault(
    `no-${TIMERS[type].name.toLowerCase()}-after-${change}`,
    requirement,
    `Retransmits nothing under ${TIMERS[type].name} after ${WORDS[change]}`,
    after(change, ({ bearers }) =>
      wrap(bearers, 'ask', (ask, body, giveUp, lcid, times) =>
        ask(body, giveUp, lcid, body.type === type ? 0 : times),
      ),
    ),
  );

const forgetsKeepalive = (change: Change): Fault[] => [
  fault(
    `stale-keepalive-after-${change}`,
    'LNK-38',
    `Forgets the counter that it last answered at ${WORDS[change]}`,
    after(change, ({ keepalive }) => (keepalive['answered'] = 0)),
  ),
  fault(
    `t5086-lost-at-${change}`,
    'LNK-39',
    `Forgets its peer’s maximum inactivity period at ${WORDS[change]}`,
    after(change, ({ keepalive }) => {
      keepalive.inactivityMs = undefined;
      keepalive.stop();
    }),
  ),
];

export const LINK_HISTORY_FAULTS: Fault[] = [
  ...forgetsKeepalive('update'),
  ...forgetsKeepalive('rekeying'),
  sendsOnce('identifier-update-request', 'update', 'LNK-50'),
  sendsOnce('release-request', 'update', 'LNK-41'),
  sendsOnce('rekeying-request', 'rekeying', 'LNK-53'),
  sendsOnce('modification-request', 'rekeying', 'LNK-45'),
  sendsOnce('security-mode-command', 'rekeying', 'LNK-33'),
  fault(
    'keepalive-counter-reset-at-update',
    'LNK-40',
    'Counts from zero under new identifiers',
    after('update', ({ keepalive }) => (keepalive.counter = 0)),
  ),
  fault(
    'conflict-missed-after-update',
    'LNK-27',
    'Sees no conflict with the layer-2 ID that an identifier update has brought',
    ({ relayLinks }) =>
      wrap(relayLinks, 'onFurtherRequest', (onFurtherRequest, link, request, service) => {
        if (link.life?.update['accept'])
          link.request = { ...link.request, sourceUserInfo: request.sourceUserInfo };
        onFurtherRequest(link, request, service);
      }),
  ),
  fault(
    'replay-taken-after-update',
    'PDC-01',
    'Detects no duplicate under new identifiers',
    after('update', ({ bearers }) => (bearers.isNew = () => true)),
  ),
  fault(
    'forgery-taken-after-rekeying',
    'PDC-02',
    'Overlooks a wrong last bit of the MAC-I under new keys',
    after('rekeying', ({ bearers }) =>
      wrap(bearers, 'open', (open, frame, protection) => {
        const mended = fromHex(frame.hex).map((octet, at, pdu) => octet ^ Number(at === pdu.length - 1));
        return open(frame, protection) ?? open({ ...frame, hex: toHex(mended) }, protection);
      }),
    ),
  ),
  fault(
    'second-rekeying-keeps-old-keys',
    'LNK-51',
    'Deletes its old keys only at the first re-keying',
    after('rekeying', ({ rekeying }) => (rekeying.forgetOldKeys = () => undefined)),
  ),
  fault(
    'refused-flow-forgotten-at-update',
    'LNK-46',
    'Asks for a refused flow again under new identifiers',
    after('update', ({ modification }) => modification['barredUntilMs'].clear()),
  ),
  fault(
    'link-failure-ignored-after-update',
    'LNK-60',
    'Does not know its link by the new layer-2 ID when the lower layers report on it',
    after('update', (life) => (life.onIndication = () => undefined)),
  ),
  fault(
    't5090-stopped-by-rekeying',
    'LNK-62',
    'Stops T5090 at a re-keying',
    after('rekeying', ({ privacy }) => privacy.stop()),
  ),
  fault(
    'lower-layers-untold-after-rekeying',
    'LNK-71',
    'Tells its lower layers of no change after a re-keying',
    after('rekeying', ({ lowerLayers }) => (lowerLayers.tellChanges = () => undefined)),
  ),
];
