"""Lists what a program can rely on in mpcontrol, one fact a line.

It looks only at what a user can reach, so it reads any version. `surface.json` is its output for
commit 9f5769b: `PYTHONPATH=THAT_CHECKOUT python tests/released/surface.py`.
"""

import contextlib
import csv
import inspect
import io
import json
import tempfile
from pathlib import Path

import typer

import mpcontrol
import mpcontrol.learning
from mpcontrol.cli import main
from mpcontrol.cli.app import app
from mpcontrol.settings import Settings

SCENARIO = Path(__file__).with_name("run") / "a.sumocfg"
RUNS = {
    "buses": {"controller": "mp-tsp", "ped_tolerance": 60, "max_red": 50, "end": 150},
    "gate": {"controller": "bang-bang", "region": "cs,ce", "critical_density": 1, "max_red": 50},
    "queue": {"controller": "max-pressure", "engine": "queue", "end": 80},
    "signal-free": {"controller": "aim-ped", "end": 80},
}
"""Between them, they write every table and every part of the summary. SUMO refuses an end before
70 s, when the second bus line begins."""
KEYED_BY_DATA = ("settings.signals", "signal_free.sizes", "signal_free.plans")
"""The keys of these tables depend on the run, so they are no promise."""
DOCUMENTED = {
    "signal": ("id", "movements", "phases", "crosswalks"),
    "movement": ("from_edge", "to_edge", "turn", "saturation_flow_veh_h"),
    "phase": ("state", "movements", "flows_veh_s"),
    "nearby()": ("movement", "distance_m", "speed_m_s", "arrival_s"),
    "bus": ("movement", "passengers", "late_s", "own_lane"),
}
"""What the manual promises of the objects that an `Observation` leads to."""


def commands(command=None, name="mpcontrol"):
    """Each command with its arguments and flags. What it requires is one fact, so none can grow."""
    command = command or typer.main.get_command(app)
    arguments = [p for p in command.params if p.param_type_name == "argument"]
    options = [p for p in command.params if p.param_type_name == "option"]
    required = [p.name for p in arguments if p.required] + [
        p.opts[0] for p in options if p.required
    ]
    yield f"{name} requires {sorted(required)}"
    for place, argument in enumerate(arguments, 1):
        yield f"{name} argument {place} is {argument.name}"
    for option in options:
        value = "" if option.is_flag else " VALUE..." if option.multiple else " VALUE"
        for flag in (*option.opts, *option.secondary_opts):
            yield f"{name} {flag}{value}"
        if option.default:
            yield f"{name} {option.opts[0]} defaults to {option.default}"
    for word, subcommand in getattr(command, "commands", {}).items():
        yield from commands(subcommand, f"{name} {word}")


def settings():
    """Each key with its default and its choices, for the run and for one signal."""
    schema = Settings.model_json_schema()
    for prefix, table in (("", schema), ("signals.ID.", schema["$defs"]["SignalSettings"])):
        for key, field in table["properties"].items():
            yield f"{prefix}{key} defaults to {json.dumps(field['default'])}"
            for kind in field.get("anyOf", [field]):
                yield from (f"{prefix}{key} may be {choice}" for choice in kind.get("enum", ()))


def listed_names():
    """The presets and the packaged scenarios, as their commands list them."""
    for command in ("controllers", "scenarios"):
        with contextlib.redirect_stdout(io.StringIO()) as out, contextlib.suppress(SystemExit):
            main([command])
        _header, _rule, *rows = out.getvalue().splitlines()
        yield from (f"{command}: {row.split()[0]}" for row in rows)


def public_names():
    for module in (mpcontrol, mpcontrol.learning):
        for key in module.__all__:
            name, value = f"{module.__name__}.{key}", getattr(module, key)
            yield name
            if inspect.isfunction(value):
                yield from _parameters(name, value)
            elif issubclass(value, Exception):
                yield from (f"{name} is a {base.__name__}" for base in value.__mro__[1:-2])
            else:
                for attribute, method in inspect.getmembers(value, inspect.isfunction):
                    if not attribute.startswith("_"):
                        yield from _parameters(f"{name}.{attribute}", method)


def _parameters(name, function):
    required = []
    for place, parameter in enumerate(inspect.signature(function).parameters.values(), 1):
        if parameter.kind is parameter.VAR_KEYWORD:
            yield f"{name}() takes any keyword"
            continue
        if parameter.kind is not parameter.KEYWORD_ONLY:
            yield f"{name}() takes {parameter.name} in place {place}"
        if parameter.kind is not parameter.POSITIONAL_ONLY:
            yield f"{name}() takes {parameter.name} by keyword"
        if parameter.default is parameter.empty:
            required.append(parameter.name)
        else:
            yield f"{name}() has {parameter.name}={parameter.default!r}"
    yield f"{name}() requires {required}"


def _attributes(name, value):
    return [f"{name}.{attribute}" for attribute in dir(value) if not attribute.startswith("_")]


class Witness:
    """A user's controller that notes which attributes it is shown."""

    decision_interval = 1
    facts = set()  # noqa: RUF012 (mpcontrol makes the instances, so they report through the class)

    def scores(self, seen):
        self.facts.update(_attributes("Observation", seen))
        reached = {
            "signal": [seen.signal],
            "movement": seen.signal.movements,
            "phase": seen.signal.phases,
            "nearby()": [seen.nearby()],
            "bus": seen.buses,
        }
        for name, values in reached.items():
            for value in values:
                self.facts.update(
                    f"{name}.{key}" for key in DOCUMENTED[name] if hasattr(value, key)
                )
        return [0.0] * len(seen.signal.phases)


def attributes():
    """Those of what a user's controller is shown in a real run, and of that run's `Result`."""
    Witness.facts.clear()
    with tempfile.TemporaryDirectory() as folder:
        controller = f"{__name__}:Witness"
        result = mpcontrol.run(
            SCENARIO, controller=controller, bus_priority="always", end=80, out=folder
        )
    return [*Witness.facts, *_attributes("Result", result)]


def run_folders():
    """The files of a run folder, the keys of its summary and the columns of its tables."""
    for name, values in RUNS.items():
        with tempfile.TemporaryDirectory() as folder:
            result = mpcontrol.run(SCENARIO, out=folder, solver="enumerate", **values)
            yield from (f"{name}: summary {key}" for key in _keys(result.summary))
            for path in Path(folder).iterdir():
                yield f"{name}: file {path.name}"
                if path.suffix == ".csv":
                    yield from (f"{name}: {path.name} has {column}" for column in columns(path))


def columns(path):
    with path.open(newline="", encoding="utf-8") as file:
        return next(csv.reader(file))


def _keys(table, prefix=""):
    for key, value in table.items():
        yield prefix + key
        if isinstance(value, dict) and prefix + key not in KEYED_BY_DATA:
            yield from _keys(value, f"{prefix}{key}.")


PARTS = (commands, settings, listed_names, public_names, attributes, run_folders)

if __name__ == "__main__":
    print(json.dumps({part.__name__: sorted(set(part())) for part in PARTS}, indent=1))
