"""The messages that the four roles of 5G relay discovery send and match: TS 24.554 8.2.1.2 and 8.2.1.3."""

from codec import nr_discovery as codec
from codec.nr_discovery import ANNOUNCEMENT, RESPONSE, SOLICITATION, Message
from stack.context import Context, Json
from stack.discovery import ANNOUNCING, DISCOVEREE, DISCOVERER, MONITORING, RELAY_PROCEDURES, Discovery, Run
from stack.nr_authorisation import relay_service, remote_service

RECEIVERS = {ANNOUNCEMENT: MONITORING, SOLICITATION: DISCOVEREE, RESPONSE: DISCOVERER}


class NrDiscovery(Discovery):
    rat = "nr"

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._relays: dict[str, dict[str, str]] = {}

    def relays(self, rsc: str) -> dict[str, str]:
        """The relays found for a service: the layer-2 ID of each, by its user info."""
        return self._relays.setdefault(rsc, {})

    def is_relay_address(self, layer2_id: str) -> bool:
        return layer2_id in map(self.context.layer2_id, RELAY_PROCEDURES)

    def authorised_service(self, request: Json) -> Json | None:
        context = self.context
        if request["procedure"] not in RELAY_PROCEDURES:
            return remote_service(context, request)
        service = relay_service(context, request)
        busy = context.in_own_emergency or context.relays_emergency
        return None if service and service["emergency"] and busy else service

    def transmit(self, run: Run) -> None:
        message_type = ANNOUNCEMENT if run.procedure == ANNOUNCING else SOLICITATION
        self._send(message_type, run, self._policy()["discoveryDst"])

    def on_frame(self, frame: Json) -> None:
        message = codec.decode(bytes.fromhex(frame["hex"]))
        run = self.running(RECEIVERS[message.type], message.rsc)
        if run is None:
            return
        policy = self._policy()
        if frame["dst"] != (
            self.context.layer2_id(DISCOVERER) if message.type == RESPONSE else policy["discoveryDst"]
        ):
            return
        if message.type == SOLICITATION:
            if message.target in (None, policy["userInfo"]):
                self._send(RESPONSE, run, frame["src"])
        elif run.request.get("targetUserInfo") in (None, message.user_info):
            self.relays(message.rsc)[message.user_info] = frame["src"]
            self.report("upper", "discovered", run, userInfo=message.user_info)

    def _policy(self) -> Json:
        assert self.context.nr_policy
        return self.context.nr_policy

    def _send(self, message_type: int, run: Run, dst: str) -> None:
        context = self.context
        target = run.request.get("targetUserInfo")
        message = Message(
            message_type, run.service["rsc"], self._policy()["userInfo"], context.has_capacity, target
        )
        octets = codec.encode(message, context.clock.utc_counter(), mic=context.random.randbytes(4))
        src = context.layer2_id(run.procedure)
        context.emit("pc5", "frame", rat="nr", channel="discovery", src=src, dst=dst, hex=octets.hex())
