import { peerNamed } from '../../tester/peers/identities.js';
import { RemotePeer } from '../../tester/peers/remote-peer.js';
import { miscipherings, setBackChallenge } from './authentication.js';
import {
  BLEMISHES,
  exerciseLink,
  hasLinkProcedures,
  loseRadioLink,
  misleadOnLink,
  spoilFirst,
} from './link-life.js';
import { keepAlive, keepalivesInTurn, PQIS } from './link-upkeep.js';
import { isOrdinaryCode, type NrPolicy } from './nr-policy.js';
import { call, longCall, manyFlows, obtainAddress, sendThroughRelay, someBursts } from './packets.js';
import { DOZENS, HUNDREDS, namesIf, type Activity, type WalkContext } from './scene.js';

/** The remote UEs that a relay under test serves, over all of a walk's activities. */
export class RemoteUes {
  readonly linked = new Set<string>();
  private named = 0;

  constructor(private readonly context: WalkContext) {}

  get hasRoom(): boolean {
    return this.linked.size < this.context.ixit.max_links;
  }

  /** From the highest number down, away from those that "a new remote UE" takes. */
  next(): string {
    return `remote UE ${600 - (this.named++ % 200)}`;
  }
}

/** A remote UE's link to a 5G relay under test, for an ordinary or the emergency service, and its traffic. */
export function relayLink(
  context: WalkContext,
  policy: NrPolicy,
  remoteUes: RemoteUes,
  isEmergency: boolean,
): Activity {
  const { walker, dice, values, requests, ics } = context;
  const [code = ''] = isEmergency ? [policy.emergency] : policy.codes;
  const service = isEmergency ? 'the emergency service' : `service ${code}`;
  const hasKeys = ics.user_plane_security === true || ics.control_plane_security === true;
  const identities = namesIf({ 'its PRUK ID': hasKeys, 'its SUCI': hasKeys, 'its PEI only': isEmergency });
  const versions = ics.nr_traffic ? policy.versions : [];
  const own = {};
  const names = new Set<string>();
  let peer: string | undefined;

  const isUp = (name: string | undefined): name is string => {
    const found = name && walker.tester.peers.find(peerNamed(name));
    return found instanceof RemotePeer && found.state === 'accepted';
  };

  async function offer(): Promise<void> {
    if (ics.nr_announcing) {
      await requests.start(`relay announcing for ${service}`, own);
      await walker.take(`the tester waits for a relay announcement for ${service}`);
      return;
    }
    if (!requests.has(`relay discoveree operation for ${service}`)) {
      await requests.start(`relay discoveree operation for ${service}`, own);
      await walker.settle();
    }
    await walker.take(`remote UE D sends a relay solicitation for ${service}`);
    await walker.take(`the tester waits for a relay response for ${service}`);
  }

  async function link(name: string, later = name): Promise<void> {
    await walker.take(`${name} tries for a link for ${service}, identified by ${dice.pick(identities)}`);
    await walker.take(`the tester waits for a link accept or link reject to ${later}`);
  }

  async function join(): Promise<string | undefined> {
    if (!remoteUes.hasRoom) return undefined;
    const name = remoteUes.next();
    remoteUes.linked.add(name);
    names.add(name);
    await link(name);
    if (isUp(name)) for (const version of versions) await obtainAddress(context, name, version);
    return name;
  }

  async function leave(name: string | undefined): Promise<void> {
    if (name && remoteUes.linked.delete(name)) await walker.take(`${name} leaves`);
  }

  async function exercise(all: boolean): Promise<void> {
    if (!isUp(peer)) return;
    await keepAlive(context, peer);
    if (ics.link_modification && policy.nrRole.layer === 3 && (all || dice.chance(0.2)))
      await walker.take(`${peer} asks for a QoS flow with PQI ${dice.pick(PQIS)}`);
    if (versions.length > 0) await sendThroughRelay(context, peer, someBursts(context, all, false));
    // Last, since these take long enough for an exchange that was left half done to be given up.
    await exerciseLink(context, peer, all);
  }

  /** Requests that the relay must not go on with, and a packet that it must not pass on. */
  async function mislead(all: boolean): Promise<void> {
    if (isUp(peer) && versions.length > 0 && dice.chance(all ? 1 : 0.3))
      await walker.take(`${peer} sends the datagram "forged ${dice.between(1, 9999)}", with a wrong MAC-I`);
    if (isUp(peer)) await misleadOnLink(context, peer, all);
    if (!all || !hasKeys || !remoteUes.hasRoom) return;
    const near = values
      .nearMisses(code)
      .filter((one) => isOrdinaryCode(one) && !policy.services.includes(one));
    const wrong = [
      ...dice
        .shuffled(near)
        .slice(0, 3)
        .map((one) => `service ${one}, identified by ${isEmergency ? 'its PEI only' : 'its PRUK ID'}`),
      `service ${policy.codes[0]}, identified by its PEI only`,
      `${service}, identified by its PRUK ID, naming another relay`,
      ...(hasLinkProcedures(context) && !isEmergency
        ? [
            'cut inside its mandatory part',
            'with an empty mandatory IE',
            'with its code out of sequence',
            dice.pick(BLEMISHES),
          ].map((how) => `${service}, identified by its PRUK ID, ${how}`)
        : []),
      ...miscipherings(context).map((how) => `${service}, identified by its PRUK ID, ${how}`),
      ...(policy.hasDuik ? [`${service}, identified by its PRUK ID, with a wrong MIC`] : []),
    ];
    for (const request of wrong) {
      await walker.take(`a new remote UE requests a link for ${request}`);
      await walker.take('that remote UE leaves');
    }
    if (!isEmergency) await setBackChallenge(context, service);
  }

  async function linksInTurn(times: number, withTraffic: boolean): Promise<void> {
    // What the others are given must not be what this link still holds.
    const standing = withTraffic && !isEmergency && remoteUes.hasRoom && isUp(peer) ? peer : undefined;
    if (!standing) await leave(peer);
    await walker.settle();
    await offer();
    await walker.repeat(times, async () => {
      if (isEmergency && withTraffic) await offer();
      await link('a new remote UE', 'that remote UE');
      for (const version of withTraffic ? versions.slice(0, 1) : []) {
        await obtainAddress(context, 'that remote UE', version);
        await walker.take(`that remote UE sends ${call(1)}`);
      }
      if (isUp(standing) && versions.length > 0) await sendThroughRelay(context, standing, [call(1)]);
      if (withTraffic) await walker.settle();
      await walker.take('that remote UE leaves');
      if (withTraffic) await walker.settle();
    });
    if (standing) await leave(standing);
    await walker.settle();
    await offer();
    peer = await join();
  }

  /** Each way in which an attempt can fail may leave something behind, which the next good one then lacks. */
  async function failuresInTurn(): Promise<void> {
    await leave(peer);
    await walker.settle();
    await offer();
    const attempt = (identity: string): Promise<void> =>
      walker.repeat(DOZENS, async () => {
        await walker.take(`a new remote UE requests a link for ${service}, identified by ${identity}`);
        await walker.take('the tester waits for a security mode command or link reject to that remote UE');
        await walker.take('that remote UE leaves');
      });
    await attempt(dice.pick(identities));
    if (hasKeys) {
      await walker.tell({ 'key outcome': 'failure', 'network policy': 'forbidden' });
      await walker.settle();
      await attempt('its PRUK ID');
      await walker.settle();
      await walker.tell({ 'key outcome': 'success', 'network policy': 'all UEs' });
    }
    if (ics.session_reject && policy.nrRole.layer === 3) {
      await walker.tell({ 'cause for refusing sessions': '31' });
      await walker.repeat(DOZENS, async () => {
        await link('a new remote UE', 'that remote UE');
        await walker.take('that remote UE leaves');
      });
      await walker.tell({ 'cause for refusing sessions': 'absent' });
    }
    if (ics.nas_restrictions) {
      await walker.tell({ 'NAS congestion': 'in mobility management' });
      await walker.settle();
      await link('a new remote UE', 'that remote UE');
      await walker.take('that remote UE leaves');
      await walker.tell({ 'NAS congestion': 'absent' });
    }
    await walker.settle();
    await offer();
    peer = await join();
    await walker.settle();
  }

  async function crowd(): Promise<void> {
    const more: (string | undefined)[] = [];
    while (!isEmergency && remoteUes.hasRoom) more.push(await join());
    for (const name of versions.length > 0 ? [...more, peer].filter(isUp) : [])
      await sendThroughRelay(context, name, [call(2)]);
    await walker.settle();
    for (const name of dice.shuffled(more)) await leave(name);
  }

  return {
    async begin() {
      await offer();
      peer = await join();
    },
    async end() {
      if (isUp(peer)) await loseRadioLink(context, peer);
      await leave(peer);
      await requests.stop(own);
    },
    mislead,
    exercise,
    histories: [
      () =>
        sendThroughRelay(
          context,
          peer ?? 'remote UE A',
          versions.length > 0 ? [longCall(context), manyFlows()] : [],
        ),
      () => keepalivesInTurn(context, peer),
      failuresInTurn,
      () => linksInTurn(DOZENS, true),
      () => linksInTurn(HUNDREDS, false),
    ],
    crowd,
    async midway(meanwhile) {
      if (isEmergency || !remoteUes.hasRoom) return;
      const name = remoteUes.next();
      await walker.take(`${name} requests a link for ${service}, identified by ${dice.pick(identities)}`);
      await walker.take(`the tester waits for a security mode command to ${name}`);
      await spoilFirst(context, `${name} sends the security mode complete`);
      await meanwhile();
      await walker.take(`${name} leaves`);
      if (!hasKeys) return;
      await walker.tell({ 'key outcome': 'no answer' });
      await walker.take(`a new remote UE requests a link for ${service}, identified by its PRUK ID`);
      await meanwhile();
      await walker.take('that remote UE leaves');
      await walker.tell({ 'key outcome': 'success' });
    },
    shows: ({ kind, peer: to = '' }) =>
      names.has(to) && (kind === 'link accept' || kind === 'keepalive response'),
    transmits: ics.nr_announcing === true,
  };
}
