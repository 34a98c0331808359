"""A runnable scenario from an OpenStreetMap extract, by SUMO's netconvert and randomTrips."""

import copy
import shutil
import xml.etree.ElementTree as ET
from collections import Counter
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from mpcontrol.engines.sumo.retiming import retimed
from mpcontrol.errors import InputError
from mpcontrol.files import open_xml, root_tag, staged_folder, write_xml, xml_children
from mpcontrol.floors import WALK_S
from mpcontrol.importers.notes import NOTES_FILE, Notes
from mpcontrol.importers.scenario import require_positive, write_config, write_settings
from mpcontrol.netconvert import ConvertedNet, netconvert
from mpcontrol.netfile import Program, load_net
from mpcontrol.network.model import GREEN
from mpcontrol.network.read import read_network
from mpcontrol.settings import Settings
from mpcontrol.signals.timing import signal_timing
from mpcontrol.sumo_tools import run_script, sumo_home

SYNTHETIC_DEMAND = "The demand is synthetic: random trips, and no counts."
GUESSED_PLANS = "The signal plans are guessed from a map. They are not those of the real signals."

_LEFT_HAND_COUNTRIES = (
    "AG AI AU BB BD BM BN BS BT BW CC CK CX CY DM FJ FK GB GD GG GY HK ID IE IM IN JE JM JP KE KI "
    "KN KY LC LK LS MO MS MT MU MV MW MY MZ NA NF NP NR NU NZ PG PK PN SB SC SG SH SR SZ TC TH TK "
    "TL TO TT TV TZ UG UK VC VG VI WS ZA ZM ZW"
)
_COUNTRY_TAGS = ("addr:country", "is_in:country_code", "ISO3166-1", "ISO3166-1:alpha2")
_SPEED_SOURCE_TAGS = ("source:maxspeed", "maxspeed:type", "zone:traffic")
"""Their values start with the country, as in GB:nsl_single."""
_OPTIONS = (
    "--geometry.remove",
    "--ramps.guess",
    "--roundabouts.guess",
    "--junctions.join",
    "--tls.guess-signals",
    "--junctions.join-dist=20",
    "--tls.green.time=25",
    "--osm.turn-lanes",
    "--keep-edges.by-vclass=passenger",
    "--remove-edges.by-type=highway.service,highway.track,highway.services",
    "--keep-edges.components=1",
    "--no-turnarounds.except-deadend",
    "--sidewalks.guess",
    "--sidewalks.guess.min-speed=2",
    "--sidewalks.guess.max-speed=20",
    "--crossings.guess",
    "--crossings.guess.speed-threshold=20",
    "--output.street-names",
)
_VEH_H_A_LANE_KM = 40
"""Trips for each km of lane: streets that are in use, but far from jammed."""
_PEOPLE_A_VEHICLE = 0.25
_LONGEST_WALK_M = 600
_THROUGH_TRAFFIC = 10
"""A trip is this many times as likely to start or end at the edge of the map."""


def import_osm(
    source: Path,
    out: Path,
    *,
    lefthand: bool | None = None,
    demand_veh_h: float | None = None,
    seed: int = 1,
    end_s: float = 3600,
) -> tuple[Path, Notes]:
    """Return the scenario's config, and every assumption."""
    require_positive("demand", demand_veh_h)
    require_positive("end time", end_s)
    if source.name.endswith(".pbf"):
        raise InputError(
            f"'{source}' is PBF. Convert it to XML, as with: osmium cat FILE -o map.osm"
        )
    if (tag := root_tag(source, "map")) != "osm":
        raise InputError(f"'{source}' is not an OpenStreetMap extract: it starts with <{tag}>.")
    notes = Notes()
    told = _drives_on_the_left(source)
    is_left = bool(told) if lefthand is None else lefthand
    why = "as the map tells" if told == is_left else "as you asked"
    if told is None and lefthand is None:
        why = "since the map does not tell. If that is wrong, add --lefthand"
    notes.say(f"Traffic keeps to the {'left' if is_left else 'right'}, {why}.")

    with staged_folder(out) as folder:
        built = _convert(source, is_left)
        notes.full_only(f"netconvert warns: {warning}" for warning in built.warnings)
        built.save(folder / "scenario.net.xml")
        write_xml(folder / "plans.add.xml", _safe_plans(folder / "scenario.net.xml"))
        net = built.read()
        lanes = [lane for edge in net.getEdges() for lane in edge.getLanes()]
        lane_km = sum(lane.getLength() for lane in lanes if lane.allows("passenger")) / 1000
        demand_veh_h = demand_veh_h or max(float(f"{_VEH_H_A_LANE_KM * lane_km:.2g}"), 1.0)
        routes = _write_trips(folder, net, demand_veh_h, seed, end_s)
        write_config(
            folder / "scenario.sumocfg",
            net="scenario.net.xml",
            routes=routes,
            plan="plans.add.xml",
            end_s=end_s,
        )
        write_settings(
            folder / "scenario.mpcontrol.toml", {"caveats": [SYNTHETIC_DEMAND, GUESSED_PLANS]}
        )
        signals = len(net.getTrafficLights())
        notes.say(
            "Only the largest connected network of public streets is kept. Sidewalks and crossings "
            "are guessed. Footways, cycleways, tracks and service roads are left out."
        )
        notes.say(
            f"It has {lane_km:,.1f} lane-km, {signals or 'no'} signal{'' if signals == 1 else 's'} "
            f"and {demand_veh_h:,.0f} vehicles an hour."
        )
        notes.say(f"{SYNTHETIC_DEMAND} `mpcontrol import counts` gives it a real one.")
        notes.say(GUESSED_PLANS)
        notes.say("The map is \N{COPYRIGHT SIGN} OpenStreetMap contributors, under the ODbL.")
        notes.save(folder / NOTES_FILE)
    return out / "scenario.sumocfg", notes


def _drives_on_the_left(source: Path) -> bool | None:
    """By the country that most of the map's tags name, or else by its tags of the driving side."""
    countries: Counter[bool] = Counter()
    sides: Counter[bool] = Counter()
    has_streets = False
    for element in xml_children(source, "map"):
        for tag in element.findall("tag"):
            key, value = tag.get("k"), tag.get("v", "")
            has_streets |= element.tag == "way" and key == "highway"
            if (key in _COUNTRY_TAGS and len(value) == 2) or (
                key in _SPEED_SOURCE_TAGS and value[2:3] == ":"
            ):
                countries[value[:2].upper() in _LEFT_HAND_COUNTRIES.split()] += 1
            elif key == "driving_side" and value in ("left", "right"):
                sides[value == "left"] += 1
    if not has_streets:
        raise InputError(f"The map '{source}' has no streets.")
    return next((is_left for is_left, _ in (countries or sides).most_common(1)), None)


def _convert(source: Path, is_left: bool) -> ConvertedNet:
    types = sumo_home() / "data" / "typemap" / "osmNetconvert.typ.xml"
    urban = types.with_name("osmNetconvertUrbanDe.typ.xml")  # Town speeds where none is tagged.
    with TemporaryDirectory() as scratch:
        plain = Path(scratch, "map.osm")
        with open_xml(source, "map") as reader, plain.open("wb") as writer:
            shutil.copyfileobj(reader, writer)
        try:
            return netconvert(
                [],
                "--osm-files",
                plain,
                f"--type-files={types},{urban}",
                f"--lefthand={is_left}",
                *_OPTIONS,
            )
        except InputError as error:
            raise InputError(f"The map '{source}' gives no street network. {error}") from None


def _safe_plans(net_file: Path) -> ET.Element:
    """netconvert's plans, with a walk for every crosswalk, and clearances that meet our floors."""
    root, source = ET.Element("additional"), load_net(net_file)
    for signal in read_network(source).signals:
        logic = copy.deepcopy(source.programs[signal.id].element)
        states = source.programs[signal.id].states
        walks = {link for crosswalk in signal.crosswalks for link in crosswalk.links}
        if unserved := {k for k in walks if all(state[k] not in GREEN for state in states)}:
            state = "".join("G" if link in unserved else "r" for link in range(len(states[0])))
            ET.SubElement(logic, "phase", duration=f"{WALK_S:g}", state=state)
        timing = signal_timing(signal, Settings(), step_s=1.0)
        root.append(retimed(Program.of(logic), signal, timing, set_min_green=False))
        root[-1].set("programID", "guessed")
    return root


def _write_trips(folder: Path, net: Any, demand_veh_h: float, seed: int, end_s: float) -> str:
    """Return the names of the route files."""
    kinds = {
        "vehicles.rou.xml": (
            f"--insertion-rate={demand_veh_h}",
            f"--fringe-factor={_THROUGH_TRAFFIC}",
            "--lanes",
            "--speed-exponent=2",
            "--remove-loops",
            '--trip-attributes=departLane="best" departSpeed="max"',
            "--prefix=v",
        ),
        "pedestrians.rou.xml": (
            f"--insertion-rate={demand_veh_h * _PEOPLE_A_VEHICLE}",
            "--pedestrians",
            f"--max-distance={_LONGEST_WALK_M}",
            "--prefix=p",
        ),
    }
    if not any(edge.allows("pedestrian") for edge in net.getEdges()):
        del kinds["pedestrians.rou.xml"]
    for name, own in kinds.items():
        with TemporaryDirectory() as scratch:
            shutil.copyfile(folder / "scenario.net.xml", Path(scratch, "net.xml"))
            common = (
                "--net-file=net.xml",
                "--route-file=routes.xml",
                "--validate",
                "--random-depart",
            )
            run_script(
                "randomTrips.py",
                *common,
                f"--end={end_s}",
                f"--seed={seed}",
                *own,
                cwd=Path(scratch),
            )
            root = ET.Element("routes")  # Without the script's comment, which holds the time.
            root.extend(xml_children(Path(scratch, "routes.xml"), "route file"))
        write_xml(folder / name, root)
    return ",".join(kinds)
