import { AUTHORISATION_MONITORS } from './discovery/authorisation.js';
import { LTE_GROUP_MONITORS } from './discovery/lte-group.js';
import { LTE_RELAY_MONITORS } from './discovery/lte-relay.js';
import { MCPTT_MONITORS } from './discovery/mcptt.js';
import { NR_AUTHORISATION_MONITORS } from './discovery/nr-authorisation.js';
import { NR_DISCOVERY_MONITORS } from './discovery/nr-relay.js';
import type { Monitor } from './engine/clause.js';
import { ALGORITHM_MONITORS } from './links/algorithms.js';
import { ERROR_MONITORS } from './links/errors.js';
import { LOWER_LAYER_MONITORS } from './links/lower-layers.js';
import { MODIFICATION_MONITORS } from './links/modification.js';
import { PRIVACY_MONITORS } from './links/privacy.js';
import { REFRESH_MONITORS } from './links/refresh.js';
import { REFUSAL_MONITORS } from './links/refusals.js';
import { RELAY_ACCEPT_MONITORS } from './links/relay-accept.js';
import { RELAY_KEYING_MONITORS } from './links/relay-keying.js';
import { REMOTE_COMMAND_MONITORS } from './links/remote-command.js';
import { REMOTE_REQUEST_MONITORS } from './links/remote-request.js';
import { REQUEST_PRIVACY_MONITORS } from './links/request-privacy.js';
import { RELAY_AUTHENTICATION_MONITORS } from './links/relay-authentication.js';
import { REMOTE_AUTHENTICATION_MONITORS } from './links/remote-authentication.js';
import { RESTRICTION_MONITORS } from './links/restrictions.js';
import { RESELECTION_MONITORS } from './links/reselection.js';
import { SETBACK_MONITORS } from './links/setbacks.js';
import { SUPERVISION_MONITORS } from './links/supervision.js';
import { UPKEEP_MONITORS } from './links/upkeep.js';
import { PROTECTION_MONITORS } from './traffic/protection.js';
import { DISCARD_MONITORS } from './traffic/discards.js';
import { RELAY_TRAFFIC_MONITORS } from './traffic/relay.js';
import { REMOTE_TRAFFIC_MONITORS } from './traffic/remote.js';
import { WARNING_RECEPTION_MONITORS } from './warnings/reception.js';
import { WARNING_RELAY_MONITORS } from './warnings/relaying.js';

/** One for each Rule that is tagged `@monitored`. */
export const MONITORS: readonly Monitor[] = [
  ...AUTHORISATION_MONITORS,
  ...LTE_RELAY_MONITORS,
  ...LTE_GROUP_MONITORS,
  ...MCPTT_MONITORS,
  ...NR_DISCOVERY_MONITORS,
  ...NR_AUTHORISATION_MONITORS,
  ...WARNING_RELAY_MONITORS,
  ...WARNING_RECEPTION_MONITORS,
  ...ALGORITHM_MONITORS,
  ...RELAY_KEYING_MONITORS,
  ...REFUSAL_MONITORS,
  ...RELAY_ACCEPT_MONITORS,
  ...REMOTE_REQUEST_MONITORS,
  ...REMOTE_COMMAND_MONITORS,
  ...REQUEST_PRIVACY_MONITORS,
  ...RELAY_AUTHENTICATION_MONITORS,
  ...REMOTE_AUTHENTICATION_MONITORS,
  ...UPKEEP_MONITORS,
  ...SETBACK_MONITORS,
  ...RESELECTION_MONITORS,
  ...MODIFICATION_MONITORS,
  ...REFRESH_MONITORS,
  ...PRIVACY_MONITORS,
  ...RESTRICTION_MONITORS,
  ...LOWER_LAYER_MONITORS,
  ...SUPERVISION_MONITORS,
  ...ERROR_MONITORS,
  ...RELAY_TRAFFIC_MONITORS,
  ...REMOTE_TRAFFIC_MONITORS,
  ...DISCARD_MONITORS,
  ...PROTECTION_MONITORS,
];
