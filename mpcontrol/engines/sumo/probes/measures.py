"""The probe that counts delay, queues, stops and arrivals for `measures.csv`."""

from pathlib import Path

import numpy as np

from mpcontrol.engines.measures import Measures, Tally, measure_rows
from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.sumo.probes.probe import Probe, Site, Views
from mpcontrol.engines.sumo.probes.tracker import Drivers
from mpcontrol.network.roads import APPROACH_M
from mpcontrol.sensing.fleet import QUEUING_SHARE_OF_LIMIT
from mpcontrol.sensing.turning import Ints
from mpcontrol.signals.timing import EPSILON_S
from mpcontrol.tables import write_table

QUEUE_PERIOD_S = 120.0
"""The percentile is over the longest queue of each such period, since cycles may not exist."""
_STANDING_M_S = 5 / 3.6
"""The speed below which SUMO's own detectors count a vehicle as halting."""
_LONGEST_GAP_M = 40.0
"""From front to front in a queue. It spans a tram, or a side street that is kept clear."""
_CAR_LENGTH_M = 5.0


class MeasuresProbe(Probe):
    """It asks SUMO nothing: the tracker has read all that it needs."""

    def __init__(self, site: Site, views: Views) -> None:
        self._site, self._recorder, self._tracker = site, site.recorder, views.vehicles
        net, movements = site.source.net, site.network.movements
        approaches = {edge: index for index, edge in enumerate(site.network.upstream)}
        self._approach = np.array([approaches[m.from_edge] for m in movements], dtype=np.intp)
        self._limit_m_s = np.array([movement.speed_m_s for movement in movements])
        self._inner_limit_m_s = np.array(
            [
                max((net.getLane(lane).getSpeed() for lane in m.inner_lanes), default=m.speed_m_s)
                for m in movements
            ]
        )
        self._back_m = np.zeros(len(approaches))
        """How far from each approach's stop line its last standing vehicle is."""
        self._queued_at: dict[str, int] = {}
        """The approach of each vehicle that has joined a queue and not yet crossed the line."""
        self._tally = Tally(len(movements))
        self._begin_s = max(site.session.api.simulation.getTime(), site.recorder.warm_up_end_s)
        self._warming_up = True

    def read(self, now: float, elapsed_s: float) -> None:
        if self._warming_up and not self._recorder.is_warming_up(now - elapsed_s):
            self._tally, self._warming_up = Tally(len(self._approach)), False
        tally = self._tally
        next_period_s = self._begin_s + QUEUE_PERIOD_S * len(tally.queues_m)
        if not tally.queues_m or now > next_period_s + EPSILON_S:
            tally.queues_m.append(np.zeros(len(self._approach)))
        for name, movement in self._tracker.crossings:
            tally.crossed[movement] += 1
            if self._queued_at.pop(name, None) != self._approach.item(movement):
                self._count_arrival(movement)
        drivers = self._tracker.drivers()
        self._count_delay(drivers, elapsed_s)
        self._count_stops(drivers, self._follow_queues(drivers))

    def finish(self, outcome: Outcome, folder: Path) -> None:
        site, span_s = self._site, outcome.end_s - self._begin_s
        if span_s > 0 and not self._warming_up:
            free = site.signal_free.names
            rows = measure_rows(site.source.net, site.network, self._tally, span_s, free)
            write_table(folder / "measures.csv", Measures._fields, rows)

    def _count_delay(self, drivers: Drivers, elapsed_s: float) -> None:
        """The time lost near the line, in a queue that reaches beyond, and inside the junction."""
        movement = drivers.movement
        limit = np.where(drivers.inside, self._inner_limit_m_s[movement], self._limit_m_s[movement])
        pace = drivers.speed_m_s / np.minimum(limit * drivers.speed_factor, drivers.top_m_s)
        counts = pace < np.where(drivers.distance_m <= APPROACH_M, 1.0, QUEUING_SHARE_OF_LIMIT)
        lost_s = (1 - pace) * counts * elapsed_s
        self._tally.delay_s += np.bincount(movement, lost_s, len(self._approach))

    def _follow_queues(self, drivers: Drivers) -> Ints:
        """The rows of those who stand in a queue or inside the junction.

        A queue grows back from the stop line. Whoever stands far behind its end, as at a side
        street or on entering the net, is not in it.
        """
        rows = (drivers.speed_m_s < _STANDING_M_S).nonzero()[0]
        movement, distance_m = drivers.movement[rows], drivers.distance_m[rows]
        approach = self._approach[movement]
        queued = distance_m <= self._back_m[approach] + _LONGEST_GAP_M
        distance_m *= queued
        self._back_m.fill(0.0)
        np.maximum.at(self._back_m, approach, distance_m)
        rear_m = (distance_m + _CAR_LENGTH_M) * (queued & ~drivers.inside[rows])
        np.maximum.at(self._tally.queues_m[-1], movement, rear_m)
        return rows[queued]

    def _count_stops(self, drivers: Drivers, standing: Ints) -> None:
        """A vehicle's first stop before the line is also its arrival."""
        for row in standing[drivers.stopped_for[standing] != drivers.movement[standing]].tolist():
            movement = drivers.movement.item(row)
            name = self._tracker.note_stop(drivers.column.item(row), movement)
            self._tally.stops[movement] += 1
            approach = self._approach.item(movement)
            if not drivers.inside[row] and self._queued_at.get(name) != approach:
                self._queued_at[name] = approach
                self._count_arrival(movement)

    def _count_arrival(self, movement: int) -> None:
        self._tally.arrivals[movement] += 1
        self._tally.arrivals_on_green[movement] += self._recorder.shows_green(movement)
