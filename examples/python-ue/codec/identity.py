"""The 5GS mobile identity, as a SUCI or a PEI: TS 24.501 9.11.3.4."""

SUCI, IMEI, IMEISV = 1, 3, 5
TYPE_MASK = 0x07
ODD_DIGITS = 0x08
SOFTWARE_VERSION = "01"


def encode_suci(imsi: str, hplmn: str) -> bytes:
    """With routing indicator 0 and the null protection scheme, since no home network key is provisioned."""
    mcc, mnc, msin = hplmn[:3], hplmn[3:], imsi[len(hplmn) :]
    scheme_and_key = bytes(2)
    return bytes([SUCI]) + _bcd(mcc + (mnc[2:] or "f") + mnc[:2]) + _bcd("0fff") + scheme_and_key + _bcd(msin)


def is_suci(value: bytes) -> bool:
    return len(value) > 0 and value[0] & TYPE_MASK == SUCI


def encode_pei(imei: str, identity_type: int = IMEI) -> bytes:
    if identity_type & TYPE_MASK == IMEISV:
        return _bcd(f"{IMEISV:x}{imei[:14]}{SOFTWARE_VERSION}")
    return _bcd(f"{IMEI | ODD_DIGITS:x}{imei}")


def decode_pei(value: bytes) -> str | None:
    if not value or value[0] & TYPE_MASK not in (IMEI, IMEISV):
        return None
    return _swap_pairs(value.hex())[1:].removesuffix("f")


def _bcd(digits: str) -> bytes:
    return bytes.fromhex(_swap_pairs(digits + "f" * (len(digits) % 2)))


def _swap_pairs(digits: str) -> str:
    return "".join(second + first for first, second in zip(digits[::2], digits[1::2], strict=True))
