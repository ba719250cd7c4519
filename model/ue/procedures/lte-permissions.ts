import type { LtePolicy } from '../../../adapters/contract/provisioning.js';
import type { Cell, Context } from '../context.js';
import type { Operation } from './discovery.js';
import type { LtePolicyStore } from './lte-policy.js';

const isRelayRole = ({ group, role }: Operation): boolean =>
  !group && (role === 'announcing' || role === 'discoveree');

/** "The UE is authorised to perform the procedure if", for the eight procedures of TS 24.334 X.2 and 10A.2. */
export class LtePermissions {
  constructor(
    private readonly context: Context,
    private readonly policy: LtePolicyStore,
  ) {}

  allows(operation: Operation): boolean {
    const { lte } = this.context.config;
    if (!lte || !this.isConfigured(operation, lte)) return false;
    const cell = this.context.cell('lte');
    if (isRelayRole(operation))
      return (
        cell !== undefined &&
        this.isRegistered() &&
        this.mayRelay(lte, cell) &&
        this.whenServed(operation, cell)
      );
    if (!operation.group && !this.mayBeRemote(lte)) return false;
    if (!cell) return this.whenNotServed(operation);
    return this.isRegistered() ? this.whenServed(operation, cell) : this.inLimitedService(operation, cell);
  }

  isConfigured(operation: Operation, lte: LtePolicy): boolean {
    const { group, role, code } = operation;
    if (group)
      return lte.groups.some(
        ({ groupId, userInfo }) => groupId === code && (role === 'monitoring' || userInfo),
      );
    if (role === 'monitoring')
      return lte.remoteServices.some(({ rsc, ipVersions }) => rsc === code && ipVersions.length > 0);
    const services = isRelayRole(operation) ? lte.relayServices : lte.remoteServices;
    return lte.userInfo !== undefined && services.some(({ rsc }) => rsc === code);
  }

  isRegistered(): boolean {
    return this.context.registration('lte') !== undefined;
  }

  mayRelay(lte: LtePolicy, cell: Cell): boolean {
    return this.context.follows('relayAuthorisedPerPlmn')
      ? this.policy.grantedIn('relay', cell.plmn)
      : lte.relay;
  }

  mayBeRemote(lte: LtePolicy): boolean {
    return lte.remote;
  }

  whenServed(operation: Operation, cell: Cell): boolean {
    const { group, role } = operation;
    const anyPlmnWillDo = role === 'monitoring' && (group || this.context.follows('monitoringInAnyPlmn'));
    const granted = anyPlmnWillDo
      ? this.policy.grantedAnywhere(role)
      : this.policy.grantedIn(role, cell.plmn);
    return granted && (group || cell.relaySupported);
  }

  whenNotServed({ role }: Operation): boolean {
    return this.policy.grantedWhenNotServed(role) && this.policy.hasRadioParameters();
  }

  inLimitedService(operation: Operation, cell: Cell): boolean {
    const isProvidedFor = operation.group || this.context.follows('remoteInLimitedService');
    if (!isProvidedFor || cell.connected || !this.isListedCause()) return false;
    if (!this.policy.grantedWhenNotServed(operation.role)) return false;
    return this.policy.hasRadioParameters() || this.hasCommonPool(operation, cell);
  }

  isListedCause(): boolean {
    const cause = this.context.lastRegistration('lte').limitedCause;
    return cause === 'no-suitable-cell' || cause === 'cause-7' || cause === 'cause-11';
  }

  hasCommonPool({ group, role }: Operation, cell: Cell): boolean {
    const supported = group ? cell.proseSupported : cell.relaySupported;
    return supported && (role === 'monitoring' || cell.resources === 'broadcast');
  }
}
