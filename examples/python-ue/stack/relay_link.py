"""Which link requests a relay takes on: TS 24.554 7.2.2.5 and TS 23.304 5.4.4.3.

It has NULL algorithms only, so it serves emergency codes only, and so one remote UE at a time.
"""

from codec.elements import Cause
from codec.signalling import Fields
from codec.signalling_layouts import Type
from stack.context import Context, Json
from stack.link import Link, read_message
from stack.nr_authorisation import relay_service
from stack.nr_discovery import NrDiscovery
from stack.relayed_emergency import RelayedEmergency


class RelayLink:
    def __init__(self, context: Context, discovery: NrDiscovery) -> None:
        self._context = context
        self._discovery = discovery
        self._emergency: RelayedEmergency | None = None
        self._requests_taken = 0

    def on_frame(self, frame: Json) -> None:
        emergency = self._emergency
        if emergency and (frame["src"], frame["dst"]) == (emergency.link.peer, emergency.link.own):
            emergency.on_message(read_message(frame))
        elif self._discovery.is_relay_address(frame["dst"]):
            message = read_message(frame)
            if message.type == Type.ESTABLISHMENT_REQUEST:
                self._on_request(frame["src"], message.fields)

    def on_key_response(self, response: Json) -> None:
        if self._emergency:
            self._emergency.on_key_response(response)

    def on_session_accept(self, accept: Json) -> None:
        if self._emergency:
            self._emergency.on_session_accept(accept)

    def review(self) -> None:
        emergency = self._emergency
        if emergency is None:
            return
        # Which emergency goes first is the relay's choice. This one puts its own user first.
        if self._context.in_own_emergency or not relay_service(
            self._context, {"rsc": emergency.service["rsc"]}
        ):
            emergency.link.release(Cause.NOT_ALLOWED)
        else:
            emergency.review()

    def _on_request(self, peer: str, request: Fields) -> None:
        context = self._context
        if context.nr_policy is None or "rsc" not in request:
            return
        user_info = bytes.fromhex(context.nr_policy["userInfo"])
        if request.get("target_user_info", user_info) != user_info:
            return
        service = relay_service(context, {"rsc": request["rsc"].hex().upper()})
        own = context.layer2_id("relay link")
        if service is None or not service["emergency"]:
            Link(context, own, peer).reject(Type.ESTABLISHMENT_REJECT, Cause.NOT_ALLOWED)
        elif self._emergency or context.in_own_emergency:
            return
        elif not context.has_capacity:
            Link(context, own, peer).reject(Type.ESTABLISHMENT_REJECT, Cause.LACK_OF_RESOURCES)
        else:
            self._requests_taken += 1
            link = Link(context, own, peer, self._on_close)
            context.relays_emergency = True
            self._emergency = RelayedEmergency(context, link, service, request, self._requests_taken % 256)
            self._emergency.begin()

    def _on_close(self) -> None:
        self._emergency = None
        self._context.relays_emergency = False
        self._discovery.review()
