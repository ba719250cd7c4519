"""When the UE may act as a 5G layer-3 relay or remote UE: TS 24.554 8.2.1 and TS 23.304 5.4.4."""

from stack.context import LAYER, Context, Json


def is_relay(context: Context) -> bool:
    """Served by NG-RAN with a normal registration, in a PLMN where it is authorised as a relay."""
    policy, cell = context.nr_policy, context.cell("nr")
    if policy is None or cell is None or not cell["proseSupported"] or not context.registration("nr"):
        return False
    return any(grant["plmn"] == cell["plmn"] and grant["layer"] == LAYER for grant in policy["relayPlmns"])


def is_remote(context: Context) -> bool:
    return context.nr_policy is not None and LAYER in context.nr_policy["remoteLayers"]


def relay_service(context: Context, request: Json) -> Json | None:
    """The service that the request names, if the UE may offer it where it is."""
    policy, registration = context.nr_policy, context.registration("nr")
    if policy is None or registration is None or not is_relay(context):
        return None
    service = _requested_service(policy["relayServices"], request)
    if service is None:
        return None
    allowed = (
        registration["emergencySupported"] if service["emergency"] else not registration["nonAllowedArea"]
    )
    return service if allowed else None


def remote_service(context: Context, request: Json) -> Json | None:
    """The service that the request names, if the UE may seek it."""
    if context.nr_policy is None or not is_remote(context):
        return None
    return _requested_service(context.nr_policy["remoteServices"], request)


def _requested_service(services: list[Json], request: Json) -> Json | None:
    for service in services:
        named = service["emergency"] if request.get("emergency") else service["rsc"] == request.get("rsc")
        # A provisioned DUIK has to be applied, and this UE cannot do that.
        if named and service["layer"] == LAYER and "duik" not in service:
            return service
    return None
