import { RelayPeer } from '../../tester/peers/relay-peer.js';
import { someAlgorithms } from './algorithms.js';
import { challenge } from './authentication.js';
import {
  BLEMISHES,
  changeFlow,
  exerciseLink,
  hasLinkProcedures,
  loseRadioLink,
  misleadOnLink,
  spoilFirst,
} from './link-life.js';
import { keepAlive, keepalivesInTurn, PQIS } from './link-upkeep.js';
import type { NrPolicy } from './nr-policy.js';
import { call, longCall, sendThroughRemoteUe, someBursts } from './packets.js';
import { DOZENS, HUNDREDS, type Activity, type Move, type WalkContext } from './scene.js';

const UNKEYED = 'the NULL algorithms';

/** A 5G remote UE's link to a relay, for an ordinary or the emergency service, and its traffic. */
export function remoteLink(context: WalkContext, policy: NrPolicy, isEmergency: boolean): Activity {
  const { walker, dice, requests, ics } = context;
  const service = isEmergency ? 'the emergency service' : `service ${policy.codes[0]}`;
  const hasKeys = ics.user_plane_security === true || ics.control_plane_security === true;
  const hasTraffic = ics.nr_traffic === true && policy.versions.length > 0;
  const [seeking, linking] = [{}, {}];
  const names = new Set<string>();
  let relay: string | undefined;

  async function seek(): Promise<void> {
    const request = `relay ${ics.nr_monitoring ? 'monitoring' : 'discoverer operation'} for ${service}`;
    const wasSeeking = requests.has(request);
    await requests.start(request, seeking);
    if (!wasSeeking) await walker.settle();
  }

  /** Gives false if the UE does not go along. */
  async function link(name: string, later = name, flaw = '', meanwhile?: Move): Promise<boolean> {
    const { peers } = walker.tester;
    const before = new Set(peers.all);
    await walker.take(
      `${name} sends a relay ${ics.nr_monitoring ? 'announcement' : 'response'} for ${service}`,
    );
    await walker.take('the tester waits for a discovery report');
    if (!(await requests.start(`a relay link for ${service}, through ${later}`, linking))) return false;
    await walker.take(`the tester waits for a link request to ${later}`);
    const asked = peers.all.find((peer): peer is RelayPeer => peer instanceof RelayPeer && !before.has(peer));
    await meanwhile?.();
    const challenged = asked && name === later ? await challenge(context, asked, name) : undefined;
    if (challenged === 'commanded') return acceptOnceComplete(later);
    const hasPruk = challenged !== undefined || asked?.request?.prukId !== undefined;
    const canKey = hasKeys && hasPruk && asked?.request?.nonce1 !== undefined;
    if (!asked || challenged === 'failed' || !(canKey || isEmergency)) return false;
    const algorithms = canKey && (!isEmergency || dice.chance(0.5)) ? someAlgorithms(context) : UNKEYED;
    await spoilFirst(context, `${later} rejects the link with cause 1`);
    const isBlemished = !flaw && hasLinkProcedures(context) && name === later && dice.chance(0.3);
    await walker.take(
      `${later} sends a security mode command with ${algorithms}${isBlemished ? `, ${dice.pick(BLEMISHES)}` : flaw}`,
    );
    return acceptOnceComplete(later, meanwhile);
  }

  async function acceptOnceComplete(later: string, meanwhile?: Move): Promise<boolean> {
    await walker.take(`the tester waits for a security mode complete or security mode reject to ${later}`);
    const isComplete = walker.tester.check
      .history('stimulus')
      .some(({ kind }) => kind === 'security mode complete');
    await meanwhile?.();
    if (isComplete) await spoilFirst(context, `${later} accepts the link`);
    return isComplete && walker.take(`${later} accepts the link`);
  }

  async function join(): Promise<void> {
    // From the highest number down, away from those that "a new relay" takes.
    const name = `relay ${(isEmergency ? 600 : 500) - (names.size % 100)}`;
    names.add(name);
    relay = (await link(name)) ? name : undefined;
  }

  async function leave(): Promise<void> {
    if (relay && dice.chance(0.5)) await walker.take(`${relay} leaves`);
    relay = undefined;
    await requests.stop(linking);
  }

  async function exercise(all: boolean): Promise<void> {
    if (!relay) return;
    await keepAlive(context, relay);
    await exerciseLink(context, relay, all);
    if (policy.nrRole.layer === 3) await changeFlow(context, all);
    if (ics.link_modification && policy.nrRole.layer === 3 && (all || dice.chance(0.2)))
      await walker.take(`the upper layer asks for a QoS flow with PQI ${dice.pick(PQIS)}`);
    if (hasTraffic) await sendThroughRemoteUe(context, relay, someBursts(context, all, true));
  }

  async function linksInTurn(times: number, withTraffic: boolean): Promise<void> {
    await leave();
    await walker.settle();
    await walker.repeat(times, async () => {
      const isUp = await link('a new relay', 'that relay');
      if (withTraffic) await walker.settle();
      if (isUp && withTraffic && hasTraffic) await walker.take(`the upper layer sends ${call(1)}`);
      if (withTraffic) await walker.settle();
      await requests.stop(linking);
    });
    await walker.settle();
    await join();
  }

  /** An attempt that fails may leave something behind, which the next good one then lacks. */
  async function failuresInTurn(): Promise<void> {
    await leave();
    await walker.settle();
    await walker.repeat(DOZENS, async () => {
      await link('a new relay', 'that relay', ', with altered capabilities');
      await requests.stop(linking);
    });
    await walker.settle();
    await join();
    await walker.settle();
  }

  return {
    async begin() {
      await seek();
      await join();
    },
    async end() {
      if (relay) await loseRadioLink(context, relay);
      await leave();
      await requests.stop(seeking);
    },
    async mislead(all) {
      if (relay) await misleadOnLink(context, relay, all);
      if (relay && hasTraffic && dice.chance(all ? 1 : 0.3))
        await walker.take(
          `${relay} sends the datagram "forged ${dice.between(1, 9999)}", with a wrong MAC-I`,
        );
    },
    exercise,
    histories: [
      () => sendThroughRemoteUe(context, relay ?? 'relay A', hasTraffic ? [longCall(context)] : []),
      () => keepalivesInTurn(context, relay),
      failuresInTurn,
      () => linksInTurn(DOZENS, true),
      () => linksInTurn(HUNDREDS, false),
    ],
    async midway(meanwhile) {
      await leave();
      await walker.settle();
      await link('a new relay', 'that relay', '', meanwhile);
      // The UE may have given the attempt up by now.
      await requests.stop(linking);
      await walker.settle();
      await join();
      await walker.settle();
    },
    shows: ({ kind, peer = '' }) =>
      names.has(peer) && (kind === 'security mode complete' || kind === 'keepalive response'),
    transmits: !ics.nr_monitoring,
  };
}
