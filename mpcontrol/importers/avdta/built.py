"""A finished build, and scenarios made from it. It runs before every simulation: keep it light."""

import json
from dataclasses import dataclass
from pathlib import Path

from mpcontrol.errors import InputError
from mpcontrol.importers.buses import BusLine, write_buses
from mpcontrol.importers.scenario import require_positive, write_config, write_routes
from mpcontrol.importers.template import Template

NET = "scenario.net.xml"
STOPS = "stops.add.xml"
ROUTES = "template.xml"
LINES = "lines.json"
NOTES = "import-notes.txt"
FILES = (NET, STOPS, ROUTES, LINES, NOTES)


@dataclass(frozen=True)
class Traffic:
    seed: int = 1
    demand_veh_h: float = 12_000
    end_s: float = 3600
    headway_s: float = 600
    """Of each MetroRapid line."""

    def __post_init__(self) -> None:
        require_positive("demand", self.demand_veh_h)
        require_positive("end time", self.end_s)
        require_positive("headway", self.headway_s)
        if self.headway_s < 1:
            raise InputError(f"The headway is in seconds and at least 1, not {self.headway_s:g}.")

    @classmethod
    def given(
        cls,
        seed: int | None,
        demand_veh_h: float | None,
        end_s: float | None,
        headway_s: float | None,
    ) -> "Traffic":
        """With the default for each None."""
        return cls(
            cls.seed if seed is None else seed,
            cls.demand_veh_h if demand_veh_h is None else demand_veh_h,
            cls.end_s if end_s is None else end_s,
            cls.headway_s if headway_s is None else headway_s,
        )


def read_lines(build: Path) -> dict[str, list[BusLine]]:
    """The `timetabled` buses and the `rapid` lines."""
    groups = json.loads((build / LINES).read_text(encoding="utf-8"))
    return {name: [BusLine(*fields) for fields in lines] for name, lines in groups.items()}


def write_scenario(config: Path, build: Path, traffic: Traffic) -> Path:
    """Write cars, buses and a configuration that takes the net and the stops from `build`."""
    cars = write_routes(
        config.with_suffix(".rou.xml"),
        Template.load(build / ROUTES),
        seed=traffic.seed,
        demand_veh_h=traffic.demand_veh_h,
        end_s=traffic.end_s,
    )
    lines, headway_s = read_lines(build), traffic.headway_s
    rapid = [r._replace(headway_s=headway_s, first_s=r.first_s * headway_s) for r in lines["rapid"]]
    buses = write_buses(
        config.with_suffix(".buses.rou.xml"), lines["timetabled"] + rapid, traffic.end_s
    )
    home = Path() if build == config.parent else build
    return write_config(
        config,
        net=str(home / NET),
        routes=f"{cars.name},{buses.name}",
        plan=str(home / STOPS),
        end_s=traffic.end_s,
    )
