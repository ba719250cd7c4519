"""The four methods of the UE protocol, under either clock."""

import time
from datetime import datetime
from random import Random
from typing import Any

from adapter.ics import claim
from adapter.rpc import UNKNOWN_METHOD, UNSUPPORTED_PRIMITIVE, RpcError, write
from stack.clock import Clock
from stack.context import Context, Json
from stack.ue import Ue, Unsupported


class Adapter:
    def __init__(self, edition: str, clock_kind: str) -> None:
        self._edition = edition
        self._clock_kind = clock_kind
        self._events_sent = 0
        self._reset(seed=0, utc=time.time())

    def call(self, method: str, params: Json) -> Json:
        match method:
            case "hello":
                return self._hello()
            case "reset":
                self._reset(
                    params["seed"], datetime.fromisoformat(params["utc"].replace("Z", "+00:00")).timestamp()
                )
                return {}
            case "send":
                self._send(params["port"], params["name"], params["args"])
                return {}
            case "advance":
                return {"elapsed": self._advance(params["ms"])}
        raise RpcError(UNKNOWN_METHOD, f"no method {method}")

    def catch_up(self) -> float | None:
        if self._clock_kind == "virtual":
            return None
        now = int((time.monotonic() - self._reset_at) * 1000)
        while self._clock.step(limit=now):
            pass
        due = self._clock.next_due()
        return None if due is None else (due - now) / 1000

    def _hello(self) -> Json:
        return {
            "protocol": 1,
            "name": "Python example UE",
            "version": "1.0",
            "clock": self._clock_kind,
            "edition": self._edition,
            "ics": claim(self._edition),
        }

    def _reset(self, seed: int, utc: float) -> None:
        self._reset_at = time.monotonic()
        self._clock = Clock(utc)
        self._ue = Ue(Context(self._edition, self._clock, Random(seed), self._emit))

    def _send(self, port: str, name: str, args: Json) -> None:
        try:
            self._ue.receive(port, name, args)
        except Unsupported as what:
            raise RpcError(UNSUPPORTED_PRIMITIVE, f"{what} is not implemented") from None

    def _advance(self, ms: int) -> int:
        start, events_before = self._clock.now, self._events_sent
        while self._events_sent == events_before and self._clock.step(limit=start + ms):
            pass
        return self._clock.now - start

    def _emit(self, port: str, name: str, /, **args: Any) -> None:
        self._events_sent += 1
        write(method="event", params={"port": port, "name": name, "args": args})
