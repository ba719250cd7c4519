"""JSON-RPC 2.0 on standard input and output, one message per line."""

import json
import sys
import threading
from queue import Empty, Queue
from typing import Any, Protocol

UNSUPPORTED_PRIMITIVE = -32001
UNKNOWN_METHOD = -32601


class RpcError(Exception):
    def __init__(self, code: int, message: str) -> None:
        super().__init__(message)
        self.code = code


class Server(Protocol):
    def call(self, method: str, params: dict[str, Any]) -> dict[str, Any]: ...

    def catch_up(self) -> float | None:
        """Runs what is due, and returns the seconds until more is, if ever."""


def write(**message: Any) -> None:
    print(json.dumps({"jsonrpc": "2.0", **message}), flush=True)


def serve(server: Server) -> None:
    """Answers calls until the input ends. A crash needs no handling: the tester logs it and restarts."""
    lines: Queue[str | None] = Queue()
    threading.Thread(target=_read, args=[lines], daemon=True).start()
    while True:
        try:
            line = lines.get(timeout=server.catch_up())
        except Empty:
            continue
        if line is None:
            return
        server.catch_up()
        _answer(server, json.loads(line))


def _read(lines: Queue[str | None]) -> None:
    # A thread, because Windows cannot wait on a pipe with a timeout.
    with open(sys.stdin.fileno(), encoding="utf-8", closefd=False) as calls:
        for line in calls:
            if line.strip():
                lines.put(line)
    lines.put(None)


def _answer(server: Server, call: dict[str, Any]) -> None:
    try:
        write(id=call["id"], result=server.call(call["method"], call.get("params", {})))
    except RpcError as error:
        write(id=call["id"], error={"code": error.code, "message": str(error)})
