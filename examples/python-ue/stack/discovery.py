"""What LTE and 5G relay discovery share: a procedure runs while it is both requested and authorised."""

from abc import ABC, abstractmethod
from dataclasses import dataclass

from stack.clock import Timer
from stack.context import Context, Json

ANNOUNCING = "relay-announcing"
MONITORING = "relay-monitoring"
DISCOVERER = "relay-discoverer"
DISCOVEREE = "relay-discoveree"

PROCEDURES = (ANNOUNCING, MONITORING, DISCOVERER, DISCOVEREE)
RELAY_PROCEDURES = (ANNOUNCING, DISCOVEREE)

REPETITION_PERIOD_MS = 1000


@dataclass
class Run:
    procedure: str
    request: Json
    service: Json
    timer: Timer | None = None


class Discovery(ABC):
    rat: str

    def __init__(self, context: Context) -> None:
        self.context = context
        self._requests: dict[tuple[str, str | None], Json] = {}
        self._runs: dict[tuple[str, str], Run] = {}

    @abstractmethod
    def authorised_service(self, request: Json) -> Json | None:
        """The provisioned service that the request means, if the UE may run the procedure for it now."""

    @abstractmethod
    def transmit(self, run: Run) -> None:
        """Sends one announcement or solicitation."""

    @abstractmethod
    def on_frame(self, frame: Json) -> None: ...

    def needs_resources(self, procedure: str) -> bool:
        return procedure != MONITORING

    def request(self, request: Json, wanted: bool) -> None:
        key = request["procedure"], request.get("rsc")
        if wanted:
            self._requests[key] = request
        else:
            self._requests.pop(key, None)

    def running(self, procedure: str, rsc: str) -> Run | None:
        return self._runs.get((procedure, rsc))

    def review(self) -> None:
        authorised = {
            (request["procedure"], service["rsc"]): (request, service)
            for request in self._requests.values()
            if (service := self.authorised_service(request))
        }
        for key in [key for key in self._runs if key not in authorised]:
            self._stop(self._runs.pop(key))
        for key, (request, service) in authorised.items():
            ready = not self.needs_resources(request["procedure"]) or self.context.obtain_resources(self.rat)
            if run := self._runs.get(key):
                run.request, run.service = request, service
            elif ready:
                self._runs[key] = Run(request["procedure"], request, service)
                self._start(self._runs[key])

    def report(self, port: str, name: str, run: Run, **args: str) -> None:
        self.context.emit(port, name, procedure=run.procedure, rat=self.rat, rsc=run.service["rsc"], **args)

    def _start(self, run: Run) -> None:
        self.report("radio", "start", run)
        if run.procedure in (ANNOUNCING, DISCOVERER):
            self._repeat(run)

    def _repeat(self, run: Run) -> None:
        if self.context.obtain_resources(self.rat):
            self.transmit(run)
        run.timer = self.context.clock.after(REPETITION_PERIOD_MS, lambda: self._repeat(run))

    def _stop(self, run: Run) -> None:
        self.context.clock.cancel(run.timer)
        self.report("radio", "stop", run)
        if self.context.connected(self.rat):
            self.report("radio", "release-resources", run)
