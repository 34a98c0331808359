"""Writing a template out as a runnable scenario. It runs before every simulation: keep it light."""

import math
import xml.etree.ElementTree as ET
from collections.abc import Iterator, Mapping, Sequence
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from mpcontrol import limits
from mpcontrol.errors import InputError
from mpcontrol.files import write_xml
from mpcontrol.importers.programs import programs
from mpcontrol.importers.template import Template
from mpcontrol.settings import assignments
from mpcontrol.sumo_names import escaped

_MOST_DEPARTURES = 10_000_000


def require_positive(name: str, value: float | None) -> None:
    """Refuse a value that is given and is not a finite number above zero."""
    if value is not None and not 0 < value < math.inf:
        raise InputError(f"The {name} must be a number above 0, not {value:g}.")
    if value is not None and value > limits.RUN_S:  # No demand or capacity comes near it either.
        raise InputError(f"The {name} must be at most {limits.RUN_S:,}, not {value:g}.")


def write_routes(
    path: Path, template: Template, *, seed: int, demand_veh_h: float, end_s: float
) -> Path:
    """Write Poisson departures of vehicles and persons. Neither depends on the other."""
    routes, walks = template.routes, template.walks
    rates = [route.share * demand_veh_h for route in routes]
    vehicles = list(departures(rates, end_s, seed, stream=0))
    persons = departures([walk.persons_h for walk in walks], end_s, seed, stream=1)
    how = [
        f'route="{r.name}" departPos="{r.depart_m:g}" departLane="best" departSpeed="max"/>\n'
        for r in routes
    ]
    where = [
        f'departPos="{w.start_m:g}">'
        f'<walk from="{w.start}" to="{w.end}" arrivalPos="{w.end_m:g}"/></person>\n'
        for w in walks
    ]
    lines = [(t, f'    <vehicle id="v{n}" depart="{t:.2f}" {how[k]}') for n, t, k in vehicles]
    lines += [(t, f'    <person id="p{n}" depart="{t:.2f}" {where[k]}') for n, t, k in persons]
    lines.sort(key=itemgetter(0))
    with path.open("w", encoding="utf-8") as file:
        file.write('<?xml version="1.0" encoding="utf-8"?>\n<routes>\n')
        for k in sorted({k for _, _, k in vehicles}):
            file.write(f'    <route id="{routes[k].name}" edges="{routes[k].edges}"/>\n')
        file.writelines(line for _, line in lines)
        file.write("</routes>\n")
    return path


def write_plan(path: Path, template: Template, demand_veh_h: float) -> Path:
    """Write an additional file with the signal plan timed for a demand."""
    root = ET.Element("additional")
    root.extend(programs(template.signals, demand_veh_h, "webster"))
    return write_xml(path, root)


def write_config(
    path: Path, *, net: str, routes: str, end_s: float, plan: str | None = None, step_s: float = 1
) -> Path:
    """Write a SUMO configuration."""
    root = ET.Element("configuration")
    files, time = ET.SubElement(root, "input"), ET.SubElement(root, "time")
    ET.SubElement(files, "net-file", value=escaped(net))
    ET.SubElement(files, "route-files", value=routes)
    if plan:
        ET.SubElement(files, "additional-files", value=escaped(plan))
    ET.SubElement(time, "begin", value="0")
    ET.SubElement(time, "end", value=f"{end_s:.12g}")
    if step_s != 1:
        ET.SubElement(time, "step-length", value=f"{step_s:g}")
    return write_xml(path, root)


def write_settings(path: Path, settings: Mapping[str, Any]) -> None:
    """Write a scenario's own settings, if it has any."""
    given = {key: str(v) if isinstance(v, Path) else v for key, v in settings.items() if v != []}
    if given:
        path.write_text("".join(f"{line}\n" for line in assignments(given)), encoding="utf-8")


def departures(
    rates_h: Sequence[float], end_s: float, seed: int, stream: int
) -> Iterator[tuple[int, float, int]]:
    """The number, time and kind of each departure. A longer run starts as a shorter one does."""
    total_h = sum(rates_h)
    if not total_h:
        return iter(())
    expected = total_h * end_s / 3600
    if expected > _MOST_DEPARTURES:
        raise InputError(
            f"{total_h:,.0f} departures an hour for {end_s:,.0f} s are over "
            f"{_MOST_DEPARTURES:,} in all. Lower the demand or the end time."
        )
    generator = np.random.default_rng([seed % 2**64, stream])
    draws = generator.random((int(expected + 10 * math.sqrt(expected)) + 20, 2))
    times = np.round(np.cumsum(-np.log1p(-draws[:, 0])) * 3600 / total_h, 2)
    bounds = np.cumsum(rates_h)
    kinds = np.searchsorted(bounds[:-1], draws[:, 1] * bounds[-1], side="right")
    count = int(np.searchsorted(times, end_s))
    return zip(range(count), times.tolist(), kinds.tolist(), strict=False)
