"""Measuring the protected region."""

import math
from pathlib import Path

import numpy as np
from traci.constants import LAST_STEP_MEAN_SPEED, LAST_STEP_VEHICLE_NUMBER

from mpcontrol.engines.outcome import Outcome
from mpcontrol.engines.record import SAMPLE_S
from mpcontrol.engines.sumo.probes.probe import News, Probe, Site, Views
from mpcontrol.engines.sumo.probes.tracker import VehicleTracker
from mpcontrol.sensing.density import RegionState
from mpcontrol.sensing.turning import Floats
from mpcontrol.tables import write_table

_READING_S = SAMPLE_S / 2
"""Density changes slowly, and reading every lane of a region is dear."""
_COLUMNS = ("time_s", "density", "speed_km_h", "flow", "density_outside", "arrived", "density_seen")


class RegionProbe(Probe):
    """With connected vehicles, what the gate sees differs from what is recorded."""

    def __init__(self, site: Site, views: Views) -> None:
        session, region, sample = site.session, site.network.region, views.connected
        assert region
        self._api, self._region, self._sample = session.api, region, sample
        self._vehicles, self._recorder = views.vehicles, site.recorder
        lanes = {
            lane.getID(): row
            for row, edge in enumerate(region.edges)
            for lane in site.source.net.getEdge(edge).getLanes()
            if lane.allows("passenger")
        }
        self._lanes, self._rows = list(lanes), np.array(list(lanes.values()))
        self._counts = session.poller("lane", "getLastStepVehicleNumber", LAST_STEP_VEHICLE_NUMBER)
        self._speeds = session.poller("lane", "getLastStepMeanSpeed", LAST_STEP_MEAN_SPEED)
        self._truth = RegionState(region)
        diagram = site.settings.fundamental_diagram
        self._seen = views.sensed.region = RegionState(region, diagram) if sample else self._truth
        self._next_s = -math.inf
        self._table: list[tuple[float, ...]] = []
        self._arrived = 0

    def follow(self, news: News) -> None:
        self._arrived += len(news.arrived)

    def read(self, now: float, elapsed_s: float) -> None:
        vehicles, record = len(self._vehicles.names), self._recorder.sample_due(now)
        if now < self._next_s and not record:
            return
        self._next_s, truth, region = now + _READING_S, self._truth, self._region
        counts = np.array(self._counts(self._lanes), dtype=float)
        speeds = counts * self._speeds(self._lanes)
        truth.update(now, *(np.bincount(self._rows, v).astype(float) for v in (counts, speeds)))
        if self._sample:
            self._seen.update(now, *self._connected(self._sample))
        if record:
            flow = truth.density and truth.density * truth.speed_km_h
            outside = region.outside_lane_km and (vehicles - counts.sum()) / region.outside_lane_km
            row = (now, truth.density, truth.speed_km_h, flow, outside, self._arrived)
            self._table.append(tuple(round(float(v), 3) for v in (*row, self._seen.density)))

    def finish(self, outcome: Outcome, folder: Path) -> None:
        rows = [[None if math.isnan(value) else value for value in row] for row in self._table]
        write_table(folder / "region.csv", _COLUMNS, rows)

    def _connected(self, sample: VehicleTracker) -> tuple[Floats, Floats]:
        on_edge = self._api.edge.getLastStepVehicleIDs
        speeds = [sample.speeds_of(on_edge(edge)) for edge in self._region.edges]
        return np.array([*map(len, speeds)], float), np.array([*map(sum, speeds)], float)
