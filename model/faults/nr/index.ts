import type { Fault } from '../../fault.js';
import { ALGORITHM_FAULTS } from './algorithms.js';
import { DISCOVERY_CONTENT_FAULTS } from './discovery-contents.js';
import { DISCOVERY_MATCH_FAULTS } from './discovery-matching.js';
import { DISCOVERY_PERMISSION_FAULTS } from './discovery-permission.js';
import { DISCOVERY_SECURITY_FAULTS } from './discovery-security.js';
import { DISTURBED_TIMER_FAULTS } from './disturbed-timers.js';
import { DUPLICATE_FAULTS } from './duplicates.js';
import { EMERGENCY_LINK_FAULTS } from './emergency-link.js';
import { EMERGENCY_OFFER_FAULTS } from './emergency-offer.js';
import { FACTORY_POLICY_FAULTS } from './factory-policy.js';
import { FLOW_CHANGE_FAULTS } from './flow-changes.js';
import { INTOLERANCE_FAULTS } from './intolerance.js';
import { LATE_ANSWER_FAULTS } from './late-answers.js';
import { LATE_SETBACK_FAULTS } from './late-setbacks.js';
import { LINK_HISTORY_FAULTS } from './link-history.js';
import { LINK_IDENTIFIER_FAULTS } from './link-identifiers.js';
import { LINK_LIFE_FAULTS } from './link-life.js';
import { LINK_RELAY_FAULTS } from './link-relay.js';
import { LINK_REMOTE_FAULTS } from './link-remote.js';
import { LINK_REQUEST_FAULTS } from './link-request.js';
import { LINK_RESTRICTION_FAULTS } from './link-restrictions.js';
import { LINK_STATE_FAULTS } from './link-state.js';
import { LINK_TIMER_FAULTS } from './link-timers.js';
import { LINK_UPKEEP_FAULTS } from './link-upkeep.js';
import { LOST_WARNING_FAULTS } from './lost-warnings.js';
import { LOWER_LAYER_FAULTS } from './lower-layers.js';
import { MESSAGE_ERROR_FAULTS } from './message-errors.js';
import { NARROW_FAULTS } from './narrow.js';
import { PARTIAL_ERROR_FAULTS } from './partial-errors.js';
import { PARTIAL_UPKEEP_FAULTS } from './partial-upkeep.js';
import { PDCP_FAULTS } from './pdcp.js';
import { REFUSAL_FAULTS } from './refusals.js';
import { REKEYING_FAULTS } from './rekeying.js';
import { RELAY_COMPLETION_FAULTS } from './relay-completion.js';
import { RELAY_KEYING_FAULTS } from './relay-keying.js';
import { RELAY_LAPSE_FAULTS } from './relay-lapses.js';
import { RELAY_POLICY_FAULTS } from './relay-policy.js';
import { REMOTE_ALGORITHM_FAULTS } from './remote-algorithms.js';
import { REMOTE_IDENTITY_FAULTS } from './remote-identity.js';
import { REMOTE_LAPSE_FAULTS } from './remote-lapses.js';
import { REPORT_FAULTS } from './remote-ue-report.js';
import { RELAY_AUTHENTICATION_FAULTS } from './relay-authentication.js';
import { REMOTE_AUTHENTICATION_FAULTS } from './remote-authentication.js';
import { REQUEST_PRIVACY_FAULTS } from './request-privacy.js';
import { SETBACK_FAULTS } from './setbacks.js';
import { STRAY_MESSAGE_FAULTS } from './stray-messages.js';
import { SUPERVISION_FAULTS } from './supervision.js';
import { TRAFFIC_FAULTS } from './traffic.js';
import { UNOFFERED_ALGORITHM_FAULTS } from './unoffered-algorithms.js';
import { WARNING_BROADCAST_FAULTS } from './warning-broadcast.js';
import { WARNING_CONDITION_FAULTS } from './warning-conditions.js';
import { WARNING_RECEPTION_FAULTS } from './warning-reception.js';
import { WARNING_WITHHOLDING_FAULTS } from './warning-withholding.js';

export const NR_FAULTS: Fault[] = [
  ...ALGORITHM_FAULTS,
  ...DISCOVERY_CONTENT_FAULTS,
  ...DISCOVERY_MATCH_FAULTS,
  ...DISCOVERY_PERMISSION_FAULTS,
  ...DISCOVERY_SECURITY_FAULTS,
  ...DISTURBED_TIMER_FAULTS,
  ...DUPLICATE_FAULTS,
  ...EMERGENCY_LINK_FAULTS,
  ...EMERGENCY_OFFER_FAULTS,
  ...FACTORY_POLICY_FAULTS,
  ...LINK_RELAY_FAULTS,
  ...LINK_REMOTE_FAULTS,
  ...LINK_REQUEST_FAULTS,
  ...LINK_UPKEEP_FAULTS,
  ...LINK_TIMER_FAULTS,
  ...LINK_LIFE_FAULTS,
  ...FLOW_CHANGE_FAULTS,
  ...LINK_HISTORY_FAULTS,
  ...LINK_IDENTIFIER_FAULTS,
  ...LINK_RESTRICTION_FAULTS,
  ...LOST_WARNING_FAULTS,
  ...LOWER_LAYER_FAULTS,
  ...SUPERVISION_FAULTS,
  ...SETBACK_FAULTS,
  ...INTOLERANCE_FAULTS,
  ...LATE_ANSWER_FAULTS,
  ...LATE_SETBACK_FAULTS,
  ...REKEYING_FAULTS,
  ...LINK_STATE_FAULTS,
  ...MESSAGE_ERROR_FAULTS,
  ...STRAY_MESSAGE_FAULTS,
  ...NARROW_FAULTS,
  ...PARTIAL_ERROR_FAULTS,
  ...PARTIAL_UPKEEP_FAULTS,
  ...PDCP_FAULTS,
  ...REFUSAL_FAULTS,
  ...RELAY_COMPLETION_FAULTS,
  ...RELAY_KEYING_FAULTS,
  ...RELAY_LAPSE_FAULTS,
  ...RELAY_POLICY_FAULTS,
  ...REMOTE_ALGORITHM_FAULTS,
  ...REMOTE_IDENTITY_FAULTS,
  ...REMOTE_LAPSE_FAULTS,
  ...REPORT_FAULTS,
  ...RELAY_AUTHENTICATION_FAULTS,
  ...REMOTE_AUTHENTICATION_FAULTS,
  ...REQUEST_PRIVACY_FAULTS,
  ...TRAFFIC_FAULTS,
  ...UNOFFERED_ALGORITHM_FAULTS,
  ...WARNING_BROADCAST_FAULTS,
  ...WARNING_CONDITION_FAULTS,
  ...WARNING_RECEPTION_FAULTS,
  ...WARNING_WITHHOLDING_FAULTS,
];
