import type { StimulusArgs } from '../../../adapters/contract/primitives.js';
import type { Fault } from '../../fault.js';
import { onStimulus, wrap } from '../../hooks.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { changeEvent, dropEvent, LINK_ENDS, onBearers, onLife, published as fault } from './hooks.js';

const overlooking = (what: StimulusArgs<'link-indication'>['what']) => (ue: ReferenceUe) =>
  onStimulus(ue, (stimulus, pass) => {
    if (stimulus.name !== 'link-indication' || stimulus.args.what !== what) pass(stimulus);
  });

/** The lower layers keep what they were first told of one thing. */
const freezing = (key: 'flows' | 'userPlaneKeys' | 'src') => (ue: ReferenceUe) =>
  onLife(ue, ({ lowerLayers }) => {
    let first: ReturnType<typeof lowerLayers.state> | undefined;
    wrap(lowerLayers, 'state', (state) => ({ ...state(), [key]: (first ??= state())[key] }));
  });

export const LOWER_LAYER_FAULTS: Fault[] = [
  fault(
    'radio-link-failure-overlooked',
    'LNK-60',
    'Keeps a link whose radio link has failed',
    overlooking('radio-link-failure'),
  ),
  fault(
    'rrc-release-overlooked',
    'LNK-60',
    'Keeps a link after a PC5-RRC release',
    overlooking('rrc-release'),
  ),
  fault(
    'poor-relay-overlooked',
    'LNK-55',
    'Stays with a relay that its lower layers find too poor',
    overlooking('poor-relay'),
  ),
  fault(
    'release-wish-overlooked',
    'LNK-61',
    'Keeps a link that its lower layers want released',
    overlooking('release-wanted'),
  ),
  fault(
    'release-wish-kept-local',
    'LNK-61',
    'Does not tell the peer of a release that its lower layers want',
    (ue) =>
      onLife(ue, (life) =>
        wrap(life, 'onIndication', (onIndication, what) =>
          onIndication(what === 'release-wanted' ? 'rrc-release' : what),
        ),
      ),
  ),
  fault('lower-layers-not-told', 'LNK-71', 'Gives its lower layers nothing for a link', (ue) =>
    dropEvent(ue, 'link-state'),
  ),
  fault('lower-layers-first-flows', 'LNK-71', 'Tells its lower layers of no later flow', freezing('flows')),
  fault(
    'lower-layers-first-keys',
    'LNK-71',
    'Leaves the user plane under the old keys',
    freezing('userPlaneKeys'),
  ),
  fault(
    'lower-layers-first-id',
    'LNK-71',
    'Leaves its old layer-2 ID with the lower layers',
    freezing('src'),
  ),
  fault('one-link-identifier', 'LNK-71', 'Gives every link the same PC5 link identifier', (ue) =>
    changeEvent(ue, 'link-state', () => ({ link: 1 })),
  ),
  fault('lower-layers-no-emergency', 'LNK-71', 'Does not tell its lower layers of an emergency', (ue) =>
    changeEvent(ue, 'link-state', () => ({ emergency: undefined })),
  ),
  fault('lower-layers-never-cleared', 'LNK-72', 'Leaves every link with its lower layers', (ue) =>
    dropEvent(ue, 'link-cleared'),
  ),
  fault(
    'failed-attempt-keeps-keys',
    'LNK-72',
    'Leaves the keys of a failed attempt with its lower layers',
    (ue) => {
      const established = new WeakSet<object>();
      onLife(ue, ({ bearers }) => void established.add(bearers));
      onBearers(ue, LINK_ENDS, (bearers) =>
        wrap(bearers, 'clear', (clear) => (established.has(bearers) ? clear() : undefined)),
      );
    },
  ),
];
