"""Every controller on a short scenario, against figures that were stored before."""

import json
import time
import xml.etree.ElementTree as ET
from pathlib import Path
from typing import NamedTuple

from mpcontrol.control.presets import PRESETS
from mpcontrol.errors import InputError, MpcontrolError
from mpcontrol.files import read_toml, replace_text, write_xml
from mpcontrol.runs.metrics import BY_COLUMN
from mpcontrol.runs.run import run
from mpcontrol.runs.summary import versions

REFERENCE = Path(__file__).with_name("regression.toml")
SEEDS = (1, 2)
TOLERANCES = {"delay_s": 0.05, "arrived": 0.02, "bus_delay_s": 0.15, "ped_wait_s": 0.15}
"""As shares of the reference."""

Figures = dict[str, float]


class Case(NamedTuple):
    controller: str
    seed: int
    figures: Figures
    problems: list[str]
    seconds: float


def run_case(controller: str, seed: int, folder: Path, expected: Figures | None) -> Case:
    """With nothing `expected`, only a failure or a violation is a problem."""
    started, engine = time.perf_counter(), PRESETS[controller].engine or "sumo"
    try:
        values = {"controller": controller, "seed": seed, "engine": engine}
        summary = run(
            "town", out=folder / f"{controller}-seed{seed}", config=None, routes=(), **values
        ).summary
    except MpcontrolError as error:
        return Case(controller, seed, {}, [str(error)], time.perf_counter() - started)
    figures = {key: round(BY_COLUMN[key].read(summary) or 0, 2) for key in TOLERANCES}
    problems = [f"Audit: {example}" for example in summary["safety"]["violation_examples"]]
    for key, share in TOLERANCES.items() if expected is not None else ():
        if expected is None or key not in expected:
            problems.append(f"There is no reference for {key}.")
        elif not abs(figures[key] - expected[key]) <= share * expected[key]:
            problems.append(f"{key} is {figures[key]:g}, not {expected[key]:g} ± {share:.0%}.")
    return Case(controller, seed, figures, problems, time.perf_counter() - started)


def read_reference(path: Path) -> dict[tuple[str, int], Figures]:
    try:
        return {
            (name, int(seed)): {key: float(value) for key, value in figures.items()}
            for name, seeds in read_toml(path, "reference file").items()
            for seed, figures in seeds.items()
        }
    except (AttributeError, TypeError, ValueError):
        raise InputError(f"'{path}' holds no regression figures. Make it with --renew.") from None


def write_reference(path: Path, figures: dict[tuple[str, int], Figures]) -> None:
    made = ", ".join(f"{name} {versions()[name]}" for name in ("sumo", "ortools"))
    lines = [f"# Written by `mpcontrol regression --renew`, with {made}."]
    for (name, seed), own in figures.items():
        pairs = ", ".join(f"{key} = {json.dumps(value)}" for key, value in own.items())
        lines.append(f"{name}.{seed} = {{ {pairs} }}")
    replace_text(path, "\n".join(lines) + "\n")


def write_junit(path: Path, cases: list[Case]) -> None:
    counts = {"tests": len(cases), "failures": sum(bool(case.problems) for case in cases)}
    root = ET.Element("testsuites")
    suite = ET.SubElement(
        root, "testsuite", {k: str(n) for k, n in counts.items()}, name="regression"
    )
    for case in cases:
        names = {"classname": case.controller, "name": f"seed {case.seed}"}
        element = ET.SubElement(suite, "testcase", names, time=f"{case.seconds:.2f}")
        if case.problems:
            ET.SubElement(element, "failure", message=case.problems[0]).text = "\n".join(
                case.problems
            )
    path.parent.mkdir(parents=True, exist_ok=True)
    write_xml(path, root)
