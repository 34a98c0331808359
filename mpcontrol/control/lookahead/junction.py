"""A signal's phases, walks and clearances, as the arrays that the search works on."""

from collections.abc import Iterable

from mpcontrol.control.lookahead.arrays import MOST_CROSSWALKS, Junction
from mpcontrol.control.problem import PhaseTable
from mpcontrol.control.splits import MinimumSplits
from mpcontrol.network.model import Signal
from mpcontrol.signals.sequencer import Sequencer


def bits(crosswalks: Iterable[int]) -> int:
    return sum(1 << crosswalk for crosswalk in crosswalks if crosswalk < MOST_CROSSWALKS)


def stop_line_lanes(signal: Signal) -> list[str]:
    return list(dict.fromkeys(lane for movement in signal.movements for lane in movement.lanes))


def stage_options(sequencer: Sequencer) -> list[tuple[int, int]]:
    """Each phase with the walks that stop nobody.

    A crosswalk that hinders every phase adds an option: the phase that it hinders least, with
    whatever else can walk then.
    """
    table, selectable = PhaseTable.of(sequencer), sequencer.signal.selectable_crosswalks
    options = [
        (phase, bits(b for b in selectable if not stopped[b]))
        for phase, stopped in enumerate(table.stopped)
    ]
    for phase, walks in enumerate(MinimumSplits(sequencer).walks):
        if red := frozenset().union(*(table.stopped[phase][b] for b in walks)):
            options.append((phase, bits(b for b in selectable if table.stopped[phase][b] <= red)))
    return options


def fill_junction(junction: Junction, sequencer: Sequencer, shared_crosswalks: int) -> None:
    """Each crosswalk that shares a link gets a lane of its own, after the real ones."""
    signal, timing, options = sequencer.signal, sequencer.timing, stage_options(sequencer)
    junction.phases, junction.movements = len(signal.phases), len(signal.movements)
    junction.lanes = len(stop_line_lanes(signal)) + shared_crosswalks
    junction.options = len(options)
    junction.option_phases[: len(options)] = [phase for phase, _ in options]
    junction.option_walks[: len(options)] = [walks for _, walks in options]
    junction.free_walks[: junction.phases] = junction.option_walks[: junction.phases]
    junction.min_green_s, junction.walk_s = timing.min_green_s, timing.walk_s
    junction.longest_min_green_s = timing.longest_min_green_s
    _fill_changes(junction, sequencer)
    _fill_crosswalks(junction, sequencer)
    _fill_lanes(junction, signal)


def _fill_changes(junction: Junction, sequencer: Sequencer) -> None:
    signal, timing, starts_s = sequencer.signal, sequencer.timing, junction.starts_s
    for new, phase in enumerate(signal.phases):
        open_links = {
            m: [link for link in signal.movements[m].links if phase.state[link] != "r"]
            for m in phase.movements
        }
        for m, links in open_links.items():
            junction.min_greens_s[new, m] = max(timing.min_greens_s[new][link] for link in links)
        for old in range(len(signal.phases)):
            transition = sequencer.between(old, new)
            for m, links in open_links.items():
                starts_s[old, new, m] = min(transition.starts_s[link] for link in links)
            junction.busy_s[old, new] = transition.busy_s
            junction.change_s[old, new] = starts_s[old, new].max()


def _fill_crosswalks(junction: Junction, sequencer: Sequencer) -> None:
    signal, table = sequencer.signal, PhaseTable.of(sequencer)
    walks = [b for b in signal.selectable_crosswalks if b < MOST_CROSSWALKS]
    junction.crosswalks = count = max(walks, default=-1) + 1
    junction.crossing_s[:count] = sequencer.timing.crossing_s[:count]
    endings = sequencer.timing.endings.values()
    for b in walks:
        links = signal.crosswalks[b].links
        waits_s = [ending.intergreens_s.get(link, 0.0) for ending in endings for link in links]
        junction.intergreen_s[b] = max(waits_s, default=0.0)
    for m, movement in enumerate(signal.movements if walks else ()):
        foes = frozenset().union(*(signal.foes[link] for link in movement.links))
        junction.drives_over[m] = bits(b for b in walks if foes & set(signal.crosswalks[b].links))
        for phase, stopped in enumerate(table.stopped):
            junction.stopped_by[phase, m] = bits(b for b in walks if m in stopped[b])
            if m in table.movements[phase]:
                junction.yields_to[m] |= junction.drives_over[m] & ~junction.stopped_by[phase, m]


def _fill_lanes(junction: Junction, signal: Signal) -> None:
    lanes = stop_line_lanes(signal)
    roads = list(dict.fromkeys(movement.from_edge for movement in signal.movements))
    approach, uses_lane, shares = junction.approach, junction.uses_lane, junction.lane_shares
    approach[:] = -1
    for m, movement in enumerate(signal.movements):
        own, general = (
            [*map(lanes.index, names)] for names in (movement.lanes, movement.car_lanes)
        )
        uses_lane[own, m], approach[own] = 1, roads.index(movement.from_edge)
        shares[general, m] = 1 / len(general)
