"""`mpcontrol audit`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

import typer

from mpcontrol.errors import InputError

_SHOWN = 10


def audit(
    log: Annotated[Path, typer.Argument(help="A run folder, or a SUMO signal log (tlsStates).")],
    net: Annotated[Path | None, typer.Option(help="The log's net file.")] = None,
    additional: Annotated[
        list[Path] | None, typer.Option(help="A file that holds the signals' plans.")
    ] = None,
    yellow: Annotated[float | None, typer.Option(help="Least yellow (s).")] = None,
    red_clearance: Annotated[float | None, typer.Option(help="Least red clearance (s).")] = None,
    min_green: Annotated[float | None, typer.Option(help="Least green (s).")] = None,
) -> None:
    """Check a signal log against the safety rules. Exits with 1 if it breaks any."""
    from mpcontrol.runs.recheck import recheck_log, recheck_run

    given = {"yellow": yellow, "red_clearance": red_clearance, "min_green": min_green}
    limits = {key: value for key, value in given.items() if value is not None}
    if log.is_dir():
        found = recheck_run(log, net, additional or [], limits)
    elif net:
        found = recheck_log(log, net, additional or [], limits)
    else:
        raise InputError(f"'{log}' is no run folder. For a signal log, name its net with --net.")
    for title, findings in (("Warning", found.warnings), ("VIOLATION", found.violations)):
        for finding in findings[:_SHOWN]:
            print(f"{title}: {finding}")
        if len(findings) > _SHOWN:
            rules = Counter(finding.rule for finding in findings)
            print(f"... in all: {', '.join(f'{n} {rule}' for rule, n in rules.most_common())}")
    print(
        f"{found.changes} states of {found.signals} signal(s): {len(found.violations)} violations, "
        f"{len(found.warnings)} warnings about the network's own plan."
    )
    if found.violations:
        raise typer.Exit(1)
