"""The messages that the four roles of LTE relay discovery send and match: TS 24.334 10A.2.2 to 10A.2.5."""

from codec import lte_discovery as codec
from codec.lte_discovery import ANNOUNCEMENT, RESOURCES_AVAILABLE, RESPONSE, SOLICITATION, Message
from stack.context import Json
from stack.discovery import ANNOUNCING, DISCOVEREE, DISCOVERER, MONITORING, Discovery, Run
from stack.lte_authorisation import authorised_service

RECEIVERS = {ANNOUNCEMENT: MONITORING, SOLICITATION: DISCOVEREE, RESPONSE: DISCOVERER}


class LteDiscovery(Discovery):
    rat = "lte"

    def authorised_service(self, request: Json) -> Json | None:
        return authorised_service(self.context, request["procedure"], request.get("rsc"))

    def needs_resources(self, procedure: str) -> bool:
        # In the draft a monitor asks for resources too.
        return super().needs_resources(procedure) or not self.context.rel18

    def transmit(self, run: Run) -> None:
        if run.procedure == ANNOUNCING:
            self._offer(ANNOUNCEMENT, run.service)
        else:
            self._send(Message(SOLICITATION, run.service["rsc"], self._user_info()))

    def on_frame(self, frame: Json) -> None:
        message = codec.decode(bytes.fromhex(frame["hex"]))
        run = self.running(RECEIVERS[message.type], message.rsc)
        if run is None:
            return
        # Only rel18 lets a solicitation, or a remote UE's policy, name one relay.
        any_relay = not self.context.rel18
        if message.type == SOLICITATION:
            if any_relay or message.relay_ue_id in (None, run.service["relayUeId"]):
                self._offer(RESPONSE, run.service)
        elif any_relay or run.service.get("relayUserInfo") in (None, message.user_info):
            self.report("upper", "discovered", run, userInfo=message.user_info)

    def _offer(self, message_type: int, service: Json) -> None:
        self._send(
            Message(message_type, service["rsc"], self._user_info(), service["relayUeId"], self._status())
        )

    def _status(self) -> int:
        if self.context.rel18:
            return RESOURCES_AVAILABLE if self.context.has_capacity else 0
        assert self.context.last_cell
        return int(self.context.last_cell["radioLayerInformation"], 16)

    def _user_info(self) -> str:
        assert self.context.lte_policy
        return self.context.lte_policy["userInfo"]

    def _send(self, message: Message) -> None:
        octets = codec.encode(message, self.context.clock.utc_counter())
        self.context.emit("pc5", "frame", rat="lte", channel="discovery", hex=octets.hex())
