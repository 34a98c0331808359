"""The figures by which runs are compared, and how each is shown."""

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Metric:
    column: str
    label: str
    path: str
    """Where it stands in `summary.json`."""
    decimals: int = 0
    always: bool = False
    """Shown even where it is missing or does not apply."""

    def read(self, summary: dict[str, Any]) -> float | None:
        value: Any = summary
        for key in self.path.split("."):
            value = value.get(key) if isinstance(value, dict) else None
        return value if isinstance(value, int | float) else None

    def show(self, value: float | None) -> str:
        if value is None:
            return "-"
        return f"{value:,.{self.decimals or int(value != round(value) and abs(value) < 10)}f}"


METRICS = (
    Metric("delay_s", "Vehicle delay (s)", "vehicles.mean_delay_s", 1, always=True),
    Metric("travel_time_s", "Vehicle travel time (s)", "vehicles.mean_travel_time_s", 1),
    Metric("car_delay_s", "Car delay (s)", "cars.mean_delay_s", 1),
    Metric("bus_delay_s", "Bus delay (s)", "buses.mean_delay_s", 1),
    Metric("bus_travel_time_s", "Bus travel time (s)", "buses.mean_travel_time_s", 1),
    Metric("cyclist_delay_s", "Cyclist delay (s)", "cyclists.mean_delay_s", 1),
    Metric("ped_wait_s", "Pedestrian wait (s)", "pedestrians.mean_wait_s", 1),
    Metric("ped_max_wait_s", "Longest pedestrian wait (s)", "pedestrians.max_wait_s"),
    Metric("person_delay_h", "Person delay (hours)", "person_delay_h", 1),
    Metric("fuel_kg", "Fuel (kg)", "emissions.fuel_kg", 1),
    Metric("co2_kg", "CO2 (kg)", "emissions.co2_kg", 1),
    Metric("max_red_s", "Longest wait at red (s)", "signals.max_red_s"),
    Metric("loaded", "Vehicles due", "vehicles.loaded", always=True),
    Metric("arrived", "Arrived", "vehicles.arrived", always=True),
    Metric("unfinished", "Still on the road", "vehicles.unfinished", always=True),
    Metric("never_inserted", "Never entered", "vehicles.never_inserted", always=True),
    Metric("teleports", "Teleports", "teleports", always=True),
    Metric("collisions", "Collisions", "safety.collisions", always=True),
    Metric("violations", "Safety violations", "safety.violations", always=True),
    Metric("plan_warnings", "Warnings about the own plan", "safety.plan_warnings", always=True),
)
BY_COLUMN = {metric.column: metric for metric in METRICS}


def relevant(summaries: list[dict[str, Any]]) -> list[Metric]:
    """The metrics worth showing. With only cars, their delay repeats vehicle delay."""
    shown = [m for m in METRICS if m.always or any(m.read(s) is not None for s in summaries)]
    mixed = any(metric.column in ("bus_delay_s", "cyclist_delay_s") for metric in shown)
    return [metric for metric in shown if mixed or metric.column != "car_delay_s"]
