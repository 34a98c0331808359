"""When each green and walk of a plan starts and ends, under the sequencer's rules."""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import NEVER, Junction, Plan, Situation, Timeline

_START_UP_S = 0.5
"""From the start of a green until its first vehicle crosses the line."""


@compiled
def lay_out(plan: Plan, junction: Junction, situation: Situation, timeline: Timeline) -> int:
    """Fill in the timeline. Return how many stages begin before the horizon."""
    movements, horizon_s = situation.movements, situation.horizon_s
    for m in range(junction.movements):
        timeline.go_s[0, m] = 0.0 if movements.green[m] else NEVER
        timeline.min_green_until_s[m] = movements.min_green_until_s[m]
    for b in range(junction.crosswalks):
        timeline.walk_starts_s[0, b] = 0.0 if plan.walks[0] >> b & 1 else NEVER
        timeline.clear_s[b] = situation.crosswalks.clear_s[b]
    timeline.walks_until_s = 0.0
    stage, end_s = 0, plan.length_s[0]
    while stage + 1 < plan.size and end_s < horizon_s:
        end_s = _end_stage(stage, end_s, plan, junction, situation, timeline)
        stage += 1
        earliest_s = _start_stage(stage, end_s, plan, junction, situation, timeline)
        end_s = max(end_s + plan.length_s[stage], earliest_s)
    timeline.ends_s[stage] = max(end_s, horizon_s)
    for b in range(junction.crosswalks):
        timeline.walk_ends_s[stage, b] = timeline.ends_s[stage]
        walks = plan.walks[stage] >> b & 1
        timeline.in_use_until_s[stage, b] = NEVER if walks else timeline.clear_s[b]
    return stage + 1


@compiled
def _end_stage(
    stage: int,
    end_s: float,
    plan: Plan,
    junction: Junction,
    situation: Situation,
    timeline: Timeline,
) -> float:
    """A stage lasts for its minimum greens, and until the next greens need not wait for people.

    A walk that has ended comes again only after its clearance, as under a cabinet.
    """
    old, new, new_walks = plan.phase[stage], plan.phase[stage + 1], plan.walks[stage + 1]
    crossed = 0
    for m in range(junction.movements):
        was_green = timeline.go_s[stage, m] < NEVER
        is_green = _has_green(new, new_walks, m, junction, situation)
        keeps = was_green and is_green and junction.starts_s[old, new, m] == 0
        if was_green and not keeps:
            end_s = max(end_s, timeline.min_green_until_s[m])
        if is_green and not keeps:
            crossed |= junction.drives_over[m]
    crossed &= ~new_walks
    change_s = junction.change_s[old, new]
    for b in range(junction.crosswalks):
        if crossed >> b & 1:
            clear_s = timeline.clear_s[b]
            if plan.walks[stage] >> b & 1:
                clear_s = timeline.walks_until_s + junction.crossing_s[b]
            end_s = max(end_s, clear_s - change_s)
        elif (new_walks & ~plan.walks[stage]) >> b & 1:
            end_s = max(end_s, timeline.clear_s[b])
    for b in range(junction.crosswalks):
        if plan.walks[stage] >> b & 1:
            lead_s = max(junction.crossing_s[b] - change_s, 0.0) if crossed >> b & 1 else 0.0
            timeline.walk_ends_s[stage, b] = end_s - lead_s
            if not new_walks >> b & 1:
                timeline.clear_s[b] = end_s - lead_s + junction.crossing_s[b]
        walks_on = (plan.walks[stage] & new_walks) >> b & 1
        timeline.in_use_until_s[stage, b] = NEVER if walks_on else timeline.clear_s[b]
    timeline.ends_s[stage] = end_s
    return end_s


@compiled
def _start_stage(
    stage: int,
    now_s: float,
    plan: Plan,
    junction: Junction,
    situation: Situation,
    timeline: Timeline,
) -> float:
    """Return the earliest time at which the sequencer would take another request."""
    old, new, walks = plan.phase[stage - 1], plan.phase[stage], plan.walks[stage]
    earliest_s = now_s + max(junction.busy_s[old, new], 1.0)
    just_driven_over = 0
    for m in range(junction.movements):
        was_green = timeline.go_s[stage - 1, m] < NEVER
        is_green = _has_green(new, walks, m, junction, situation)
        wait_s = junction.starts_s[old, new, m]
        if was_green and (wait_s > 0 or not is_green):
            just_driven_over |= junction.drives_over[m]
        if not is_green:
            timeline.go_s[stage, m] = NEVER
        elif was_green and wait_s == 0:
            timeline.go_s[stage, m] = now_s
        else:
            for b in range(junction.crosswalks):
                if (junction.drives_over[m] & ~walks) >> b & 1:
                    wait_s = max(wait_s, timeline.clear_s[b] - now_s)
            timeline.go_s[stage, m] = now_s + wait_s + _START_UP_S
            timeline.min_green_until_s[m] = now_s + wait_s + junction.min_greens_s[new, m]
            earliest_s = max(earliest_s, now_s + wait_s + junction.min_green_s)
    for b in range(junction.crosswalks):
        start_s = now_s if walks >> b & 1 else NEVER
        if (walks & ~plan.walks[stage - 1]) >> b & 1:
            if just_driven_over >> b & 1:
                start_s += junction.intergreen_s[b]
            earliest_s = max(earliest_s, start_s + junction.walk_s)
        timeline.walk_starts_s[stage, b] = start_s
    timeline.walks_until_s = earliest_s
    return earliest_s


@compiled
def _has_green(phase: int, walks: int, m: int, junction: Junction, situation: Situation) -> bool:
    served: bool = situation.movements.headways_s[phase, m] > 0
    return served and not junction.stopped_by[phase, m] & walks
