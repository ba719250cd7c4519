"""A remote UE receives public warnings: TS 24.554 8.2.14.3, 8.2.xx.3 in the draft."""

from stack.context import Context, Json
from stack.duplicates import Duplicates
from stack.nr_authorisation import is_remote


class WarningReception:
    def __init__(self, context: Context) -> None:
        self._context = context
        self._duplicates = Duplicates(context)

    def configure_lower_layers(self) -> None:
        configuration = self._configuration()
        tx_profile = configuration.get("txProfile") if self._context.rel18 else None
        for dst in configuration["dsts"]:
            self._context.emit(
                "radio", "receive", dst=dst, pqi=configuration.get("pqi"), txProfile=tx_profile
            )

    def on_frame(self, frame: Json) -> None:
        if frame["dst"] in self._configuration()["dsts"] and frame.get("pduType") == "unstructured":
            self.deliver(frame["hex"])

    def deliver(self, data_unit: str) -> None:
        """Takes a data unit from PC5 or from the cell: duplicates are detected across both."""
        if self._duplicates.admit(data_unit):
            self._context.emit("upper", "warning", hex=data_unit)

    def _configuration(self) -> Json:
        policy = self._context.nr_policy
        return policy["warning"] if policy and is_remote(self._context) else {"dsts": []}
