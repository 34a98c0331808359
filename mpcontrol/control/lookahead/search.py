"""Improving a plan by small changes. Each second starts from the best plan of the second before."""

from mpcontrol.compiled import compiled
from mpcontrol.control.lookahead.arrays import (
    MOST_STAGES,
    Junction,
    Options,
    Plan,
    Situation,
    Timeline,
)
from mpcontrol.control.lookahead.delay import plan_delay
from mpcontrol.control.lookahead.fresh import make_fresh_plan

_NEAR_STAGES = 2
"""These decide what shows next, so each search works on them. The later ones take turns."""
_STEPS_S = (1.0, 2.0, 4.0, 8.0, 16.0)
"""Changes of a stage's length. The long ones jump a gap to the next platoon."""
_LONGEST_SHIFT_S = 4.0
"""Time moves from one stage to its neighbour only in small steps."""
_TURNS_GREEN_S = 10.0
"""The first guess of a green after a walk, for the turns that the walk held up."""
_MOST_ROUNDS, _WORTH_A_ROUND = 3, 10.0
"""Another round follows only one that gained this many person-seconds. The next second goes on."""
_NO_PLAN = 1e18
_LEAST_GAIN = 1e-3
"""A smaller gain is rounding, and following it would only unsettle the plan."""


class Search:
    junction: Junction
    situation: Situation
    options: Options
    best: Plan
    trial: Plan
    kept: Plan
    """The plan of before, while a fresh one is tried against it."""
    timeline: Timeline
    least_cost: float
    """That of the best plan."""
    searches: int
    turn: int
    """These count the searches and their rounds, so that the later stages can take turns."""


@compiled
def improve(search: Search, afresh: bool) -> None:
    """Leaves the best plan that it found in `search.best`, and that plan's timeline."""
    best = search.best
    search.least_cost = _NO_PLAN
    _copy(best, search.trial)
    _try(search)
    search.searches += 1
    if afresh:
        _try_afresh(search)
    for _ in range(_MOST_ROUNDS):
        before = search.least_cost
        search.turn += 1
        for stage in range(_NEAR_STAGES):
            _work_on(stage, search)
        if best.size > _NEAR_STAGES:
            _work_on(_NEAR_STAGES + search.turn % (best.size - _NEAR_STAGES), search)
        _retime(0, search)
        if before - search.least_cost < _WORTH_A_ROUND:
            break
    plan_delay(best, search.junction, search.situation, search.timeline)


@compiled
def _try_afresh(search: Search) -> None:
    """A fresh plan has its first stages retimed before it is judged."""
    kept_cost = search.least_cost
    _copy(search.best, search.kept)
    make_fresh_plan(search.trial, search.junction, search.situation, search.options)
    search.least_cost = _NO_PLAN
    _try(search)
    for stage in range(_NEAR_STAGES + 1):
        _retime(stage, search)
    if search.least_cost >= kept_cost:
        search.least_cost = kept_cost
        _copy(search.kept, search.best)
        _copy(search.kept, search.trial)


@compiled
def _work_on(stage: int, search: Search) -> None:
    _retime(stage, search)
    _drop_or_swap(stage + 1, search)
    for option in range(search.junction.options):
        if search.options.useful[option]:
            _bring_in(option, stage, search)
    if search.junction.crosswalks:
        _change_walks(stage + 1, search)
        _end_walks_early(stage, search)


@compiled
def _try(search: Search) -> bool:
    """Keep the trial plan if it is better. Either way, the next trial starts from the best."""
    trial, timeline = search.trial, search.timeline
    _merge_repeats(trial)
    cost = plan_delay(trial, search.junction, search.situation, timeline)
    better: bool = cost < search.least_cost - _LEAST_GAIN
    if better:
        search.least_cost, start_s = cost, 0.0
        for stage in range(trial.size):
            trial.length_s[stage], start_s = (
                timeline.ends_s[stage] - start_s,
                timeline.ends_s[stage],
            )
        _copy(trial, search.best)
    else:
        _copy(search.best, trial)
    return better


@compiled
def _retime(stage: int, search: Search) -> None:
    """Move a stage's end: with all the later stages, or at the expense of the next one."""
    best, trial = search.best, search.trial
    for keeps_next_end in (False, True):
        for direction in (-1.0, 1.0):
            for step_s in _STEPS_S:
                if stage + 1 >= best.size or (direction < 0 and best.length_s[stage] <= 0):
                    break
                if keeps_next_end and (stage + 2 >= best.size or step_s > _LONGEST_SHIFT_S):
                    break
                change_s = max(direction * step_s, -best.length_s[stage])
                trial.length_s[stage] += change_s
                if keeps_next_end:
                    trial.length_s[stage + 1] -= change_s
                _try(search)


@compiled
def _drop_or_swap(stage: int, search: Search) -> None:
    best, trial = search.best, search.trial
    for gives_time_back in (False, True):
        if stage < best.size:
            if gives_time_back:
                trial.length_s[stage - 1] += trial.length_s[stage]
            _remove(trial, stage)
            _try(search)
    if stage + 1 < best.size:
        length_s = best.length_s[stage + 1] if stage + 2 < best.size else 0.0
        _remove(trial, stage + 1)
        _insert(trial, stage, best.phase[stage + 1], best.walks[stage + 1], length_s)
        _try(search)


@compiled
def _bring_in(option: int, stage: int, search: Search) -> None:
    """Have an option follow a stage: at its end, in place of the next one, or cutting into it."""
    best, trial, options = search.best, search.trial, search.options
    if stage >= best.size:
        return
    phase, walks = search.junction.option_phases[option], options.walks[option]
    if phase == best.phase[stage] and not walks & ~best.walks[stage]:
        return
    start_s = 0.0
    for earlier in range(stage):
        start_s += best.length_s[earlier]
    change_s = search.junction.change_s[best.phase[stage], phase]
    green_s = options.queue_s[option] + options.load[option] * (start_s + best.length_s[stage]) / 2
    length_s = change_s + round(green_s)
    if stage + 1 < best.size and phase != best.phase[stage + 1]:
        _insert(trial, stage + 1, phase, walks, length_s)
        if not _try(search):
            trial.phase[stage + 1], trial.walks[stage + 1] = phase, walks
            _try(search)
    on_arrival_s = float(int(options.first_arrival_s[option] - change_s - start_s))
    for cut_s in (0.0, on_arrival_s, float(int(best.length_s[stage] / 2))):
        if stage >= best.size or not 0 <= cut_s < best.length_s[stage]:
            continue
        rest_s = best.length_s[stage] - cut_s
        is_long = rest_s > length_s or stage + 1 == best.size
        if is_long:
            _insert(trial, stage + 1, best.phase[stage], best.walks[stage], rest_s)
        else:
            _take_out_next(trial, stage + 1, phase)
        trial.length_s[stage] = cut_s
        _insert(trial, stage + 1, phase, walks, length_s)
        _try(search)


@compiled
def _change_walks(stage: int, search: Search) -> None:
    """Try a stage with none of its free walks, with all, and with each wanted one more or less."""
    best, trial, crosswalks = search.best, search.trial, search.situation.crosswalks
    for b in range(-2, search.junction.crosswalks):
        if stage >= best.size:
            return
        free = search.junction.free_walks[best.phase[stage]]
        if b == -2:
            trial.walks[stage] &= ~free
        elif b == -1:
            for other in range(search.junction.crosswalks):
                if crosswalks.waiting[other] + crosswalks.arriving_s[other] > 0:
                    trial.walks[stage] |= free & 1 << other
        elif best.walks[stage] >> b & 1 or crosswalks.waiting[b] + crosswalks.arriving_s[b] > 0:
            trial.walks[stage] ^= 1 << b
        if trial.walks[stage] != best.walks[stage]:
            _try(search)


@compiled
def _end_walks_early(stage: int, search: Search) -> None:
    """Have the green run on with no walk, so that turns can go."""
    best, trial = search.best, search.trial
    for share in (0.0, 0.5):
        if stage < best.size and best.walks[stage]:
            trial.length_s[stage] = float(int(share * best.length_s[stage]))
            rest_s = best.length_s[stage] - trial.length_s[stage]
            _insert(trial, stage + 1, best.phase[stage], 0, max(rest_s, _TURNS_GREEN_S))
            _try(search)


@compiled
def _copy(source: Plan, target: Plan) -> None:
    target.size = source.size
    for stage in range(source.size):
        target.phase[stage], target.walks[stage] = source.phase[stage], source.walks[stage]
        target.length_s[stage] = source.length_s[stage]


@compiled
def _insert(plan: Plan, stage: int, phase: int, walks: int, length_s: float) -> None:
    """In a plan that is full, the last stage makes way."""
    plan.size = min(plan.size + 1, MOST_STAGES)
    if stage >= MOST_STAGES:
        return
    for later in range(plan.size - 1, stage, -1):
        plan.phase[later], plan.walks[later] = plan.phase[later - 1], plan.walks[later - 1]
        plan.length_s[later] = plan.length_s[later - 1]
    plan.phase[stage], plan.walks[stage], plan.length_s[stage] = phase, walks, length_s


@compiled
def _remove(plan: Plan, stage: int) -> None:
    plan.size -= 1
    for later in range(stage, plan.size):
        plan.phase[later], plan.walks[later] = plan.phase[later + 1], plan.walks[later + 1]
        plan.length_s[later] = plan.length_s[later + 1]


@compiled
def _take_out_next(plan: Plan, first: int, phase: int) -> None:
    """Remove a phase's next turn, which is about to be brought forward."""
    for stage in range(first, plan.size - 1):
        if plan.phase[stage] == phase:
            _remove(plan, stage)
            return


@compiled
def _merge_repeats(plan: Plan) -> None:
    for stage in range(plan.size - 1, 0, -1):
        if (
            plan.phase[stage] == plan.phase[stage - 1]
            and plan.walks[stage] == plan.walks[stage - 1]
        ):
            plan.length_s[stage - 1] += plan.length_s[stage]
            _remove(plan, stage)


@compiled
def carry_forward(plan: Plan, phase: int, walks: int, elapsed_s: float) -> None:
    """Make the plan start with the stage that shows, even if another one was planned."""
    if plan.size > 1 and (
        plan.phase[0] != phase
        or walks & ~plan.walks[0]
        or (plan.phase[1] == phase and plan.walks[1] == walks)
    ):
        if plan.phase[1] == phase:
            elapsed_s -= plan.length_s[0]
            _remove(plan, 0)
        elif plan.phase[0] != phase:
            plan.length_s[0] = 0.0
            _take_out_next(plan, 1, phase)
    plan.size = max(plan.size, 1)
    plan.phase[0], plan.walks[0] = phase, walks
    plan.length_s[0] = max(plan.length_s[0] - elapsed_s, 0.0)
