import { decodeLteDiscovery } from '../../../pc5/lte-discovery.js';
import { fromHex } from '../../../pc5/octets.js';
import { decodeNrDiscovery } from '../../../pc5/nr-discovery.js';
import { LCID } from '../../../pc5/pdcp.js';
import { CAUSE } from '../../../pc5/signalling/cause.js';
import type { Variant } from '../../fault.js';
import { changeDiscovery, changePolicy, policyOf, servicesOf } from '../../faults/nr/hooks.js';
import { onStimulus, wrap } from '../../hooks.js';
import type { ReferenceUe } from '../../ue/reference-ue.js';
import { isLegalCommand, isLegalOnLink, isLegalRequest } from './messages.js';
import { isNcgi, isPrukId, plmnsOfContainer, usablePartsOf, withoutSpareBits } from './values.js';

function checkProvisioning(ue: ReferenceUe): void {
  changePolicy(ue, usablePartsOf);
  onStimulus(ue, (stimulus, pass) => {
    const fetched = stimulus.name === 'security-material' ? stimulus.args.pruk : undefined;
    if (!fetched || isPrukId('user', fetched.id)) pass(stimulus);
  });
}

/** TS 24.554 8.2.2.2: a layer-2 relay is a candidate only if it offers a PLMN where the UE may use one. */
function checkDiscovery(ue: ReferenceUe): void {
  for (const type of ['relay-announcement', 'relay-response'] as const) {
    changeDiscovery(ue, type, ({ ncgi, rrcContainer }) => ({
      ncgi: ncgi && withoutSpareBits(ncgi),
      rrcContainer: rrcContainer && plmnsOfContainer(rrcContainer).length > 0 ? rrcContainer : undefined,
    }));
  }
  wrap(ue.nrDiscovery, 'receive', (receive, frame) => {
    const decoded = decodeNrDiscovery(fromHex(frame.hex));
    if (!decoded.ok || decoded.fields.some(({ name }) => name === 'spare bits')) return;
    const { message } = decoded;
    if (message.type === 'other' || message.type === 'relay-solicitation') return receive(frame);
    const isLayer2 = servicesOf(ue).some(({ rsc, layer }) => rsc === message.rsc && layer === 2);
    const { ncgi = '', rrcContainer = '' } = message;
    const plmns = plmnsOfContainer(rrcContainer);
    const isCandidate = isNcgi(ncgi) && policyOf(ue).remoteLayer2Plmns?.some((own) => plmns.includes(own));
    if (!isLayer2 || isCandidate) receive(frame);
  });
}

/** TS 24.334 11.2.5.1: the unused octets of the 29 are zero. */
function checkLteDiscovery({ lteDiscovery }: ReferenceUe): void {
  wrap(lteDiscovery, 'receive', (receive, frame) => {
    const decoded = decodeLteDiscovery(fromHex(frame.hex));
    if (decoded.ok && decoded.fields.every(({ name, value }) => name !== 'spare' || !/[^0]/.test(value)))
      receive(frame);
  });
}

function checkLinks({ relayLinks, remoteLinks }: ReferenceUe): void {
  wrap(relayLinks.security, 'begin', (begin, link) => {
    if (isLegalRequest(link.request, link.service)) return begin(link);
    link.bearers.signal({ type: 'establishment-reject', cause: CAUSE.notAllowed }, LCID.unprotected);
    relayLinks.drop(link);
  });
  wrap(relayLinks, 'onSignalling', (onSignalling, link, message) => {
    // TS 24.554 7.2.2.5 note 3: a second link may be asked for another type of data.
    const isNotForIp = link.renews && message.type === 'security-mode-complete' && !message.ipConfiguration;
    if (isNotForIp || isLegalOnLink(message, link.service, !!link.bearers.security, !!link.life))
      onSignalling(link, message);
  });
  wrap(remoteLinks, 'objectionTo', (objectionTo, link, command, frame) => {
    return objectionTo(link, command, frame) ?? (isLegalCommand(command) ? undefined : CAUSE.protocolError);
  });
  wrap(remoteLinks, 'onSignalling', (onSignalling, link, message) => {
    if (message && isLegalOnLink(message, link.service, !!link.bearers.security, !!link.life))
      onSignalling(link, message);
  });
}

export const STRICT: Variant = {
  id: 'strict',
  description:
    'Ignores or rejects every provisioned value and message that its coding clause or procedure does not allow',
  alter(ue: ReferenceUe): void {
    checkProvisioning(ue);
    checkDiscovery(ue);
    checkLteDiscovery(ue);
    checkLinks(ue);
  },
};
