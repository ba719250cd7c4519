"""When LTE relay discovery is authorised: TS 24.334 10A.2.2 to 10A.2.5, X.2.2 to X.2.5 in the draft."""

from stack.context import Context, Json, find_service
from stack.discovery import MONITORING, RELAY_PROCEDURES

LIMITED_CAUSES_WITH_DISCOVERY = ("no-suitable-cell", "cause-7", "cause-11")


def authorised_service(context: Context, procedure: str, rsc: str | None) -> Json | None:
    policy = context.lte_policy
    if policy is None:
        return None
    operation = procedure.removeprefix("relay-")
    if procedure in RELAY_PROCEDURES:
        service = find_service(policy["relayServices"], rsc)
        allowed = _may_act_as_relay(context, policy, operation)
    else:
        service = find_service(policy["remoteServices"], rsc)
        allowed = policy["remote"] and _may_act_as_remote(context, policy, operation)
    configured = service and (service["ipVersions"] if procedure == MONITORING else policy.get("userInfo"))
    return service if allowed and configured else None


def _may_act_as_relay(context: Context, policy: Json, operation: str) -> bool:
    # Rel18 would also let a relay work out of coverage, if it intends to. This one does not.
    plmn = _serving_plmn(context)
    authorised = plmn in _granted_plmns(context, policy, "relay") if context.rel18 else policy["relay"]
    return authorised and plmn in _granted_plmns(context, policy, operation)


def _may_act_as_remote(context: Context, policy: Json, operation: str) -> bool:
    cell = context.cell("lte")
    if cell is None:
        return operation in policy["notServed"] and policy["radioParameters"]
    if context.rel18 and (limited := context.registration("lte", "limited")):
        cell_has_pool = cell["relaySupported"] and (
            operation == "monitoring" or cell["resources"] == "broadcast"
        )
        return (
            not cell["connected"]
            and limited.get("limitedCause") in LIMITED_CAUSES_WITH_DISCOVERY
            and operation in policy["notServed"]
            and (policy["radioParameters"] or cell_has_pool)
        )
    plmn, granted = _serving_plmn(context), _granted_plmns(context, policy, operation)
    if context.rel18 and operation == "monitoring":
        return plmn is not None and len(granted) > 0
    return plmn in granted


def _serving_plmn(context: Context) -> str | None:
    """The PLMN that needs the grant, or None with no service on a cell that supports relays."""
    cell, registration = context.cell("lte"), context.registration("lte")
    if cell is None or registration is None or not cell["relaySupported"]:
        return None
    return cell["plmn"] if context.rel18 else registration["plmn"]


def _granted_plmns(context: Context, policy: Json, operation: str) -> list[str]:
    age = context.clock.now - context.lte_provisioned_at
    return [
        grant["plmn"]
        for grant in policy["grants"]
        if grant["operation"] == operation and ("t4005Ms" not in grant or age < grant["t4005Ms"])
    ]
