"""Queues that stand still at green."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from mpcontrol.network.model import Signal
from mpcontrol.sensing.observation import Observation

_IDLE_S = 5.0
"""A standing vehicle pulls away sooner than this, so one that has not is blocked."""
_RETRY_S = 30.0
"""A blockage is forgotten after about one green of another phase, which may have cleared it."""


class _Blockage(NamedTuple):
    seen_s: float
    flow_veh_s: float
    """The saturation flow of the green at which the queue did not move."""


class BlockedQueues:
    """A full road ahead blocks a queue, and so does a leader who needs another phase or lane."""

    def __init__(self, signal: Signal) -> None:
        self._flows = [dict(zip(p.movements, p.flows_veh_s, strict=True)) for p in signal.phases]
        self._blockages: dict[int, _Blockage] = {}

    def __bool__(self) -> bool:
        return bool(self._blockages)

    def update(self, seen: Observation, green: Collection[int], since_s: Sequence[float]) -> None:
        """`green` holds the movements that have green, and `since_s` since when each has."""
        now, waiting = seen.time_s, seen.waiting_since_s
        if seen.phase is not None and min(waiting) <= now - _IDLE_S:
            for movement in green:
                if max(waiting[movement], since_s[movement]) <= now - _IDLE_S:
                    self._blockages[movement] = _Blockage(now, self._flows[seen.phase][movement])
        for movement, blockage in list(self._blockages.items()):
            moved = seen.last_crossing_s[movement] > blockage.seen_s
            if moved or now - blockage.seen_s > _RETRY_S:
                del self._blockages[movement]

    def can_move(self, phase: int, movement: int) -> bool:
        """A blocked queue may still move in a phase that serves it faster."""
        blockage = self._blockages.get(movement)
        return blockage is None or self._flows[phase][movement] > blockage.flow_veh_s
