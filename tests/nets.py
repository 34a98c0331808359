"""Small test networks, one of each kind that SUMO users bring."""

import gzip
import xml.etree.ElementTree as ET
from functools import partial

from mpcontrol.engines.sumo.config import read_config
from mpcontrol.netfile import load_net
from mpcontrol.network.read import read_network
from mpcontrol.sumo_tools import run_tool

ARMS = {"n": (0, 200), "e": (200, 0), "s": (0, -200), "w": (-200, 0)}
SIDEWALKS = ("--sidewalks.guess", "--crossings.guess")


def build(folder, nodes, edges, *options):
    (folder / "a.nod.xml").write_text(f"<nodes>{nodes}</nodes>")
    (folder / "a.edg.xml").write_text(f"<edges>{edges}</edges>")
    files = ("-n", "a.nod.xml", "-e", "a.edg.xml", "-o", "a.net.xml")
    run_tool("netconvert", *files, "--no-turnarounds", *options, cwd=folder)


def node(name, x, y, kind="priority", more=""):
    return f'<node id="{name}" x="{x}" y="{y}" type="{kind}" {more}/>'


def road(a, b, lanes=2, more=""):
    return "".join(
        f'<edge id="{i}{j}" from="{i}" to="{j}" numLanes="{lanes}" speed="13.89" {more}/>'
        for i, j in ((a, b), (b, a))
    )


def flow(source, target, hourly, begin=0, more=""):
    return (
        f'<flow id="{source}-{target}" from="{source}" to="{target}" begin="{begin}" '
        f'period="exp({hourly / 3600:.5f})" departLane="best" departSpeed="max" {more}/>'
    )


def finish(folder, demand, **options):
    (folder / "a.rou.xml").write_text(f"<routes>{demand}</routes>")
    options = {"net_file": "a.net.xml", "route_files": "a.rou.xml", "end": 300} | options
    lines = "".join(f'<{key.replace("_", "-")} value="{v}"/>' for key, v in options.items())
    (folder / "a.sumocfg").write_text(f"<configuration>{lines}</configuration>")
    return folder / "a.sumocfg"


def cross(folder, *options, kind="traffic_light", lanes=2, start=0, edit=None, **config):
    """Four arms with all twelve turns; pedestrians too where it has sidewalks."""
    nodes = node("c", 0, 0, kind) + "".join(node(arm, *at) for arm, at in ARMS.items())
    build(folder, nodes, "".join(road(arm, "c", lanes) for arm in ARMS), *options)
    if edit:
        tree = ET.parse(folder / "a.net.xml")
        edit(tree.getroot())
        tree.write(folder / "a.net.xml")
    opposite = dict(zip("nesw", "swne", strict=True))
    demand = "".join(
        flow(f"{a}c", f"c{b}", 250 if b == opposite[a] else 60, start)
        for a in ARMS
        for b in ARMS
        if a != b
    )
    if "--sidewalks.guess" in options:
        demand += "".join(
            f'<personFlow id="p{a}" begin="0" period="exp(0.03)" departPos="170">'
            f'<walk from="{a}c" to="c{a}" arrivalPos="15"/></personFlow>'
            for a in ARMS
        )
    return finish(folder, demand, **config)


def buses(folder):
    """Crosswalks, and a bus every 70 s across a busy road: in its own lane westbound."""

    def bus_lane(net):
        net.find("edge/lane[@id='ec_1']").attrib.pop("disallow")
        net.find("edge/lane[@id='ec_1']").set("allow", "bus")

    config, routes = cross(folder, *SIDEWALKS, edit=bus_lane), folder / "a.rou.xml"
    more = '<vType id="bus" vClass="bus"/>' + flow("nc", "cs", 700).replace('id="', 'id="more')
    more += '<flow id="801" type="bus" from="ec" to="cw" begin="0" period="140"/>'
    more += '<flow id="7" type="bus" from="wc" to="ce" begin="70" period="140"/>'
    cars = routes.read_text().replace(flow("ec", "cn", 60), "")
    routes.write_text(cars.replace("</routes>", f"{more}</routes>"))
    return config


def plan(*phases):
    """An edit that gives the cross this plan."""

    def edit(net):
        logic = net.find("tlLogic")
        logic[:] = [ET.Element("phase", duration=str(d), state=state) for d, state in phases]

    return edit


def two_way_crossings(net):
    """Give each crossing a second link, for the other direction."""
    links = [c for c in net.iter("connection") if "_c" in c.get("to") and c.get("tl")]
    phases = list(net.iter("phase"))
    for connection in links:
        back = next(c for c in net.iter("connection") if c.get("from") == connection.get("to"))
        back.attrib |= {"tl": "c", "linkIndex": str(len(phases[0].get("state")))}
        for phase in phases:
            state = phase.get("state")
            phase.set("state", state + state[int(connection.get("linkIndex"))])


def pair(folder, *, gap, joined=False):
    """Two signals on a main road whose approaches end in short edges."""
    more = 'tl="both"' if joined else ""
    nodes = node("a", 0, 0, "traffic_light", more) + node("b", gap, 0, "traffic_light", more)
    ends = {"w": (-250, 0), "v": (-22, 0), "e": (gap + 250, 0), "n": (0, 150), "s": (gap, -150)}
    nodes += "".join(node(name, *at) for name, at in ends.items())
    build(folder, nodes, "".join(road(*ends, 1) for ends in ("wv", "va", "ab", "be", "na", "sb")))
    trips = [("wv", "be", 300), ("wv", "bs", 100), ("eb", "vw", 300), ("na", "be", 120)]
    return finish(folder, "".join(flow(*trip) for trip in [*trips, ("sb", "vw", 120)]))


def rail(folder):
    nodes = node("c", 0, 0, "traffic_light") + "".join(node(a, *at) for a, at in ARMS.items())
    nodes += node("x", 100, 0, "rail_crossing") + node("r", 100, 300, "rail_signal")
    nodes += node("p", 100, 600) + node("q", 100, -400)
    edges = "".join(road(*ends, 1) for ends in ("nc", "sc", "wc", "cx", "xe"))
    edges += "".join(
        f'<edge id="{a}{b}" from="{a}" to="{b}" allow="rail" speed="20"/>'
        for a, b in ("pr", "rx", "xq")
    )
    build(folder, nodes, edges)
    train = (
        '<vType id="train" vClass="rail"/><trip id="t" type="train" depart="0" from="pr" to="xq"/>'
    )
    return finish(folder, train + flow("wc", "xe", 300) + flow("nc", "cs", 300))


def grid(folder):
    """Three by three signals, with traffic straight across and around one corner."""
    options = (
        "--grid",
        "--grid.number",
        "3",
        "--grid.length",
        "200",
        "--grid.attach-length",
        "200",
    )
    signals = ",".join(column + row for column in "ABC" for row in "012")
    run_tool(
        "netgenerate",
        *options,
        "--no-turnarounds",
        "--tls.set",
        signals,
        "-o",
        "a.net.xml",
        cwd=folder,
    )
    trips = [(f"left{n}A{n}", f"C{n}right{n}", 300 + 100 * n) for n in range(3)]
    trips += [(f"top{n}{c}2", f"{c}0bottom{n}", 400 - 50 * n) for n, c in enumerate("ABC")]
    return finish(folder, "".join(flow(*trip) for trip in [*trips, ("left1A1", "B0bottom1", 100)]))


def gzipped(folder):
    config = cross(folder, net_file="a.net.xml.gz")
    (folder / "a.net.xml.gz").write_bytes(gzip.compress((folder / "a.net.xml").read_bytes()))
    (folder / "a.net.xml").unlink()
    return config


def added_program(folder, waut=""):
    stages = ("GGgrrrrrrrrr", "rrrGGgrrrrrr", "rrrrrrGGgrrr", "rrrrrrrrrGGg")
    phases = "".join(
        f'<phase duration="15" state="{state}"/>'
        f'<phase duration="4" state="{state.replace("G", "y").replace("g", "y")}"/>'
        f'<phase duration="2" state="{"r" * 12}"/>'
        for state in stages
    )
    (folder / "plan.add.xml").write_text(
        f'<additional><tlLogic id="c" programID="mine" type="static">{phases}</tlLogic>{waut}'
        "</additional>"
    )
    return cross(folder, lanes=1, additional_files="plan.add.xml")


def turn_lanes(folder, *options):
    """A lane each for right, through and left."""
    arms = "nwse"
    lines = (
        f'<connection from="{a}c" to="c{arms[(i + n + 1) % 4]}" fromLane="{n}" toLane="{n}"/>'
        for i, a in enumerate(arms)
        for n in range(3)
    )
    (folder / "a.con.xml").write_text(f"<connections>{''.join(lines)}</connections>")
    return cross(folder, "-x", "a.con.xml", *options, lanes=3)


_WAUT = (
    '<WAUT id="day" refTime="0" startProg="0"><wautSwitch time="90" to="mine"/></WAUT>'
    '<wautJunction wautID="day" junctionID="c"/>'
)
one_lane = partial(cross, lanes=1)

KINDS = {
    "cross": cross,
    "crosswalks": lambda folder: cross(folder, *SIDEWALKS),
    "buses": buses,
    "second-crossing-link": lambda folder: cross(folder, *SIDEWALKS, edit=two_way_crossings),
    "shared-links": lambda folder: cross(folder, "--tls.group-signals"),
    "left-handed": lambda folder: cross(folder, "--lefthand", *SIDEWALKS),
    "protected-lefts": lambda folder: turn_lanes(folder, "--tls.allred.time", "2"),
    "actuated-plan": lambda folder: cross(folder, "--tls.default-type", "actuated"),
    "right-on-red": partial(cross, kind="traffic_light_right_on_red"),
    "nema": lambda folder: turn_lanes(folder, "--tls.default-type", "NEMA"),
    "short-edges": partial(pair, gap=150),
    "divided": partial(pair, gap=25),
    "joined": partial(pair, gap=30, joined=True),
    "grid": grid,
    "rail": rail,
    "gzipped": gzipped,
    "added-program": added_program,
    "scheduled": partial(added_program, waut=_WAUT),
    "no-yellow": partial(one_lane, edit=plan((20, "GGgrrrGGgrrr"), (20, "rrrGGgrrrGGg"))),
    "one-phase": partial(one_lane, edit=plan((60, "GGggggGGgggg"))),
    "dark": partial(one_lane, edit=plan((60, "OOooooOOoooo"))),
    "odd-colours": partial(
        one_lane,
        edit=plan(
            *((20, "OGgsrroGgsrr"), (3, "Oyysrroyysrr"), (1, "Orruuuorruuu")),
            *((20, "OrrgGgorrgGg"), (3, "Orryyyorryyy"), (1, "Ouurrrouurrr")),
        ),
    ),
    "clock-times": partial(cross, start="15:0:0", begin="15:0:0", end="15:5:0"),
    "short-steps": lambda folder: cross(folder, *SIDEWALKS, step_length=0.05, end=120),
    "no-signal": partial(cross, kind="priority"),
}


def source_of(config):
    options = read_config(["-c", str(config)], config)
    return load_net(options.net, options.files("additional-files"))


def network_of(config, **options):
    return read_network(source_of(config), **options)


def steady(source, target, hourly):
    """A flow with even headways, for results that can be worked out by hand."""
    return f'<flow id="{source}-{target}" from="{source}" to="{target}" vehsPerHour="{hourly}"/>'


def routes(folder, *lines):
    (folder / "own.rou.xml").write_text(f"<routes>{''.join(lines)}</routes>")
    return folder / "own.rou.xml"
