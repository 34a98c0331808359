"""A runnable scenario from a UTDF file."""

import xml.etree.ElementTree as ET
from collections import Counter
from collections.abc import Collection, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.files import staged_folder, write_xml
from mpcontrol.importers.notes import NOTES_FILE, Notes
from mpcontrol.importers.scenario import require_positive, write_config
from mpcontrol.importers.turn_demand import Period, Turn, describe_fit, write_demand, write_fit
from mpcontrol.importers.utdf import selection
from mpcontrol.importers.utdf.crosswalks import Crosswalk, find_crosswalks
from mpcontrol.importers.utdf.fixed import fixed_program
from mpcontrol.importers.utdf.heads import phase_states, read_heads
from mpcontrol.importers.utdf.lanes import Approach, lay_out
from mpcontrol.importers.utdf.model import Control, Movement, Streets
from mpcontrol.importers.utdf.net import OPTIONS, NetBuilder, Pair
from mpcontrol.importers.utdf.read import read_utdf
from mpcontrol.importers.utdf.rings import nema_program
from mpcontrol.importers.utdf.timeline import in_steps, make_timeline
from mpcontrol.netconvert import UNFED_LANE, netconvert

_STEPS_S = (1.0, 0.5, 0.1)
_MOST_SIGNALS_AT_A_SHORT_STEP = 30
"""A step of 0.1 s makes a run ten times as slow, which a corridor can afford and a city cannot."""
_FROM_CORNER_M = 10.0
_IMBALANCE_VEH_H, _IMBALANCE_SHARE = 300.0, 0.5
"""Driveways explain some difference between two intersections, but hardly this much."""
_LEFT_OUT = (
    "Left out: peak hour factors, bicycles, bus stops, grades, lane widths, saturation flows, dual "
    "entry and the file's detectors. The bays of an approach are all as long as its longest."
)


def import_utdf(
    source: Path,
    out: Path,
    *,
    only: Collection[int] = (),
    seed: int = 1,
    end_s: float = 3600,
    step_s: float | None = None,
) -> tuple[Path, Notes]:
    """Return the scenario's config, and every repair and assumption."""
    require_positive("end time", end_s)
    require_positive("step", step_s)
    notes = Notes()
    streets = read_utdf(source, notes)
    if only:
        streets = selection.only(streets, only)
    step_s = _step_s(streets, step_s, notes)
    streets = replace(
        streets, plans={name: in_steps(plan, step_s) for name, plan in streets.plans.items()}
    )
    approaches = {pair: lay_out(link, streets, notes) for pair, link in streets.links.items()}
    if not any(movement.veh_h for own in approaches.values() for movement in own.turns):
        raise InputError(
            f"'{source}' has no volumes at {'these' if only else 'its'} intersections."
        )
    _check_balance(approaches, notes)
    crosswalks = find_crosswalks(streets, approaches.values())
    builder = NetBuilder(streets, approaches, crosswalks, notes)
    movements = {
        (builder.last_edge(pair), builder.first_edge((pair[1], movement.destination))): movement
        for pair, approach in approaches.items()
        for movement in approach.turns
    }

    with staged_folder(out) as folder:
        draft = netconvert(builder.parts, *OPTIONS).read(withPedestrianConnections=True)
        builder.keep_stated_lengths(draft)
        crossed = {(c.node, frozenset(builder.crossed_edges(c))): c for c in crosswalks}
        fixed, actuated = _programs(streets, draft, movements, crossed, notes)
        # netconvert derives from the plan who gives way, so it has to see it.
        built = netconvert([*builder.parts, fixed], *OPTIONS)
        notes.full_only(f"netconvert warns: {w}" for w in built.warnings if UNFED_LANE not in w)
        built.save(folder / "scenario.net.xml")
        write_xml(folder / "plans.add.xml", actuated)

        net = built.read()
        total_veh_h = sum(movement.veh_h for movement in movements.values())
        fits = write_demand(
            folder / "vehicles.rou.xml",
            net,
            [Period(0.0, end_s, _counts(net, movements, end_s))],
            seed=seed,
            heavy_share=sum(m.veh_h * m.heavy_share for m in movements.values()) / total_veh_h,
        )
        write_fit(folder / "fit.csv", fits)
        write_xml(folder / "pedestrians.rou.xml", _people(builder, net, crosswalks, end_s, notes))
        write_config(
            folder / "scenario.sumocfg",
            net="scenario.net.xml",
            routes="vehicles.rou.xml,pedestrians.rou.xml",
            plan="plans.add.xml",
            end_s=end_s,
            step_s=step_s,
        )
        notes.say(_LEFT_OUT)
        notes.say(
            f"Imported {len(streets.plans)} timing plans, {len(actuated)} of them as actuated NEMA "
            f"programs, and {len(crosswalks)} crosswalks. {describe_fit(fits)}"
        )
        notes.save(folder / NOTES_FILE)
    return out / "scenario.sumocfg", notes


def _programs(
    streets: Streets,
    draft: Any,
    movements: Mapping[tuple[str, str], Movement],
    crosswalks: Mapping[tuple[int, frozenset[str]], Crosswalk],
    notes: Notes,
) -> tuple[ET.Element, ET.Element]:
    """Every plan as a fixed-time program for the net, and the actuated ones as NEMA programs."""
    fixed, actuated = ET.Element("tlLogics"), ET.Element("additional")
    for name, plan in streets.plans.items():
        nodes = [node for node in plan.nodes if draft.hasNode(str(node))]
        if not (heads := read_heads(draft, nodes, movements, crosswalks)):
            notes.each("Timing plans left out, as no lane leads through their signal", [name])
            continue
        timeline = make_timeline(name, plan, notes)
        states = phase_states(heads, timeline, notes)
        fixed.append(fixed_program(name, timeline, heads, states))
        if plan.control == Control.PRETIMED:
            continue
        if (logic := nema_program(name, plan, timeline, heads, states, notes)) is None:
            notes.each("Plans that SUMO's two rings cannot hold, which run fixed-time", [name])
            continue
        actuated.append(logic)
        if any(head.crosswalk for head in heads):
            notes.each(
                "Signals whose walks last as long as their green, as SUMO's NEMA controller has no "
                "flashing don't walk",
                [name],
            )
    return fixed, actuated


def _counts(
    net: Any, movements: Mapping[tuple[str, str], Movement], end_s: float
) -> dict[Turn, int]:
    """An intersection whose volumes are all zero was not counted, so traffic may pass through."""
    turns = {
        Turn(net.getEdge(edges[0]).getToNode().getID(), movement.name, edges): movement.veh_h
        for edges, movement in movements.items()
    }
    counted = {turn.junction for turn, veh_h in turns.items() if veh_h}
    return {t: round(veh_h * end_s / 3600) for t, veh_h in turns.items() if t.junction in counted}


def _check_balance(approaches: Mapping[Pair, Approach], notes: Notes) -> None:
    entering: Counter[Pair] = Counter()
    for (_, node), approach in approaches.items():
        for movement in approach.turns:
            entering[node, movement.destination] += round(movement.veh_h)
    for pair, approach in approaches.items():
        come, go = entering[pair], round(sum(movement.veh_h for movement in approach.turns))
        if come and go and abs(come - go) > max(_IMBALANCE_VEH_H, _IMBALANCE_SHARE * max(come, go)):
            notes.each(
                "Implausible differences between neighbours, made up by trips from or to mid-block",
                [f"{pair[0]} to {pair[1]} ({come:,} veh/h, then {go:,})"],
            )


def _people(
    builder: NetBuilder, net: Any, crosswalks: list[Crosswalk], end_s: float, notes: Notes
) -> ET.Element:
    """Half of each crosswalk's pedestrians go each way, from one corner to the other."""
    root = ET.Element("routes")
    for crosswalk in filter(lambda crosswalk: crosswalk.pedestrians_h, crosswalks):
        edges = builder.crossed_edges(crosswalk)
        if len(edges) < 2:
            notes.each("Pedestrians left out, as they cross a one-way street", [crosswalk.node])
            continue
        inbound_m, outbound_m = (net.getEdge(edge).getLength() for edge in edges)
        kerbs = [
            (edges[0], max(inbound_m - _FROM_CORNER_M, 0)),
            (edges[1], min(_FROM_CORNER_M, outbound_m)),
        ]
        for (start, start_m), (end, end_m) in (kerbs, kerbs[::-1]):
            when = {
                "begin": "0",
                "end": f"{end_s:g}",
                "period": f"exp({crosswalk.pedestrians_h / 7200:.6g})",
            }
            flow = ET.SubElement(
                root, "personFlow", when, id=f"p{len(root)}", departPos=f"{start_m:.2f}"
            )
            ET.SubElement(flow, "walk", {"from": start, "to": end}, arrivalPos=f"{end_m:.2f}")
    return root


def _step_s(streets: Streets, given_s: float | None, notes: Notes) -> float:
    """SUMO rounds each interval up to its step. The longest step that keeps them all is best."""
    phases = [phase for plan in streets.plans.values() for phase in plan.phases.values()]
    times_s = {time_s for phase in phases for time_s in (phase.yellow_s, phase.red_s)}

    def keeps_all(step_s: float) -> bool:
        return all(abs(time_s / step_s - round(time_s / step_s)) < 1e-6 for time_s in times_s)

    exact_s = next(filter(keeps_all, _STEPS_S), _STEPS_S[-1])
    is_small = len(streets.plans) <= _MOST_SIGNALS_AT_A_SHORT_STEP
    step_s = given_s or (exact_s if is_small else _STEPS_S[0])
    if not keeps_all(step_s):
        notes.say(
            f"The simulation step is {step_s:g} s, so some clearances are rounded up. With --step "
            f"{exact_s:g} they are as in the file, and a run takes longer."
        )
    return step_s
