"""Crosswalks that compete with vehicles by pressure (Chen et al. 2020, eq. 5-7)."""

from mpcontrol.control.intersection import Intersection
from mpcontrol.control.problem import Problem
from mpcontrol.control.rules.rule import Rule
from mpcontrol.control.walk_weights import WalkWeights
from mpcontrol.sensing.observation import Observation


class WalkPressure(Rule):
    """Each crosswalk that may open is worth its flow times its weight, as a movement is."""

    name = "walk_pressure"

    def __init__(self, intersection: Intersection) -> None:
        self._walks = WalkWeights(intersection.signal, intersection.settings)

    @staticmethod
    def applies(intersection: Intersection) -> bool:
        competes = intersection.settings.ped_queue not in (None, "off")
        return competes and bool(intersection.signal.crosswalks)

    def constrain(self, problem: Problem, seen: Observation) -> None:
        if problem.optional:
            weights = self._walks.weights(seen)
            problem.walk_gains = {b: self._walks.flow_s * weight for b, weight in weights.items()}
