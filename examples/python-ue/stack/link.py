"""One end of a 5G unicast link with NULL algorithms: numbering, retransmission, keep-alive and release."""

from collections import Counter
from collections.abc import Callable

from codec import pdcp, signalling
from codec.elements import Cause
from codec.signalling import Fields, Message
from codec.signalling_layouts import Type
from stack.clock import Timer
from stack.context import Context, Json

MAX_RETRANSMISSIONS = 3
T5087_MS = 5000

LCIDS = {
    Type.ESTABLISHMENT_REQUEST: 0,
    Type.ESTABLISHMENT_REJECT: 0,
    Type.SECURITY_MODE_REJECT: 0,
    Type.SECURITY_MODE_COMMAND: 1,
    Type.SECURITY_MODE_COMPLETE: 1,
}
SECURED_LCID = 2


def read_message(frame: Json) -> Message:
    return signalling.decode(pdcp.decode(frame["lcid"], bytes.fromhex(frame["hex"])))


class Link:
    def __init__(
        self, context: Context, own: str, peer: str, on_close: Callable[[], None] = lambda: None
    ) -> None:
        self.own = own
        self.peer = peer
        self.established = False
        self.closed = False
        self._context = context
        self._on_close = on_close
        self._awaited: Type | None = None
        self._timer: Timer | None = None
        self._messages_sent = 0
        self._pdus_sent: Counter[int] = Counter()

    def send(self, message_type: Type, **fields: bytes) -> None:
        self._transmit(message_type, self._encode(message_type, fields))

    def ask(self, message_type: Type, answer: Type, timeout_ms: int, **fields: bytes) -> None:
        """Sends a message until `answer` comes. If it never does, the link closes."""
        octets = self._encode(message_type, fields)

        def attempt(retransmissions_left: int) -> None:
            self._transmit(message_type, octets)
            self._timer = self._context.clock.after(
                timeout_ms,
                lambda: attempt(retransmissions_left - 1) if retransmissions_left else self.close(),
            )

        self._await(answer)
        attempt(MAX_RETRANSMISSIONS)

    def awaits(self, message_type: Type) -> bool:
        return self._awaited == message_type

    def on_message(self, message: Message) -> bool:
        """Deals with what both ends treat alike. Returns whether the message is the awaited answer."""
        if self.awaits(message.type):
            self._await(None)
            if message.type != Type.RELEASE_ACCEPT:
                return True
            self.close()
        elif self.established and message.type == Type.KEEPALIVE_REQUEST:
            self.send(Type.KEEPALIVE_RESPONSE, counter=message.fields["counter"])
        elif self.established and message.type == Type.RELEASE_REQUEST:
            self.send(Type.RELEASE_ACCEPT, key_id_lsbs=self._context.random.randbytes(2))
            self.close()
        return False

    def release(self, cause: Cause) -> None:
        if not self.established:
            self.close()
        elif not self.awaits(Type.RELEASE_ACCEPT):
            key_id_msbs = self._context.random.randbytes(2)
            self.ask(
                Type.RELEASE_REQUEST,
                Type.RELEASE_ACCEPT,
                T5087_MS,
                cause=bytes([cause]),
                key_id_msbs=key_id_msbs,
            )

    def reject(self, message_type: Type, cause: Cause) -> None:
        self.send(message_type, cause=bytes([cause]))
        self.close()

    def close(self) -> None:
        self._await(None)
        self.established, self.closed = False, True
        self._on_close()

    def _await(self, answer: Type | None) -> None:
        self._context.clock.cancel(self._timer)
        self._awaited = answer

    def _encode(self, message_type: Type, fields: Fields) -> bytes:
        self._messages_sent += 1
        return signalling.encode(
            Message(message_type, fields), sequence_number=(self._messages_sent - 1) % 256
        )

    def _transmit(self, message_type: Type, octets: bytes) -> None:
        lcid = LCIDS.get(message_type, SECURED_LCID)
        pdu = pdcp.encode(lcid, self._pdus_sent[lcid], octets)
        self._pdus_sent[lcid] += 1
        self._context.emit(
            "pc5",
            "frame",
            rat="nr",
            channel="signalling",
            src=self.own,
            dst=self.peer,
            lcid=lcid,
            hex=pdu.hex(),
        )
