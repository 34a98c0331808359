"""Reports on runs that are already on disk."""

import itertools
from pathlib import Path

from mpcontrol.errors import InputError, unknown
from mpcontrol.experiments.compared import ComparedRuns
from mpcontrol.report.page import write_report
from mpcontrol.runs.setup import make_network
from mpcontrol.runs.stored import stored_net


def report_on(
    found: ComparedRuns,
    path: Path,
    *,
    net: Path | None = None,
    chosen: str | None = None,
    title: str | None = None,
) -> Path:
    """Read the network as the runs did. `net` stands in for one that has moved."""
    attempts = [a for own in found.runs.values() for a in own if a.summary]
    folder, summary = attempts[0].task.folder, attempts[0].summary
    if not net and not (folder / summary["net_file"]).is_file():
        raise InputError(
            f"The net '{summary['net_file']}' of '{folder}' has moved. Give it with --net."
        )
    source = stored_net(folder, summary, net)
    additionals = [folder / name for name in summary["additional_files"]]
    network = make_network(source, attempts[0].task.settings, additionals)
    if chosen is not None and chosen not in (signals := [signal.id for signal in network.signals]):
        raise unknown("signal", chosen, signals)
    return write_report(found, source, network, path, chosen=chosen, title=title)


def unused_file(path: Path) -> Path:
    """`path`, numbered if it is taken."""
    numbered = (path.with_stem(f"{path.stem}-{number}") for number in itertools.count(2))
    return next(name for name in itertools.chain([path], numbered) if not name.exists())
