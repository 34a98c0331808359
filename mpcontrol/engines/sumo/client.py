"""Talking to a running SUMO at the least cost: by direct calls, or on a socket in few messages."""

from collections.abc import Callable, Sequence
from functools import partial
from itertools import islice
from typing import Any, NamedTuple

import traci.constants as tc

from mpcontrol.engines.sumo import batch

Poller = Callable[[Sequence[str]], list[Any]]


class Question(NamedTuple):
    """One thing that can be asked about a vehicle, a lane or another subject."""

    call: Callable[[Any], Any]
    """Asks libsumo."""
    encode: Callable[[Any], bytes]
    """Puts it as a TraCI command."""


class Step(NamedTuple):
    """Where a step ended, and the vehicles to which something happened in it."""

    time_s: float
    departed: Sequence[str]
    arrived: Sequence[str]
    teleported: Sequence[str]


_STEP_VARIABLES = (
    tc.VAR_TIME,
    tc.VAR_DEPARTED_VEHICLES_IDS,
    tc.VAR_ARRIVED_VEHICLES_IDS,
    tc.VAR_TELEPORT_ENDING_VEHICLES_IDS,
)


class Client:
    api: Any = None
    """It has TraCI's domains."""
    errors: tuple[type[Exception], ...] = ()
    """What `api` raises when SUMO fails."""
    remote = False
    shared = False
    """Whether other clients may be connected to the same SUMO."""

    def ask(self, *inquiries: tuple[Question, Sequence[Any]]) -> list[list[Any]]:
        """The answers to each question, for each of its subjects. It takes one round trip."""
        if not self.remote:
            return [list(map(question.call, subjects)) for question, subjects in inquiries]
        commands: list[bytes] = []
        for question, subjects in inquiries:
            commands += map(question.encode, subjects)
        answers = iter(batch.ask(self.api, commands))
        return [list(islice(answers, len(subjects))) for _, subjects in inquiries]

    def question(self, domain: str, getter: str, variable: int) -> Question:
        """For a getter that takes only a name, and gives a number, a string or strings."""
        command = getattr(self.api, domain)._cmdGetID if self.remote else 0
        return Question(self._getter(domain, getter), partial(batch.question, command, variable))

    def poller(self, domain: str, getter: str, variable: int) -> Poller:
        """Reads one variable of many objects."""
        question = self.question(domain, getter, variable)
        return lambda names: self.ask((question, names))[0]

    def has_stop_question(self) -> Question:
        """Whether a vehicle has a planned stop ahead."""
        stops = self._getter("vehicle", "getStops")
        return Question(lambda name: len(stops(name, 1)), batch.next_stop_question)

    def driving_distance_question(self) -> Question:
        """For a vehicle, an edge and a position on it: how far the vehicle has to drive there."""
        distance = self._getter("vehicle", "getDrivingDistance")
        return Question(
            lambda place: distance(*place), lambda place: batch.driving_distance_question(*place)
        )

    def lights_setter(self) -> Callable[[str, str], None]:
        """Sets a signal's state. On a socket of our own, the command travels with the next step.

        SUMO keeps one reply for all of its clients. While our step waited for theirs, the answer
        to a command that came with it could go to one of them.
        """
        if self.remote and not self.shared:
            return partial(batch.set_lights_later, self.api)
        return self.api.trafficlight.setRedYellowGreenState  # type: ignore[no-any-return]

    def stepper(self) -> Callable[[float], Step]:
        """Advance SUMO to a time. On a socket, what happened comes with its answer."""
        api, simulation = self.api, self.api.simulation
        if self.remote:
            simulation.subscribe(_STEP_VARIABLES)

        def step(until_s: float) -> Step:
            if self.remote:
                api.simulationStep(until_s)
                return Step(*map(simulation.getSubscriptionResults().__getitem__, _STEP_VARIABLES))
            simulation.step(until_s)
            return Step(
                time_s=simulation.getTime(),
                departed=simulation.getDepartedIDList(),
                arrived=simulation.getArrivedIDList(),
                teleported=simulation.getEndingTeleportIDList(),
            )

        return step

    def _getter(self, domain: str, getter: str) -> Any:
        """libsumo's compiled function itself, where there is one. Its wrapper only passes on."""
        wrapper = getattr(getattr(self.api, domain), getter)
        return wrapper if self.remote else getattr(self.api._libsumo, f"{domain}_{getter}", wrapper)
