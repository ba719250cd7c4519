import type { NrDiscovery as DiscoveryMessage } from '../../../pc5/nr-discovery.js';
import type { SignallingBody } from '../../../pc5/signalling/messages.js';
import type { SecurityPair } from '../../../pc5/signalling/security.js';
import type { EventArgs, UeEvent } from '../../../adapters/contract/primitives.js';
import type { NrPolicy, NrService } from '../../../adapters/contract/provisioning.js';
import type { Bearers } from '../../ue/procedures/bearers.js';
import type { LinkLife } from '../../ue/procedures/link-life.js';
import type { RelayLink } from '../../ue/procedures/relay-security.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import type { Fault } from '../../fault.js';
import { onEvent, wrap } from '../../hooks.js';

export type LinkEnd = 'relay' | 'remote';
export type Protection = SecurityPair<boolean>;

type OfType<Message, Type> = Extract<Message, { type: Type }>;

export const LINK_ENDS: LinkEnd[] = ['relay', 'remote'];
export const UNPROTECTED: Protection = { integrity: false, ciphering: false };

export function reversed(hex: string): string {
  return Buffer.from(hex, 'hex').reverse().toString('hex').toUpperCase();
}

const NO_POLICY: NrPolicy = {
  relayPlmns: [],
  remoteLayers: [],
  communicationPlmns: [],
  userInfo: '000000000000',
  discoveryDst: '000000',
  relayServices: [],
  remoteServices: [],
  warning: { dsts: [] },
};

export function policyOf(ue: ReferenceUe): NrPolicy {
  return ue.context.config.nr ?? NO_POLICY;
}

/** The services of both roles, in the order of their provisioning. */
export function servicesOf(ue: ReferenceUe): NrService[] {
  const { relayServices, remoteServices } = policyOf(ue);
  return [...relayServices, ...remoteServices];
}

export function isInEmergencyRange(code: string): boolean {
  return /^00000[1-9A-F]$/.test(code);
}

/** Alters the bearers of each new 5G link, before anything is sent on them. */
export function onBearers(ue: ReferenceUe, ends: LinkEnd[], alter: (bearers: Bearers) => void): void {
  if (ends.includes('relay'))
    wrap(ue.relayLinks.security, 'begin', (begin, link) => {
      alter(link.bearers);
      begin(link);
    });
  if (ends.includes('remote'))
    wrap(ue.remoteLinks, 'linkRequest', (linkRequest, link, relay) => {
      alter(link.bearers);
      return linkRequest(link, relay);
    });
}

/** Alters the procedures of each link, as it is established. */
export function onLife(ue: ReferenceUe, alter: (life: LinkLife) => void): void {
  wrap(ue.lives, 'begin', (begin, ...parts) => {
    const life = begin(...parts);
    alter(life);
    return life;
  });
}

export function isEstablished(ue: ReferenceUe, bearers: Bearers): boolean {
  return ue.established.some((life) => life.bearers === bearers);
}

/** Changes the protection of what the UE sends on one logical channel. */
export function changeProtection(
  ue: ReferenceUe,
  ends: LinkEnd[],
  channel: number,
  change: Partial<Protection>,
): void {
  onBearers(ue, ends, (bearers) =>
    wrap(bearers, 'transmit', (transmit, lcid, sdu, usual) =>
      transmit(lcid, sdu, lcid === channel ? { ...usual, ...change } : usual),
    ),
  );
}

/** Changes a signalling message before it is encoded and protected. */
export function changeSignalling<Type extends SignallingBody['type']>(
  ue: ReferenceUe,
  type: Type,
  change: (body: OfType<SignallingBody, Type>) => Partial<OfType<SignallingBody, Type>>,
): void {
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(bearers, 'encode', (encode, body) =>
      encode(body.type === type ? { ...body, ...change(body as OfType<SignallingBody, Type>) } : body),
    ),
  );
}

/** The UE never sends this signalling message. */
export function dropSignalling(ue: ReferenceUe, type: SignallingBody['type']): void {
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(bearers, 'signal', (signal, body, ...rest) => {
      if (body.type !== type) signal(body, ...rest);
    }),
  );
}

/** Sets bit 8 of one octet of a signalling message, counted from 0. */
export function setSpareBit(ue: ReferenceUe, type: SignallingBody['type'], index: number): void {
  onBearers(ue, LINK_ENDS, (bearers) =>
    wrap(bearers, 'encode', (encode, body) => {
      const bytes = encode(body);
      return body.type === type ? bytes.fill(bytes.readUInt8(index) | 0x80, index, index + 1) : bytes;
    }),
  );
}

/** The UE takes another layer-2 ID before each frame on these logical channels. */
export function renumber(ue: ReferenceUe, end: LinkEnd, isChosen: (lcid: number) => boolean): void {
  onBearers(ue, [end], (bearers) =>
    wrap(bearers, 'transmit', (transmit, lcid, ...rest) => {
      if (isChosen(lcid)) bearers.ends.ownId = ue.context.random(3);
      transmit(lcid, ...rest);
    }),
  );
}

/** Changes a 5G discovery message before it is encoded and signed. */
export function changeDiscovery<Type extends DiscoveryMessage['type']>(
  ue: ReferenceUe,
  type: Type,
  change: (message: OfType<DiscoveryMessage, Type>) => Partial<OfType<DiscoveryMessage, Type>>,
): void {
  wrap(ue.nrDiscovery, 'send', (send, message, service, dst) => {
    const changes = message.type === type ? change(message as OfType<DiscoveryMessage, Type>) : {};
    send({ ...message, ...changes }, service, dst);
  });
}

export function changeEvent<Name extends UeEvent['name']>(
  ue: ReferenceUe,
  name: Name,
  change: (args: EventArgs<Name>) => Partial<EventArgs<Name>>,
): void {
  onEvent(ue, (event, pass) => {
    const changes = event.name === name ? change(event.args as EventArgs<Name>) : {};
    pass({ ...event, args: { ...event.args, ...changes } } as UeEvent);
  });
}

export function dropEvent(ue: ReferenceUe, name: UeEvent['name']): void {
  onEvent(ue, (event, pass) => {
    if (event.name !== name) pass(event);
  });
}

/** Changes the 5G policy as the UE stores it. `previous` is the one that it replaces. */
export function changePolicy(
  ue: ReferenceUe,
  change: (policy: NrPolicy, previous: NrPolicy | undefined) => Partial<NrPolicy>,
): void {
  wrap(ue, 'provision', (provision, sections) => {
    const { nr } = sections;
    provision(nr ? { ...sections, nr: { ...nr, ...change(nr, ue.context.config.nr) } } : sections);
  });
}

/** A fault against one Rule of the link procedures, which only the published text has. */
export function published(
  id: string,
  requirement: string,
  description: string,
  alter: Fault['alter'],
): Fault {
  return { id, description, requirements: [requirement], trait: 'linkProcedures', alter };
}

/** A relay releases each link that it is no longer authorised for. */
export function releaseOnRevocation({ relayLinks, nrPermissions }: ReferenceUe, cause: number): void {
  wrap(relayLinks, 'review', (review) => {
    review();
    for (const link of relayLinks.links.values()) {
      if (!link.life || nrPermissions.mayServe(link.service)) continue;
      link.bearers.release(cause);
      relayLinks.drop(link);
    }
  });
}

/** A relay rejects a request while it holds this many links. */
export function limitLinks({ relayLinks }: ReferenceUe, most: number, cause: number): void {
  wrap(relayLinks, 'onRequest', (onRequest, peerId, ...rest) =>
    relayLinks.links.size < most ? onRequest(peerId, ...rest) : relayLinks.reject(peerId, cause),
  );
}

/** The UE checks each link once it has not heard its peer for this long. */
export function keepAliveAfter(ue: ReferenceUe, ms: number): void {
  onLife(ue, ({ keepalive }) => {
    wrap(keepalive, 'watch', (watch) => {
      keepalive.inactivityMs = Math.min(keepalive.inactivityMs ?? Infinity, ms);
      watch();
    });
    keepalive.watch();
  });
}

/** A relay asks for the PEI again after this long, a few times. */
export function repeatIdentityRequest(
  ue: ReferenceUe,
  ms: number,
  isStopped: (link: RelayLink) => boolean,
): void {
  wrap(ue.relayLinks, 'onSignalling', (onSignalling, link, message) => {
    const wasCommanded = link.state === 'commanded';
    onSignalling(link, message);
    if (!wasCommanded || link.state !== 'completing' || !ue.relayLinks.needsPei(link)) return;
    for (const turn of [1, 2])
      ue.context.timers.after(turn * ms, () => {
        if (!link.bearers.released && !isStopped(link))
          link.bearers.signal({ type: 'identity-request', identityType: 'IMEI' });
      });
  });
}
