"""Duplicate detection for public warnings: TS 23.041 8.2."""

from codec.sib import Segment, identify
from stack.context import Context

HOUR_MS = 3_600_000
MCCS_OF_JAPAN = ("440", "441")


class Duplicates:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._first_seen: dict[tuple[str, Segment], int] = {}

    def admit(self, data_unit: str) -> bool:
        """Returns whether the data unit is new, and then remembers it."""
        segment = identify(bytes.fromhex(data_unit))
        if segment is None:
            return True
        plmn, now = self._current_plmn(), self._context.clock.now
        window = HOUR_MS if plmn.startswith(MCCS_OF_JAPAN) else 24 * HOUR_MS
        first_seen = self._first_seen.get((plmn, segment))
        if first_seen is not None and now - first_seen < window:
            return False
        self._first_seen[plmn, segment] = now
        return True

    def _current_plmn(self) -> str:
        # A data unit on PC5 names no PLMN, so with no cell all count as from one.
        cell = self._context.cell("nr")
        return cell["plmn"] if cell else ""
