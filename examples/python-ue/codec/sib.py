"""Reads just enough of a UPER BCCH-DL-SCH-Message (TS 38.331) to tell one warning segment from another."""

from typing import NamedTuple

SIB_CHOICES = {4: 6, 5: 7, 6: 8}
OPTIONAL_FIELDS = {6: 1, 7: 2, 8: 3}


class Segment(NamedTuple):
    sib: int
    message_identifier: int
    serial_number: int
    number: int


def identify(octets: bytes) -> Segment | None:
    """Returns None unless the message starts with a SIB6, SIB7 or SIB8."""
    bits = "".join(f"{octet:08b}" for octet in octets[:8])
    if len(bits) < 64:
        return None

    def take(count: int) -> int:
        nonlocal bits
        taken, bits = bits[:count], bits[count:]
        return int(taken, 2)

    is_system_information = take(3) == 0
    take(2 + 5)  # Two optional fields, and the number of SIBs.
    sib = SIB_CHOICES.get(take(4))
    if not is_system_information or sib is None:
        return None
    take(1 + OPTIONAL_FIELDS[sib])  # The extension bit, and the optional fields.
    message_identifier, serial_number = take(16), take(16)
    take(1)  # In SIB7 and SIB8, whether the segment is the last.
    return Segment(sib, message_identifier, serial_number, number=0 if sib == 6 else take(6))
