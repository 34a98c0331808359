"""Arterials and grids with turns that yield and links that spill back."""

import xml.etree.ElementTree as ET
from itertools import product
from pathlib import Path
from string import ascii_uppercase

from mpcontrol.experiments.capacity import solve_region
from mpcontrol.files import write_xml
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.settings import Settings
from mpcontrol.sumo_tools import run_tool

END_S = 1200
PRACTICAL_SHARE = 0.5
"""Turns that yield block these networks' shared lanes, so they carry about half of what the
linear program allows with a 90 s cycle. That counts as their capacity."""

NETWORKS = {
    # Columns, rows, block length, lanes, turn lanes, east-west over north-south traffic.
    "arterial": (5, 1, 250, 2, 1, 3.0),
    "short-arterial": (5, 1, 70, 2, 0, 3.0),
    "grid": (3, 3, 200, 1, 1, 1.0),
    "short-grid": (3, 3, 80, 2, 0, 1.5),
}


def build(folder: Path, name: str, load: float) -> Path:
    """A scenario at `load` times its capacity."""
    *layout, bias = NETWORKS[name]
    ends = _write_net(folder, *layout, END_S)
    weight = {end: bias if end.startswith(("left", "right")) else 1.0 for end in ends}
    trips = {}  # 70% go straight across; the rest go anywhere else.
    for origin, (entry, _, opposite) in ends.items():
        others = [end for end in ends if end not in (origin, opposite)]
        shares = {end: 0.3 * weight[end] / sum(map(weight.get, others)) for end in others}
        for end, share in (shares | {opposite: 0.7}).items():
            trips[entry, ends[end][1]] = 100 * weight[origin] * share
    _write_flows(folder, trips, 1.0)
    limit = solve_region(find_scenario(folder), Settings(max_cycle=90)).limits[0]
    return _write_flows(folder, trips, load * PRACTICAL_SHARE * limit.multiple)


def build_grid(folder: Path, side: int, end_s: float) -> Path:
    """A square grid in which every signal has the same light through traffic."""
    ends = _write_net(folder, side, side, 150, 1, 0, end_s)
    trips = {(entry, ends[opposite][1]): 200.0 for entry, _, opposite in ends.values()}
    return _write_flows(folder, trips, 1.0)


def _column_names(columns: int) -> list[str]:
    """As netgenerate names them: by one letter, or by two where one is not enough."""
    letters = 1 if columns <= len(ascii_uppercase) else 2
    return ["".join(name) for name in product(ascii_uppercase, repeat=letters)][:columns]


def _write_net(folder, columns, rows, length, lanes, turn_lanes, end_s) -> dict[str, tuple]:
    """Return, for each end of a street: its entry, its exit, and the end opposite."""
    folder.mkdir(parents=True, exist_ok=True)
    options = {
        "grid.x-number": columns,
        "grid.y-number": rows,
        "grid.length": length,
        "grid.attach-length": 200,
        "default.lanenumber": lanes,
        "turn-lanes": turn_lanes,
        "turn-lanes.length": 50,
        "tls.set": ",".join(f"{x}{y}" for x in _column_names(columns) for y in range(rows)),
    }
    words = [f"--{key}={value}" for key, value in options.items()]
    run_tool("netgenerate", "--grid", "--no-turnarounds", *words, "-o", "a.net.xml", cwd=folder)
    (folder / "a.sumocfg").write_text(
        '<configuration><net-file value="a.net.xml"/><route-files value="a.rou.xml"/>'
        f'<end value="{end_s}"/></configuration>'
    )
    edges = [e.attrib for e in ET.parse(folder / "a.net.xml").iter("edge") if "from" in e.attrib]
    leaving, entering = ({edge[key]: edge["id"] for edge in edges} for key in ("from", "to"))
    streets = [(f"left{y}", f"right{y}") for y in range(rows)]
    streets += [(f"top{x}", f"bottom{x}") for x in range(columns)]
    return {a: (leaving[a], entering[a], b) for s in streets for a, b in (s, s[::-1])}


def _write_flows(folder: Path, trips: dict[tuple[str, str], float], scale: float) -> Path:
    root = ET.Element("routes")
    for (source, target), hourly in trips.items():
        where = {"from": source, "to": target, "departLane": "best", "departSpeed": "max"}
        period = f"exp({hourly * scale / 3600:.7f})"
        ET.SubElement(root, "flow", where, id=f"{source}-{target}", period=period)
    write_xml(folder / "a.rou.xml", root)
    return folder / "a.sumocfg"
