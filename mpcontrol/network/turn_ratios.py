"""Reading a SUMO turn-ratio file."""

import math
from collections import defaultdict
from pathlib import Path
from typing import Any

from mpcontrol.errors import InputError, unknown
from mpcontrol.files import xml_children
from mpcontrol.network.roads import TurnRatios


def read_turn_ratios(path: Path, net: Any) -> TurnRatios:
    """Read `edgeRelation` or `fromEdge`/`toEdge` elements, pooled over all intervals."""
    totals: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for child in xml_children(path, "turn-ratio file"):
        turns = [(e.get("from", ""), e.get("to", ""), e) for e in child.iter("edgeRelation")]
        for parent in child.iter("fromEdge"):
            turns += [(parent.get("id", ""), e.get("id", ""), e) for e in parent.iter("toEdge")]
        for source, target, element in turns:
            for name in (source, target):
                if not net.hasEdge(name):
                    known = (edge.getID() for edge in net.getEdges(withInternal=False))
                    raise InputError(f"In '{path}': {unknown('edge', name, known)}")
            if net.getEdge(target) not in net.getEdge(source).getOutgoing():
                raise InputError(f"In '{path}': '{source}' does not lead to '{target}'.")
            text = element.get("probability") or element.get("count") or ""
            try:
                value = float(text)
            except ValueError:
                value = math.nan
            if not 0 <= value < math.inf:
                raise InputError(
                    f"In '{path}': the turn from '{source}' to '{target}' needs a probability "
                    f"or count of 0 or more, not '{text}'."
                )
            totals[source][target] += value
    if not totals:
        raise InputError(f"The turn-ratio file '{path}' has no <edgeRelation> or <fromEdge>.")
    return {
        source: {target: value / sum(turns.values()) for target, value in turns.items()}
        for source, turns in totals.items()
        if any(turns.values())
    }
