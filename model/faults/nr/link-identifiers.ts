import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Fault } from '../../fault.js';
import { wrap } from '../../hooks.js';
import type { PrivacyTimer } from '../../ue/procedures/privacy-timer.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import {
  changeEvent,
  changePolicy,
  changeSignalling,
  onBearers,
  onLife,
  published as fault,
} from './hooks.js';

const timing = (alter: (privacy: PrivacyTimer) => void) => (ue: ReferenceUe) =>
  onLife(ue, ({ privacy }) => alter(privacy));

export const LINK_IDENTIFIER_FAULTS: Fault[] = [
  fault(
    'relay-keeps-link-under-old-id',
    'LNK-47',
    'Never frees a link whose peer has changed its layer-2 ID',
    (ue) => onLife(ue, ({ owner }) => delete owner.onNewPeerId),
  ),
  fault(
    'relay-authorised-at-any-layer',
    'LNK-26',
    'Relays at one layer with the authorisation for the other',
    ({ nrPermissions }) => wrap(nrPermissions, 'isRelayHere', (isRelayHere) => isRelayHere()),
  ),
  fault(
    'remote-authorised-at-any-layer',
    'LNK-70',
    'Uses a relay of one layer with the authorisation for the other',
    (ue) => {
      ue.remoteLinks.selection.isAuthorised = () => ue.context.provisioned('nr').remoteLayers.length > 0;
    },
  ),
  fault(
    'second-update-under-t5082',
    'LNK-50',
    'Asks for another identifier update while one is under way',
    (ue) =>
      onLife(ue, (life) => {
        life.mayRefresh = () => !life.rekeying.isRunning;
      }),
  ),
  fault('t5090-long', 'LNK-62', 'Its T5090 runs for twice its time', (ue) =>
    changePolicy(ue, ({ privacyTimerMs }) => ({ privacyTimerMs: privacyTimerMs && 2 * privacyTimerMs })),
  ),
  fault(
    't5090-once',
    'LNK-62',
    'Does not start T5090 again after an update',
    timing((privacy) => {
      let starts = 0;
      wrap(privacy, 'restart', (restart, ms) =>
        ms !== undefined || starts++ === 0 ? restart(ms) : privacy.stop(),
      );
    }),
  ),
  fault('t5090-outlives-link', 'LNK-62', 'Does not stop T5090 at a release', (ue) =>
    onLife(ue, (life) => wrap(life, 'stop', () => life.keepalive.stop())),
  ),
  fault('user-info-kept-back', 'LNK-63', 'Leaves its new application layer ID out of the request', (ue) =>
    changeSignalling(ue, 'identifier-update-request', () => ({ sourceUserInfo: undefined })),
  ),
  fault('user-info-without-address', 'LNK-63', 'Keeps its address with a new application layer ID', (ue) =>
    changeSignalling(ue, 'identifier-update-request', () => ({ sourceAddress: undefined })),
  ),
  fault(
    'user-info-lost-in-crossing',
    'LNK-63',
    'Leaves its new application layer ID out of the accept',
    (ue) => changeSignalling(ue, 'identifier-update-accept', () => ({ sourceUserInfo: undefined })),
  ),
  fault('update-takes-any-id', 'LNK-64', 'Lets a remote UE take the layer-2 ID of another', (ue) =>
    onLife(ue, ({ owner }) => (owner.hasOtherPeer = undefined)),
  ),
  fault(
    'update-conflict-cause-111',
    'LNK-64',
    'Gives no reason for rejecting a layer-2 ID that is taken',
    (ue) => changeSignalling(ue, 'identifier-update-reject', () => ({ cause: CAUSE.protocolError })),
  ),
  fault(
    'links-unauthorised',
    'LNK-70',
    'Asks a relay that it once found for a link, with no authorisation',
    ({ remoteLinks }) => wrap(remoteLinks.selection, 'isAuthorised', () => true),
  ),
  fault('one-id-for-all-links', 'LNK-70', 'Asks for a second link from the layer-2 ID of its first', (ue) =>
    onBearers(
      ue,
      ['remote'],
      ({ ends }) => (ends.ownId = ue.remoteLinks.links[0]?.bearers.ends.ownId ?? ends.ownId),
    ),
  ),
  fault('key-request-without-hplmn', 'LNK-74', 'Passes on a 64-bit PRUK ID without its home network', (ue) =>
    changeEvent(ue, 'key-request', () => ({ hplmn: undefined })),
  ),
  fault('report-with-short-mnc', 'LNK-74', 'Reports only two digits of the remote UE’s MNC', (ue) =>
    changeEvent(ue, 'remote-ue-report', ({ hplmn }) => ({ hplmn: hplmn?.slice(0, 5) })),
  ),
  fault('request-without-hplmn', 'LNK-73', 'Names no home network with a 64-bit PRUK ID', (ue) =>
    changeSignalling(ue, 'establishment-request', () => ({ hplmnId: undefined })),
  ),
  fault(
    'rekeying-hplmn-unswapped',
    'LNK-73',
    'Writes the digits of its HPLMN in plain order in a rekeying request',
    (ue) =>
      changeSignalling(ue, 'rekeying-request', ({ hplmnId }) => ({
        hplmnId: hplmnId?.replace(/(.)(.)/g, '$2$1'),
      })),
  ),
];
