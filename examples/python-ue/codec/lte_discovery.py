"""PC5_DISCOVERY for relays: TS 24.334 tables 11.2.5.1.4 to 11.2.5.1.6."""

from dataclasses import dataclass

from codec.reader import Malformed, Reader

ANNOUNCEMENT = 0b10_0100_01
SOLICITATION = 0b10_0101_10
RESPONSE = 0b10_0100_10

RESOURCES_AVAILABLE = 0x80
RELAY_UE_ID_INCLUDED = 0x80
LENGTH = 29


@dataclass(frozen=True)
class Message:
    type: int
    rsc: str
    user_info: str
    relay_ue_id: str | None = None
    status: int = 0


def encode(message: Message, utc_counter: int) -> bytes:
    octets = bytes([message.type]) + bytes.fromhex(message.rsc + message.user_info)
    relay_ue_id = bytes.fromhex(message.relay_ue_id or "")
    if message.type == SOLICITATION:
        octets += bytes([RELAY_UE_ID_INCLUDED if relay_ue_id else 0]) + relay_ue_id
    else:
        octets += relay_ue_id + bytes([message.status])
    # The spare bits are zero, and so is the MIC, for want of a key.
    return octets.ljust(LENGTH - 1, b"\0") + bytes([utc_counter & 0xFF])


def decode(octets: bytes) -> Message:
    if len(octets) != LENGTH or octets[0] not in (ANNOUNCEMENT, SOLICITATION, RESPONSE):
        raise Malformed("not a relay discovery message")
    reader = Reader(octets)
    message_type, rsc, user_info = reader.number(), reader.identifier(3), reader.identifier(6)
    if message_type != SOLICITATION:
        return Message(message_type, rsc, user_info, reader.identifier(3), reader.number())
    names_relay = reader.number() & RELAY_UE_ID_INCLUDED
    return Message(message_type, rsc, user_info, reader.identifier(3) if names_relay else None)
