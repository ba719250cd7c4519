"""A remote UE asks a relay for a link: TS 24.554 7.2.2.2, 7.2.10.3 and 7.2.14.3, TS 33.503 6.3.6.3.1.1."""

from codec import elements
from codec.elements import Cause
from codec.identity import encode_pei, encode_suci
from codec.signalling import Fields, Message
from codec.signalling_layouts import Type
from stack.context import Context, Json
from stack.link import Link, read_message
from stack.nr_authorisation import remote_service
from stack.nr_discovery import NrDiscovery

T5080_MS = 8000


class RemoteLink:
    """Holds one link at a time: a new request replaces the last."""

    def __init__(self, context: Context, discovery: NrDiscovery) -> None:
        self._context = context
        self._discovery = discovery
        self._waiting_request: Json | None = None
        self._link: Link | None = None
        self._links_opened = 0
        self._service: Json = {}
        self._sent: Fields = {}
        self._command_accepted = False

    def request(self, request: Json, wanted: bool) -> None:
        if self._link:
            self._link.release(Cause.NO_LONGER_NEEDED)
        self._waiting_request = request if wanted else None

    def review(self) -> None:
        request = self._waiting_request
        service = remote_service(self._context, request) if request else None
        if request is None or service is None:
            return
        for user_info, layer2_id in self._discovery.relays(service["rsc"]).items():
            if request.get("targetUserInfo") in (None, user_info):
                self._waiting_request = None
                self._open(service, user_info, layer2_id)
                return

    def on_frame(self, frame: Json) -> None:
        link = self._link
        if link is None or link.closed or frame["dst"] != link.own:
            return
        if self._command_accepted and frame["src"] != link.peer:
            return
        message = read_message(frame)
        if message.type == Type.SECURITY_MODE_COMMAND and not link.established:
            link.peer = frame["src"]  # The relay picks a new layer-2 ID for the link.
            self._on_command(link, message)
        elif message.type == Type.ESTABLISHMENT_REJECT and not link.established:
            link.close()
        elif self._command_accepted and message.type == Type.IDENTITY_REQUEST:
            pei = encode_pei(self._identity()["imei"], identity_type=message.fields["identity_type"][0])
            link.send(Type.IDENTITY_RESPONSE, identity=pei)
        elif self._command_accepted and link.on_message(message):
            link.established = True

    def _open(self, service: Json, relay_user_info: str, relay_layer2_id: str) -> None:
        context = self._context
        assert context.nr_policy
        if self._link:
            self._link.close()
        self._links_opened += 1
        self._link = Link(context, context.layer2_id(f"remote link {self._links_opened}"), relay_layer2_id)
        self._service, self._command_accepted = service, False
        self._sent = {
            "user_info": bytes.fromhex(context.nr_policy["userInfo"]),
            "capabilities": elements.NULL_CAPABILITIES,
            "target_user_info": bytes.fromhex(relay_user_info),
            "rsc": bytes.fromhex(service["rsc"]),
            "counter_lsb": bytes([context.clock.utc_counter() & 0x0F]),
            **self._credentials(service),
        }
        self._link.ask(Type.ESTABLISHMENT_REQUEST, Type.ESTABLISHMENT_ACCEPT, T5080_MS, **self._sent)

    def _credentials(self, service: Json) -> Fields:
        identity, random = self._identity(), self._context.random
        ciphering = service["signalling"]["ciphering"]
        if "imsi" not in identity and service["emergency"]:
            return {
                "signalling_policy": elements.policy("not needed", ciphering),
                "identity": encode_pei(identity["imei"]),
            }
        fields = {
            "signalling_policy": elements.policy(
                "preferred" if service["emergency"] else "required", ciphering
            ),
            "nonce": random.randbytes(16),
            "session_id_msb": random.randbytes(1),
        }
        if "pruk" in service:
            fields["key_id"] = elements.encode_key_id(service["plane"], service["pruk"]["id"])
        elif "imsi" in identity:
            fields["identity"] = encode_suci(identity["imsi"], identity["hplmn"])
        return fields

    def _on_command(self, link: Link, command: Message) -> None:
        if cause := self._objection(command.fields):
            link.reject(Type.SECURITY_MODE_REJECT, cause)
            return
        self._command_accepted = True
        link.send(
            Type.SECURITY_MODE_COMPLETE,
            user_plane_policy=elements.policy("not needed", "not needed"),
            ip_configuration=elements.IP_CONFIGURATIONS[self._service["sessionType"]],
        )

    def _objection(self, command: Fields) -> Cause | None:
        if command["algorithms"] != elements.NULL_ALGORITHMS:
            return Cause.PROTOCOL_ERROR
        if command["capabilities"] != self._sent["capabilities"]:
            return Cause.CAPABILITIES_MISMATCH
        if (
            not self._service["emergency"]
            or command.get("signalling_policy") != self._sent["signalling_policy"]
        ):
            return Cause.POLICY_MISMATCH
        return None

    def _identity(self) -> Json:
        assert self._context.identity
        return self._context.identity
