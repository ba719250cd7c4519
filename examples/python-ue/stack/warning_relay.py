"""A relay broadcasts the cell's public warnings: TS 24.554 8.2.14.2, 8.2.xx.2 in the draft."""

from stack.context import Context, Json
from stack.duplicates import Duplicates
from stack.nr_authorisation import is_relay

PQFI = 1


class WarningRelay:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._duplicates = Duplicates(context)
        self._waiting: list[str] = []

    def relay(self, data_unit: str) -> None:
        self._waiting.append(data_unit)

    def review(self) -> None:
        configuration = self._configuration()
        if configuration is None:
            self._waiting.clear()
        elif self._waiting and self._context.obtain_resources("nr"):
            for data_unit in filter(self._duplicates.admit, self._waiting):
                self._broadcast(data_unit, configuration)
            self._waiting.clear()

    def _configuration(self) -> Json | None:
        """The parameters for warnings, if conditions a to d hold."""
        policy, registration = self._context.nr_policy, self._context.registration("nr")
        if policy is None or registration is None or not is_relay(self._context):
            return None
        warning = policy["warning"]
        configured = warning["dsts"] and "pqi" in warning
        return warning if configured and registration["plmn"] in policy["communicationPlmns"] else None

    def _broadcast(self, data_unit: str, configuration: Json) -> None:
        context = self._context
        tx_profile = configuration.get("txProfile") if context.rel18 else None
        context.emit("radio", "request-resources", rat="nr")
        for dst in configuration["dsts"]:
            context.emit("radio", "flow", pqfi=PQFI, pqi=configuration["pqi"], dst=dst, txProfile=tx_profile)
            addresses = {"src": context.layer2_id(f"broadcast to {dst}"), "dst": dst}
            context.emit(
                "pc5",
                "frame",
                rat="nr",
                channel="data",
                pduType="unstructured",
                pqfi=PQFI,
                hex=data_unit,
                **addresses,
            )
