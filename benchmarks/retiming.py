"""`retime` against the own plans, SUMO's timing tools and the default controller. It resumes."""

import argparse
import re
import xml.etree.ElementTree as ET
from itertools import pairwise
from pathlib import Path
from statistics import geometric_mean, median

from common import real_network, run_missing, third_party_file

from mpcontrol import load
from mpcontrol.cli.display import print_table
from mpcontrol.experiments.pool import Task
from mpcontrol.experiments.retime.search import PLAN_FILE, retime
from mpcontrol.experiments.statistics import estimate
from mpcontrol.files import write_xml
from mpcontrol.importers.utdf.build import import_utdf
from mpcontrol.runs.scenario import find_scenario
from mpcontrol.runs.setup import opened
from mpcontrol.settings import Settings
from mpcontrol.signals.sequencer import Sequencer
from mpcontrol.signals.timing import signal_timing
from mpcontrol.sumo_tools import run_script, run_tool

NETWORKS = ("cologne3", "ingolstadt7", "acosta", "chattanooga", "tempe-corridor")
RURAL_ROAD = (94, 93, 82, 76, 64)
"""Five signals in a row, from Broadway Road northwards."""
FIRST_SEED = 11
"""`retime` neither tunes nor judges on these seeds."""


def config_of(network: str, out: Path) -> Path:
    if network != "tempe-corridor":
        return real_network(network)
    if not (out / "scenario").exists():
        tempe = third_party_file("utdf/tempe.csv")
        import_utdf(tempe, out / "scenario", only=RURAL_ROAD, end_s=1800)
    return out / "scenario" / "scenario.sumocfg"


def as_stages(signal, program) -> ET.Element:
    """SUMO's tools know no rings, so they get a NEMA program as one plain cycle of its phases."""
    if program.kind != "NEMA":
        return program.element
    sequencer = Sequencer(signal, signal_timing(signal, Settings(), 1.0), protected=False)
    logic = ET.Element("tlLogic", id=signal.id, type="static", programID="0", offset="0")
    for index, phase in enumerate(signal.phases[: signal.cycle_phases]):
        walks = frozenset(
            b for b in signal.selectable_crosswalks if not sequencer.stopped_by(index, b)
        )
        ET.SubElement(
            logic, "phase", duration=f"{phase.plan_green_s:g}", state=sequencer.target(index, walks)
        )
        changes = sequencer.between(index, (index + 1) % signal.cycle_phases).changes
        for (begin_s, state), (end_s, _) in pairwise(changes):
            ET.SubElement(logic, "phase", duration=f"{end_s - begin_s:g}", state=state)
    return logic


def sumos_plan(config_file: Path, folder: Path, cycle_option: str) -> Path:
    """tlsCycleAdaptation.py, and then tlsCoordinator.py."""
    if (plan := folder / PLAN_FILE).exists():
        return plan
    folder.mkdir(parents=True, exist_ok=True)
    with opened(find_scenario(config_file), Settings()) as (config, source, network):
        programs = [as_stages(signal, source.programs[signal.id]) for signal in network.signals]
        net = re.sub(
            r"<tlLogic.*?</tlLogic>", "<!--plan-->", config.net.read_text(), flags=re.DOTALL
        )
        texts = "".join(ET.tostring(program, encoding="unicode") for program in programs)
        (folder / "net.xml").write_text(net.replace("<!--plan-->", texts, 1))
        # The routes come from a quick run that ignores the signals, so that none is held back.
        inputs = [
            f"--{key}={config.options[key]}"
            for key in ("net-file", "route-files", "begin", "end")
            if key in config.options
        ]
        types = [
            path
            for path in config.files("additional-files")
            if "type" in path.name or "stop" in path.name
        ]
        inputs += [f"--additional-files={','.join(map(str, types))}"] * bool(types)
        output = (
            "--vehroute-output=routes.xml",
            "--vehroute-output.write-unfinished",
            "--vehroute-output.sorted",
        )
        run_tool("sumo", *inputs, *output, "--vehroute-output.last-route", "--mesosim", cwd=folder)
    phases = [phase for program in programs for phase in program.iter("phase")]
    yellow_s = round(median(float(p.get("duration")) for p in phases if "y" in p.get("state")))
    files = ("--net-file=net.xml", "--route-file=routes.xml")
    timing = (
        f"--begin={config.begin_s:.0f}",
        f"--yellow-time={yellow_s}",
        "--min-green=5",
        cycle_option,
    )
    run_script("tlsCycleAdaptation.py", *files, *timing, "--output-file=cycles.xml", cwd=folder)
    run_script(
        "tlsCoordinator.py",
        *files,
        "--additional-file=cycles.xml",
        "--output-file=offsets.xml",
        cwd=folder,
    )
    offsets = {
        e.get("id"): e.get("offset") for e in ET.parse(folder / "offsets.xml").iter("tlLogic")
    }
    root = ET.parse(folder / "cycles.xml").getroot()
    for logic in root.iter("tlLogic"):
        logic.attrib |= {"offset": offsets.get(logic.get("id"), "0"), "programID": "tools"}
    return write_xml(plan, root)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--networks", nargs="+", choices=NETWORKS, default=NETWORKS)
    parser.add_argument("--budget", type=float, default=10, help="minutes for each network")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--same-clearances", action="store_true")
    parser.add_argument("--out", type=Path, default=Path("runs/benchmark/retime"))
    arguments = parser.parse_args()
    shared = {"same_clearances": arguments.same_clearances}
    rows, ratios, violations = [], [], 0
    for network in arguments.networks:
        out = arguments.out.resolve() / network
        config = config_of(network, out)
        scenario = find_scenario(config)
        new_cycle = sumos_plan(config, out / "tools", "--unified-cycle")
        own_cycle = sumos_plan(config, out / "tools-own-cycle", "--existing-cycle")
        variants = {
            "Own plan": {"controller": "fixed-time"},
            "Tools, new cycle": {"controller": "retimed", "plan": new_cycle},
            "retimed": {"controller": "retimed", "plan": out / "ours" / PLAN_FILE},
            "lookahead-mp": {},
            "Tools, own cycle": {"controller": "retimed", "plan": own_cycle},
        }
        if not (out / "ours" / PLAN_FILE).exists():
            retime(
                scenario,
                Settings(**shared),
                out / "ours",
                budget_s=60 * arguments.budget,
                say=print,
            )
        seeds = range(FIRST_SEED, FIRST_SEED + arguments.seeds)
        tasks = {
            label: [
                Task(
                    f"{place}-{seed}",
                    scenario,
                    Settings(seed=seed, **shared, **own),
                    out / f"{place}-{seed}",
                )
                for seed in seeds
            ]
            for place, (label, own) in enumerate(variants.items())
        }
        run_missing([task for own in tasks.values() for task in own], None)
        runs = {label: [load(task.folder).summary for task in own] for label, own in tasks.items()}
        hours = {
            label: estimate([run["person_delay_h"] for run in own]) for label, own in runs.items()
        }
        violations += sum(run["safety"]["violations"] for own in runs.values() for run in own)
        ratios.append(hours["retimed"].mean / hours["Own plan"].mean)
        cells = (f"{h.mean:.1f} ± {h.half_width or 0:.1f}" for h in hours.values())
        rows.append((network, *cells, f"{ratios[-1]:.2f}"))
    rows.append(("Geometric mean", *[""] * len(variants), f"{geometric_mean(ratios):.2f}"))
    print("Person delay in hours ± its 95% interval\n")
    print_table(("", *variants, "retimed over own"), rows)
    print(f"\nSafety violations: {violations}")


if __name__ == "__main__":
    main()
