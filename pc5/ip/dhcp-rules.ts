import { addressBytes, BROADCAST_IPV4, isUnicast, UNSPECIFIED_IPV4 } from './address.js';
import { BOOT_REPLY, BOOT_REQUEST, CLIENT_PORT, detailsOf, SERVER_PORT, type Dhcp } from './dhcp.js';

// What RFC 2131 (4.1, 4.3, tables 3 and 5), RFC 2132 and RFC 4039 forbid. Each function gives the reason to refuse
// a message, or nothing. What they only advise is no reason.

/** The parameter request list and the maximum message size. */
const CLIENT_ONLY_OPTIONS = [55, 57];

const wordOf = (address: string): number => addressBytes(address).readUInt32BE();

export function isFromServer({ message }: Dhcp): boolean {
  return message === 'offer' || message === 'ack' || message === 'nak';
}

function answers(reply: Dhcp, { message, rapidCommit }: Dhcp): boolean {
  if (reply.message === 'offer') return message === 'discover';
  if (reply.message === 'nak') return message === 'request';
  return reply.rapidCommit
    ? message === 'discover' && !!rapidCommit
    : message === 'request' || message === 'inform';
}

function leaseRefusal({ yourAddress, serverId, subnetMask, leaseSeconds }: Dhcp): string | undefined {
  if (!yourAddress) return 'it gives no address';
  if (!isUnicast(yourAddress)) return `${yourAddress} is not a unicast address`;
  if (yourAddress === serverId) return `${yourAddress} is the server's own address`;
  if (!leaseSeconds) return leaseSeconds === 0 ? 'its lease time is 0' : 'it has no lease time';
  if (!subnetMask) return undefined;
  const hostBits = ~wordOf(subnetMask) >>> 0;
  if ((hostBits & (hostBits + 1)) !== 0) return `${subnetMask} is not a subnet mask`;
  const host = (wordOf(yourAddress) & hostBits) >>> 0;
  const isReserved = hostBits > 1 && (host === 0 || host === hostBits);
  return isReserved ? `${yourAddress} is no host's address under the mask ${subnetMask}` : undefined;
}

function reaches({ dst, yourAddress, subnetMask }: Dhcp, { clientAddress }: Dhcp): boolean {
  if ([BROADCAST_IPV4, yourAddress, clientAddress].includes(dst)) return true;
  return !!yourAddress && !!subnetMask && wordOf(dst) === (wordOf(yourAddress) | ~wordOf(subnetMask)) >>> 0;
}

/** Why a host refuses a reply. `sent` are the messages that it has sent on the link, oldest first. */
export function dhcpReplyRefusal(reply: Dhcp, sent: readonly Dhcp[]): string | undefined {
  const { op, srcPort, dstPort, relayAddress, otherOptions } = detailsOf(reply);
  if (!isFromServer(reply)) return `a server sends no ${reply.message}`;
  if (op !== BOOT_REPLY) return `its op is ${op}, not BOOTREPLY`;
  if (srcPort !== SERVER_PORT || dstPort !== CLIENT_PORT)
    return `it goes from port ${srcPort} to ${dstPort}, not from ${SERVER_PORT} to ${CLIENT_PORT}`;
  const transaction = sent.filter(({ transactionId }) => transactionId === reply.transactionId);
  if (transaction.length === 0) return 'it is for another transaction';
  const request = transaction.findLast((candidate) => answers(reply, candidate));
  if (!request) return `the client sent nothing that this ${reply.message} can answer`;
  if (reply.hardwareAddress !== request.hardwareAddress) return 'it is for another hardware address';
  if (reply.clientId !== undefined && reply.clientId !== request.clientId)
    return 'it has another client identifier';
  if (relayAddress !== detailsOf(request).relayAddress) return `it names ${relayAddress} as a relay agent`;
  if (!reply.serverId) return 'it has no server identifier';
  if (!isUnicast(reply.serverId)) return `its server identifier ${reply.serverId} is not a unicast address`;
  if (request.serverId && reply.serverId !== request.serverId)
    return 'it is from another server than the offer';
  if (!isUnicast(reply.src)) return `its source ${reply.src} is not a unicast address`;
  if (reply.rapidCommit && reply.message !== 'ack') return 'only an ack may have rapid commit';
  if (reply.requestedAddress || CLIENT_ONLY_OPTIONS.some((code) => code in otherOptions))
    return 'it has an option that only a client may send';
  if (
    reply.message === 'ack' &&
    !request.serverId &&
    request.requestedAddress &&
    request.requestedAddress !== reply.yourAddress
  )
    return 'it confirms another address than the client asked to keep';
  const leases = reply.message !== 'nak' && request.message !== 'inform';
  return (
    (leases ? leaseRefusal(reply) : undefined) ??
    (reaches(reply, request) ? undefined : `its destination ${reply.dst} is not the client's`)
  );
}

/** A request that names a server takes up that server's offer. */
function selectionRefusal(request: Dhcp, offers: readonly Dhcp[]): string | undefined {
  if (request.clientAddress) return 'it takes up an offer, but has a client address';
  if (!request.requestedAddress) return 'it takes up an offer, but requests no address';
  const offer = offers.findLast(({ transactionId }) => transactionId === request.transactionId);
  if (!offer) return 'no offer has its transaction ID';
  if (request.serverId !== offer.serverId) return 'it names another server than the offer';
  if (request.requestedAddress !== offer.yourAddress) return 'it requests another address than the offer';
  return request.hardwareAddress === offer.hardwareAddress ? undefined : 'its hardware address has changed';
}

/** Why a server refuses a client's message. `offers` are those that it has made on the link, oldest first. */
export function dhcpRequestRefusal(request: Dhcp, offers: readonly Dhcp[]): string | undefined {
  const { message, src, dst, clientAddress, requestedAddress, serverId } = request;
  const { op, dstPort, relayAddress } = detailsOf(request);
  if (isFromServer(request)) return `a client sends no ${message}`;
  if (op !== BOOT_REQUEST) return `its op is ${op}, not BOOTREQUEST`;
  if (dstPort !== SERVER_PORT) return `it goes to port ${dstPort}, not ${SERVER_PORT}`;
  if (request.yourAddress || relayAddress !== UNSPECIFIED_IPV4) return 'its yiaddr and giaddr are not both 0';
  if (dst !== BROADCAST_IPV4 && !isUnicast(dst)) return `its destination ${dst} is no server's`;
  if (request.rapidCommit && message !== 'discover') return 'only a discover may ask for rapid commit';
  if (message !== 'discover' && message !== 'request') return undefined;
  if (!clientAddress && src !== UNSPECIFIED_IPV4)
    return `it is from ${src}, before the client has an address`;
  if (message === 'discover')
    return clientAddress || serverId
      ? 'a discover has no client address and no server identifier'
      : undefined;
  if (serverId) return selectionRefusal(request, offers);
  if (clientAddress && requestedAddress) return 'it renews a lease, but also requests an address';
  if (!clientAddress && !requestedAddress) return 'it names no address';
  // A client that reboots names no server either, but then it has had no offer.
  const followsOffer =
    !clientAddress && offers.some(({ transactionId }) => transactionId === request.transactionId);
  return followsOffer ? 'it takes up an offer, but names no server' : undefined;
}
