import {
  decodeLteDiscovery,
  encodeLteDiscovery,
  type LteDiscovery as Message,
} from '../../../pc5/lte-discovery.js';
import { fromHex, toHex } from '../../../pc5/octets.js';
import { counterLsb, utcCounter } from '../../../pc5/utc-counter.js';
import type { Frame } from '../../../adapters/contract/frame.js';
import type { LtePolicy } from '../../../adapters/contract/provisioning.js';
import type { Context } from '../context.js';
import type { ConnectionManagement } from './connection.js';
import { Discovery, type Operation, type Request } from './discovery.js';
import { known } from './known.js';
import type { LtePermissions } from './lte-permissions.js';

type MessageOf<Type extends Message['type']> = Extract<Message, { type: Type }>;

const NO_MIC = '00000000';

/** Relay and group member discovery over LTE (TS 24.334 X.2 and 10A.2), and its use by MCPTT (TS 23.179 10.15). */
export class LteDiscovery extends Discovery {
  constructor(
    context: Context,
    connection: ConnectionManagement,
    private readonly permissions: LtePermissions,
  ) {
    super(context, connection, 'lte');
  }

  codesOf({ procedure, rsc, groupId }: Request): string[] {
    if (!procedure.startsWith('mcptt')) return [rsc ?? groupId ?? []].flat();
    const asRelay = procedure === 'mcptt-announcing' || procedure === 'mcptt-discoveree';
    const groups = this.context.config.mcptt?.[asRelay ? 'relayed' : 'member'] ?? [];
    return groups.flatMap(({ rscs }) => rscs);
  }

  isAuthorised(operation: Operation): boolean {
    return this.permissions.allows(operation);
  }

  /** TS 24.334 10A.2.3.2: a link to a relay starts monitoring, as a request does. */
  monitorLinkedRelay(rsc: string): void {
    if (this.context.follows('monitoringWhenLinked') && this.listeners('monitoring', false, rsc).length === 0)
      this.start({ procedure: 'relay-monitoring', rat: 'lte', rsc });
  }

  transmit({ role, group, code, request }: Operation): void {
    if (!group && role === 'announcing') this.send({ type: 'relay-announcement', ...this.asRelay(code) });
    else if (!group)
      this.send({ type: 'relay-solicitation', ...this.asUser(this.policy.userInfo), rsc: code });
    else if (role === 'announcing') this.send({ type: 'group-announcement', ...this.asMember(code) });
    else {
      const { targetUserInfo, targetGroup: targetGroupInfo } = request;
      this.send({ type: 'group-solicitation', ...this.asMember(code), targetUserInfo, targetGroupInfo });
    }
  }

  receive(frame: Frame): void {
    const message = known(decodeLteDiscovery(fromHex(frame.hex)));
    if (message) this.onMessage(message);
  }

  onMessage(message: Message): void {
    if (message.type === 'relay-solicitation') return this.onRelaySolicitation(message);
    if (message.type === 'group-solicitation') return this.onGroupSolicitation(message);
    const role = message.type.endsWith('announcement') ? 'monitoring' : 'discoverer';
    const group = 'groupId' in message;
    for (const operation of this.listeners(role, group, group ? message.groupId : message.rsc)) {
      if (this.isWantedRelay(operation, message.userInfo)) this.report(operation, message.userInfo);
    }
  }

  isWantedRelay({ code }: Operation, userInfo: string): boolean {
    if (!this.context.follows('provisionedRelayMatch')) return true;
    const provisioned = this.policy.remoteServices.find(({ rsc }) => rsc === code)?.relayUserInfo;
    return provisioned === undefined || provisioned === userInfo;
  }

  onRelaySolicitation({ rsc, relayUeId }: MessageOf<'relay-solicitation'>): void {
    if (this.listeners('discoveree', false, rsc).length === 0) return;
    const response = this.asRelay(rsc);
    const namesAnother =
      this.context.follows('solicitationNamesRelay') &&
      relayUeId !== undefined &&
      relayUeId !== response.relayUeId;
    if (!namesAnother) this.send({ type: 'relay-response', ...response });
  }

  onGroupSolicitation({ groupId, targetUserInfo, targetGroupInfo }: MessageOf<'group-solicitation'>): void {
    for (const { request } of this.listeners('discoveree', true, groupId)) {
      const response = this.asMember(groupId);
      const isTarget = targetUserInfo
        ? targetUserInfo === response.userInfo
        : targetGroupInfo === request.targetGroup;
      if (isTarget) this.send({ type: 'group-response', ...response });
    }
  }

  send(message: Message): void {
    const hex = toHex(encodeLteDiscovery(message));
    this.context.emit({ port: 'pc5', name: 'frame', args: { rat: 'lte', channel: 'discovery', hex } });
  }

  /** The draft has radio layer information where the published layout has the Status Indicator. */
  status(): string {
    if (!this.context.follows('statusIndicator'))
      return this.context.cells.get('lte')?.radioLayerInformation ?? '00';
    return this.context.room ? '80' : '00';
  }

  private asRelay(rsc: string): Omit<MessageOf<'relay-response'>, 'type'> {
    const relayUeId = this.policy.relayServices.find((service) => service.rsc === rsc)?.relayUeId ?? '000000';
    return { ...this.asUser(this.policy.userInfo), rsc, relayUeId, status: this.status() };
  }

  private asMember(groupId: string): Omit<MessageOf<'group-response'>, 'type'> {
    const { groups, unicastId } = this.policy;
    return {
      ...this.asUser(groups.find((group) => group.groupId === groupId)?.userInfo),
      groupId,
      ueId: unicastId,
    };
  }

  private asUser(userInfo = '000000000000'): Pick<Message, 'userInfo' | 'mic' | 'utcCounterLsb'> {
    return { userInfo, mic: NO_MIC, utcCounterLsb: counterLsb(utcCounter(this.context.unixMs), 8) };
  }

  private get policy(): LtePolicy {
    return this.context.provisioned('lte');
  }
}
