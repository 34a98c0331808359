"""A scenario with the demand of turning counts in place of its own."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise, starmap
from pathlib import Path
from typing import Any

from mpcontrol.compass import arriving
from mpcontrol.engines.sumo.config import write_config
from mpcontrol.errors import InputError
from mpcontrol.files import staged_folder
from mpcontrol.importers.counts.clock import DAY_S, clock
from mpcontrol.importers.counts.match import signal_of, turns_of
from mpcontrol.importers.counts.table import Count, Span, read_counts
from mpcontrol.importers.notes import NOTES_FILE, Notes
from mpcontrol.importers.osm import SYNTHETIC_DEMAND
from mpcontrol.importers.scenario import write_settings
from mpcontrol.importers.turn_demand import Fit, Period, Turn, describe_fit, write_demand, write_fit
from mpcontrol.runs.scenario import Scenario
from mpcontrol.settings import Settings

PEAKS = {
    "am": Span(5 * 3600, 10 * 3600),
    "midday": Span(10 * 3600, 15 * 3600),
    "pm": Span(15 * 3600, 20 * 3600),
}
"""A peak is the busiest hour within these times."""
_HOUR_S = 3600
_SETTINGS_OF_THE_OLD_DEMAND = (
    "demand",
    "end",
    "headway",
    "pattern",
    "pair_demand",
    "ped_pair_demand",
)


@dataclass(frozen=True)
class Match:
    """Where one counted approach was found."""

    place: str
    signal: str
    direction: str
    edge: str
    street: str
    heading: float


@dataclass(frozen=True)
class Counted:
    config: Path
    span: Span
    matches: list[Match]
    fits: list[Fit]
    notes: Notes


def import_counts(
    scenario: Scenario,
    files: Sequence[Path],
    out: Path,
    *,
    at: Mapping[str, str],
    within: Span | None = None,
    peak: str | None = None,
    sheet: str | None = None,
    seed: int = 1,
) -> Counted:
    """The simulation's clock becomes the time of day. The net stays where it is."""
    notes = Notes()
    counts = [count for file in files for count in read_counts(file, notes, sheet)]
    span = _peak_hour(counts, peak) if peak else _covered(counts, within or Span(0, DAY_S))
    with staged_folder(out) as folder:
        config = scenario.configure(folder, Settings())
        net = config.load_net().net
        turns, matches = _matched(counts, net, at, span, notes)
        periods = _periods(turns)
        if not any(any(period.vehicles.values()) for period in periods):
            raise InputError(
                f"No vehicle was counted from {clock(span.begin_s)} to {clock(span.end_s)}."
            )
        for old in [*config.files("route-files"), *folder.glob("*.sumocfg")]:
            if folder in old.parents:  # A packaged scenario has just written it.
                old.unlink()
        fits = write_demand(folder / "counts.rou.xml", net, periods, seed=seed)
        write_fit(folder / "fit.csv", fits)

        options = {
            key: value
            for key, value in config.options.items()
            if key != "scale" and not key.startswith("load-state")
        }
        options |= {
            "route-files": str(folder / "counts.rou.xml"),
            "begin": str(span.begin_s),
            "end": str(span.end_s),
        }
        write_config(folder / "scenario.sumocfg", options)
        settings = {
            k: v for k, v in scenario.settings().items() if k not in _SETTINGS_OF_THE_OLD_DEMAND
        }
        settings["caveats"] = [
            text for text in settings.get("caveats", ()) if text != SYNTHETIC_DEMAND
        ]
        write_settings(folder / "scenario.mpcontrol.toml", settings)
        notes.say(
            "The counts replace the scenario's route files, with any buses, bikes and "
            "pedestrians in them."
        )
        notes.say(describe_fit(fits))
        notes.save(folder / NOTES_FILE)
    return Counted(out / "scenario.sumocfg", span, matches, fits, notes)


def _covered(counts: Sequence[Count], within: Span) -> Span:
    """From the first to the last of the periods that lie within these times."""
    inside = [span for count in counts for span in count.vehicles if _is_within(span, within)]
    if not inside:
        spans = [span for count in counts for span in count.vehicles]
        raise InputError(
            f"No counted period lies from {clock(within.begin_s)} to {clock(within.end_s)}. The "
            f"counts run from {clock(min(spans).begin_s)} to {clock(max(spans).end_s)}."
        )
    return Span(min(inside).begin_s, max(span.end_s for span in inside))


def _is_within(span: Span, within: Span) -> bool:
    return within.begin_s <= span.begin_s and span.end_s <= within.end_s


def _peak_hour(counts: Sequence[Count], peak: str) -> Span:
    whole = _covered(counts, PEAKS[peak])
    totals = [(span, sum(own.values())) for count in counts for span, own in count.vehicles.items()]
    hours = {Span(span.begin_s, span.begin_s + _HOUR_S) for span, _ in totals}
    return max(
        sorted(hour for hour in hours if _is_within(hour, whole)),
        key=lambda hour: sum(total for span, total in totals if _is_within(span, hour)),
        default=whole,
    )


def _matched(
    counts: Sequence[Count], net: Any, at: Mapping[str, str], within: Span, notes: Notes
) -> tuple[dict[Turn, dict[Span, int]], list[Match]]:
    found: dict[Turn, dict[Span, int]] = defaultdict(dict)
    matches, spans = [], defaultdict[str, dict[Span, Count]](dict)
    for count in counts:
        signal = signal_of(count, net, at)
        periods = {span: own for span, own in count.vehicles.items() if _is_within(span, within)}
        _refuse_overlap(signal, count, periods.keys(), spans[signal])
        directions = {name[:2] for own in count.vehicles.values() for name in own if own[name]}
        turns = turns_of(net, signal, directions)
        lost: dict[str, int] = defaultdict(int)
        for span, own in periods.items():
            for name, turn in turns.items():
                found[turn][span] = own.get(name, 0)
            for name in own.keys() - turns.keys():
                lost[name] += own[name]
        notes.each(
            "Counted vehicles left out, as the net has no such turn",
            (
                f"{name} at signal {signal} ({total:,})"
                for name, total in sorted(lost.items())
                if total
            ),
        )
        for direction, name in {name[:2]: turn.edges[0] for name, turn in turns.items()}.items():
            edge = net.getEdge(name)
            matches.append(
                Match(count.label, signal, direction, name, edge.getName(), arriving(edge))
            )
    for signal, own_spans in spans.items():
        if sum(span.end_s - span.begin_s for span in own_spans) < within.end_s - within.begin_s:
            notes.each("Signals that were counted for only a part of the time", [signal])
    uncounted = sorted({light.getID() for light in net.getTrafficLights()} - spans.keys())
    notes.each("Signals with no counts, which get only the traffic that passes on", uncounted)
    return found, list(dict.fromkeys(matches))


def _refuse_overlap(
    signal: str, count: Count, spans: Iterable[Span], known: dict[Span, Count]
) -> None:
    for span in spans:
        for other, owner in known.items():
            if span.begin_s < other.end_s and other.begin_s < span.end_s:
                raise InputError(
                    f"Signal '{signal}' has two counts at {clock(span.begin_s)}: '{owner.label}' "
                    f"in {owner.sheet.where}, and '{count.label}' in {count.sheet.where}. Leave "
                    "one out, or choose with --at or --sheet."
                )
        known[span] = count


def _periods(turns: Mapping[Turn, Mapping[Span, int]]) -> list[Period]:
    """Where sites differ in their periods, the longer ones are shared out evenly."""
    times_s = sorted({time_s for own in turns.values() for span in own for time_s in span})
    periods = []
    for part in starmap(Span, pairwise(times_s)):
        vehicles = {
            turn: _share(count, span, part.end_s) - _share(count, span, part.begin_s)
            for turn, own in turns.items()
            for span, count in own.items()
            if _is_within(part, span)
        }
        if vehicles:
            periods.append(Period(part.begin_s, part.end_s, vehicles))
    return periods


def _share(count: int, span: Span, until_s: int) -> int:
    return round(count * (until_s - span.begin_s) / (span.end_s - span.begin_s))
