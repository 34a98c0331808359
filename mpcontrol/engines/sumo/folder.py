"""The SUMO files of a run folder, arranged so that nothing of the user's is overwritten."""

import gzip
import itertools
import shutil
import xml.etree.ElementTree as ET
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

from mpcontrol.audit.log import escape_log
from mpcontrol.engines.sumo.config import SumoConfig, write_config
from mpcontrol.engines.sumo.programs import write_log_request
from mpcontrol.files import open_xml, write_xml
from mpcontrol.network.model import Signal

_OURS = {"tripinfo-output": "tripinfo.xml", "statistic-output": "statistics.xml"}
_DROPPED = (
    *("output-prefix", "output-suffix", "output.format", "output.compression"),
    *("random", "remote-port", "num-clients"),
)
_RELEASING = ("load-state", "tls.all-off")
"""These options change, as the additional files do, where signals are freed for our programs."""
_NEAR_M = 40.0


class SumoFolder:
    """The user's own outputs go where their files say, under a prefix if that name is taken."""

    def __init__(self, folder: Path, config: SumoConfig, label: str | None = None) -> None:
        """With a `label`, the user's outputs always carry it, as runs side by side need."""
        self._folder, self._config, self._ours = folder, config, dict(_OURS)
        own = config.options.get("output-prefix", "").replace("TIME", folder.name)
        self.prefix = own
        if outputs := config.outputs:
            numbered = (f"{own}{label or 'run'}-{n}." for n in itertools.count(2))
            self.prefix = next(
                prefix
                for prefix in itertools.chain([f"{own}{label}." if label else own], numbered)
                if not any(_prefixed(path, prefix).exists() for path in outputs)
            )
        self.renamed = self.prefix != own
        self._options = {"time-to-teleport": "-1"} | {
            key: value for key, value in config.options.items() if key not in _DROPPED
        }
        self._options |= {key: str(folder / name) for key, name in self._ours.items()} | {
            "tripinfo-output.write-unfinished": "true",
            "tripinfo-output.write-undeparted": "true",
            "no-step-log": "true",
        }

    @property
    def warnings(self) -> Path:
        """Where SUMO's warnings are, once the files are collected."""
        own = self._config.files("error-log")
        return _prefixed(own[0], self.prefix) if own else self._folder / "warnings.log"

    def record_drives(self, net: Any, signals: Sequence[Signal]) -> Path:
        """Have SUMO record who moves near these junctions, and look for collisions in them."""
        self._ours["fcd-output"] = "trajectories.xml.gz"
        root = ET.Element("additional")
        for place, signal in enumerate(signals):
            xs, ys, *_ = zip(
                *net.getEdge(signal.movements[0].from_edge).getToNode().getShape(), strict=True
            )
            west, south, east, north = (
                min(xs) - _NEAR_M,
                min(ys) - _NEAR_M,
                max(xs) + _NEAR_M,
                max(ys) + _NEAR_M,
            )
            box = f"{west},{south} {east},{south} {east},{north} {west},{north} {west},{south}"
            ET.SubElement(root, "poly", id=f"mpcontrol-{place}", shape=box, color="0,0,0,0")
        self._options["fcd-output"] = str(self._folder / "trajectories.xml.gz")
        self._options.setdefault("collision.check-junctions", "true")
        if "fcd-output" not in self._config.options:
            self._options["fcd-output.filter-shapes"] = ",".join(p.attrib["id"] for p in root)
            self._options["fcd-output.attributes"] = "type,lane,pos,edge"
        return write_xml(self._folder / "signal-free.add.xml", root)

    def write_run(
        self, signals: Sequence[str], programs: Sequence[Path], inputs: SumoConfig
    ) -> Path:
        """The config that the run itself uses. `inputs` has the user's files, or our copies."""
        folder = self._folder
        request = write_log_request(folder / "signal-log.add.xml", signals, "signals.xml")
        options = self._with(inputs, *programs, request) | {
            "no-warnings": "true",
            "aggregate-warnings": "5",
        }
        options.setdefault("error-log", str(folder / "warnings.log"))
        if self.prefix:
            options["output-prefix"] = self.prefix
            _prefixed(folder / "signals.xml", self.prefix).parent.mkdir(parents=True, exist_ok=True)
        return write_config(folder / "run.sumocfg", options)

    def collect(self) -> None:
        """Give our files their plain names, and the user a copy where they asked for the same."""
        for name in (*self._ours.values(), "signals.xml", "warnings.log"):
            if (written := _prefixed(self._folder / name, self.prefix)).exists():
                written.replace(self._folder / name)
        escape_log(self._folder / "signals.xml")
        for option, name in self._ours.items():
            for wanted in self._config.files(option):
                if (
                    wanted.is_absolute()
                    and wanted.parent.is_dir()
                    and (self._folder / name).exists()
                ):
                    _copy(self._folder / name, _prefixed(wanted, self.prefix))

    def write_replay(self, programs: Sequence[Path], end_s: float, inputs: SumoConfig) -> None:
        """The config that repeats the run in bare SUMO. Its outputs start with `replay.`."""
        options = self._with(inputs, *programs)
        options |= {"end": f"{end_s:.3f}", "output-prefix": "replay."}
        write_config(self._folder / "replay.sumocfg", options)

    def _with(self, inputs: SumoConfig, *ours: Path) -> dict[str, str]:
        options = self._options | {k: v for k, v in inputs.options.items() if k in _RELEASING}
        if files := [*inputs.files("additional-files"), *ours]:
            options["additional-files"] = ",".join(map(str, files))
        return options


def labelled_outputs(config: SumoConfig, labels: Iterable[str]) -> list[Path]:
    """The user's own outputs, as runs write them whose folders are named after these labels."""
    own, outputs = config.options.get("output-prefix", ""), config.outputs
    return [
        _prefixed(path, f"{own.replace('TIME', label)}{label}.")
        for label in labels
        for path in outputs
    ]


def _prefixed(path: Path, prefix: str) -> Path:
    return path.parent / f"{prefix}{path.name}"


def _copy(source: Path, target: Path) -> None:
    if target != source:
        opened = gzip.open(target, "wb") if target.suffix == ".gz" else target.open("wb")  # noqa: SIM115
        with open_xml(source, "output file") as reader, opened as writer:
            shutil.copyfileobj(reader, writer)
