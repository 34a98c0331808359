"""The slow half of an import: all that depends on neither demand nor seed."""

import json
from itertools import pairwise
from pathlib import Path

from mpcontrol.importers.avdta import built, source
from mpcontrol.importers.avdta.assignment import assign
from mpcontrol.importers.avdta.lanes import connect
from mpcontrol.importers.avdta.metrorapid import lay_metrorapid
from mpcontrol.importers.avdta.net import write_net
from mpcontrol.importers.avdta.project import read_project
from mpcontrol.importers.avdta.streets import Streets
from mpcontrol.importers.avdta.transit import lay_lines
from mpcontrol.importers.avdta.turns import allow_turns
from mpcontrol.importers.notes import Notes
from mpcontrol.importers.template import Template


def build(project_folder: Path, folder: Path) -> list[str]:
    """Write the files that `built` names into `folder`. Returns the notes, in brief."""
    notes = Notes()
    notes.each(
        "Files that differ from the published Austin project",
        (n for n, own in source.checksums(project_folder).items() if own != source.SHA256[n]),
    )
    project = read_project(project_folder)
    streets = Streets(project, notes)
    rapid = lay_metrorapid(streets, notes)
    buses = [*project.buses.values(), *rapid.routes.values()]
    by_bus = {turn for bus in buses for turn in pairwise(bus.roads)}
    turns, plans = allow_turns(streets, project.phases, by_bus, notes)
    connections = list(connect(streets, turns, rapid.bus_lanes))
    net = write_net(
        folder / built.NET, streets, connections, rapid.bus_lanes, plans, project.offsets_s, notes
    )
    lines = lay_lines(folder / built.STOPS, project, rapid, net, notes)
    (folder / built.LINES).write_text(json.dumps(lines), encoding="utf-8")
    Template(assign(project, net, notes), [], {}).save(folder / built.ROUTES)
    notes.say(
        f"The net has {len(streets.points)} intersections, {len(plans)} signals and "
        f"{len(streets.roads):,} roads. Lengths come from the coordinates."
    )
    (folder / built.NOTES).write_text("\n".join(notes.full) + "\n", encoding="utf-8")
    return notes.brief
