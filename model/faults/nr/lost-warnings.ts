import type { Frame } from '../../../adapters/contract/frame.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { RemoteLink } from '../../ue/procedures/remote-link.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { published as fault } from './hooks.js';

// Warnings that are lost because of what else the UE is doing.

const withholds =
  (isBusy: (ue: ReferenceUe) => boolean): Fault['alter'] =>
  (ue) =>
    wrap(ue.warningRelay, 'relay', (relay, hex) => (isBusy(ue) ? undefined : relay(hex)));

const discards =
  (isInTheWay: (link: RemoteLink, frame: Frame) => boolean): Fault['alter'] =>
  ({ warningReception, remoteLinks }) =>
    wrap(warningReception, 'receive', (receive, frame) => {
      if (!remoteLinks.links.some((link) => isInTheWay(link, frame))) receive(frame);
    });

export const LOST_WARNING_FAULTS: Fault[] = [
  fault(
    'warning-lost-when-full',
    'WRN-01',
    'Broadcasts no warning while it has no room for remote UEs',
    withholds(({ context }) => !context.room),
  ),
  fault(
    'warning-lost-in-own-emergency',
    'WRN-01',
    'Broadcasts no warning during its own emergency call',
    withholds(({ nrPermissions }) => nrPermissions.ownEmergency),
  ),
  fault(
    'warning-lost-under-t3346',
    'WRN-01',
    'Broadcasts no warning under NAS congestion control, though it is connected',
    withholds(({ restrictions }) => restrictions.told.mobilityCongestion),
  ),
  fault(
    'segments-lost-while-connecting',
    'WRN-09',
    'Drops the segments that come while it waits for its connection',
    withholds(({ connection }) => connection['waiting'].has('nr')),
  ),
  fault(
    'sib-forwarded-to-old-id',
    'WRN-12',
    'Forwards SIBs to the layer-2 ID that a remote UE had before an identifier update',
    ({ relayLinks }) => {
      const firstIds = new Map<unknown, string>();
      wrap(relayLinks, 'accept', (accept, link) => {
        firstIds.set(link, link.bearers.ends.peerId);
        accept(link);
      });
      wrap(relayLinks, 'connectedAtLayer2', (connected) =>
        connected().map((id) => firstIds.get(relayLinks.links.get(id)) ?? id),
      );
    },
  ),
  fault('no-sib-on-null-link', 'WRN-12', 'Forwards no SIB over a link with no keys', ({ relayLinks }) =>
    wrap(relayLinks, 'connectedAtLayer2', (connected) =>
      connected().filter((id) => relayLinks.links.get(id)?.bearers.security),
    ),
  ),
  fault(
    'warning-lost-during-establishment',
    'WRX-03',
    'Takes no warning while it sets up a link',
    discards(({ state }) => state !== 'established'),
  ),
  fault(
    'warning-lost-with-layer-2-link',
    'WRX-03',
    'Takes no broadcast warning while it has a link at layer 2',
    discards(({ service }) => service.layer === 2),
  ),
  fault(
    'warning-lost-from-own-relay',
    'WRX-03',
    'Takes a broadcast from its own relay for a frame of the link',
    discards(({ bearers }, { src }) => bearers.isAt(src, 'peerId')),
  ),
  fault('warning-lost-after-link', 'WRX-03', 'Stops listening for warnings when a link ends', (ue) =>
    wrap(ue.remoteLinks, 'drop', (drop, link) => {
      drop(link);
      ue.warningReception.receive = () => undefined;
    }),
  ),
];
