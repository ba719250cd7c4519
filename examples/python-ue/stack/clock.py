"""The UE's time, in milliseconds since the reset, and its timers."""

from collections.abc import Callable
from dataclasses import dataclass

SECONDS_FROM_1900_TO_1970 = 2_208_988_800


@dataclass(eq=False)
class Timer:
    due: int
    action: Callable[[], None]


class Clock:
    def __init__(self, utc_at_reset: float) -> None:
        self.now = 0
        self._utc_at_reset = utc_at_reset
        self._timers: list[Timer] = []

    def utc_counter(self) -> int:
        return (int(self._utc_at_reset + self.now / 1000) + SECONDS_FROM_1900_TO_1970) % 2**32

    def after(self, ms: int, action: Callable[[], None]) -> Timer:
        timer = Timer(self.now + ms, action)
        self._timers.append(timer)
        return timer

    def cancel(self, timer: Timer | None) -> None:
        if timer in self._timers:
            self._timers.remove(timer)

    def next_due(self) -> int | None:
        return min((timer.due for timer in self._timers), default=None)

    def step(self, limit: int) -> bool:
        """Runs the timers of the next instant. If none is due by `limit`, goes there and returns False."""
        due = self.next_due()
        if due is None or due > limit:
            self.now = limit
            return False
        self.now = due
        while timer := next((timer for timer in self._timers if timer.due == due), None):
            self._timers.remove(timer)
            timer.action()
        return True
