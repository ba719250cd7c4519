"""Sidelink signalling PDUs with NULL algorithms: TS 38.323 6.2.2.4 and 6.2.2.5."""

from codec.reader import Reader

NULL_SESSION_ID = bytes(2)
NULL_MAC = bytes(4)


def encode(lcid: int, count: int, message: bytes) -> bytes:
    header = (count % 4096).to_bytes(2, "big")
    return header + message if lcid == 0 else header + NULL_SESSION_ID + message + NULL_MAC


def decode(lcid: int, pdu: bytes) -> bytes:
    """A NULL MAC-I is left on the message: it is optional, so only the message's own layout can tell."""
    reader = Reader(pdu)
    reader.take(2)
    if lcid == 0 or reader.take(2) == NULL_SESSION_ID:
        return reader.rest
    return reader.rest[: -len(NULL_MAC)]
