"""The values of PC5 signalling elements: TS 24.554 11.3."""

from enum import IntEnum

NULL_ALGORITHMS = b"\x00"
NULL_CAPABILITIES = b"\x80\x80"
PROTECTION_OFF = b"\x00"
IP_CONFIGURATIONS = {"ipv6": b"\x01", "ipv4": b"\x03", "ipv4v6": b"\x04"}

POLICIES = {"not needed": 0, "preferred": 1, "required": 2}
KEY_ID_TYPES = {"user": 1, "control": 2}
KEY_ID_IS_BINARY = 0x08


class Cause(IntEnum):
    NOT_ALLOWED = 1
    NO_LONGER_NEEDED = 2
    LACK_OF_RESOURCES = 5
    CAPABILITIES_MISMATCH = 8
    POLICY_MISMATCH = 10
    SECURITY_PROCEDURE_FAILURE = 15
    PROTOCOL_ERROR = 111


def policy(integrity: str, ciphering: str) -> bytes:
    return bytes([POLICIES[ciphering] << 4 | POLICIES[integrity]])


def requires_integrity(policy_octet: bytes) -> bool:
    # A spare value reads as "required".
    return policy_octet[0] & 0x07 >= POLICIES["required"]


def offers_null(capabilities: bytes) -> bool:
    return len(capabilities) >= 2 and bool(capabilities[0] & capabilities[1] & 0x80)


def encode_key_id(plane: str, nai: str) -> bytes:
    return bytes([KEY_ID_TYPES[plane]]) + nai.encode()


def decode_key_id(value: bytes) -> str:
    return value[1:].hex() if value and value[0] & KEY_ID_IS_BINARY else value[1:].decode(errors="replace")


def qos_flow(pqfi: int, pqi: int) -> bytes:
    create, one_parameter, pqi_parameter = 0x20, 0x41, 0x01
    return bytes([pqfi, create, one_parameter, pqi_parameter, 1, pqi])
