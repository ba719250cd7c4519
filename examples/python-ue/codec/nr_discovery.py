"""PROSE PC5 DISCOVERY for layer-3 relays: TS 24.554 tables 10.2.1.8 to 10.2.1.10."""

from dataclasses import dataclass

from codec.reader import Malformed, Reader

ANNOUNCEMENT = 0b10_0100_01
SOLICITATION = 0b10_0101_10
RESPONSE = 0b10_0100_10

TARGET_IEI = b"\x29"


@dataclass(frozen=True)
class Message:
    type: int
    rsc: str
    user_info: str
    resources_available: bool = False
    target: str | None = None


def encode(message: Message, utc_counter: int, mic: bytes) -> bytes:
    octets = bytes([message.type, utc_counter & 0x0F]) + mic + bytes.fromhex(message.user_info + message.rsc)
    if message.type != SOLICITATION:
        return octets + bytes([message.resources_available])
    return octets + TARGET_IEI + bytes.fromhex(message.target) if message.target else octets


def decode(octets: bytes) -> Message:
    reader = Reader(octets)
    message_type = reader.number()
    if message_type not in (ANNOUNCEMENT, SOLICITATION, RESPONSE):
        raise Malformed("not a relay discovery message")
    reader.take(5)  # The counter and the MIC mean nothing without a key.
    user_info, rsc = reader.identifier(6), reader.identifier(3)
    if message_type != SOLICITATION:
        return Message(message_type, rsc, user_info, resources_available=bool(reader.number() & 1))
    names_relay = reader.rest.startswith(TARGET_IEI) and reader.take(1)
    return Message(message_type, rsc, user_info, target=reader.identifier(6) if names_relay else None)
