"""Xu et al. (2022): max pressure with transit priority in Austin, from its tables 2 to 5."""

from collections.abc import Callable, Mapping, Sequence

from mpcontrol.errors import InputError
from mpcontrol.experiments.papers.study import Claim, Study, austin, rising, row
from mpcontrol.words import counted

SIZES: dict[bool, tuple[float, int, tuple[int, ...], tuple[int, ...]]] = {
    True: (2, 3, (6000, 9000, 12000), (1200, 600, 300)),
    False: (0.75, 1, (6000, 9000), (1200, 300)),
}
"""Full and quick: the hours of a run, the seeds, the demands and the headways."""
_WITH = ("mp-tsp", "actuated-tsp", "fixed-time-tsp")
_ALL = (*_WITH, "max-pressure", "fixed-time")
_CARS_S = {6000: (360, 389, 479), 9000: (585, 610, 775), 12000: (849, 867, 1071)}
_BUSES_S = {
    6000: (624, 680, 702, 873, 1006),
    9000: (691, 710, 747, 932, 1042),
    12000: (757, 767, 823, 963, 1157),
}
_ALONG_S = {1200: (18, 45, 195), 600: (18, 43, 193), 300: (13, 42, 180)}
_ACROSS_S = {1200: (82, 14, 125), 600: (88, 13, 139), 300: (100, 14, 142)}
_RAPID = ("801", "803")


def reproduce(study: Study) -> list[Claim]:
    (hours, seeds, demands, headways), scenario = SIZES[study.full], austin()
    if study.engine == "queue":
        raise InputError("The transit paper needs bus lanes, so it needs --engine sumo.")
    study.size = f"{scenario.name}, sumo engine, {hours:g} h, {counted(seeds, 'seed')}"
    base = {"end": hours * 3600, "priority_lanes": "bus", "solver": "enumerate"}
    usual, lightest = headways[0], demands[0]
    wanted = [(c, d, usual) for c in _ALL for d in demands]
    wanted += [(c, lightest, h) for c in _WITH for h in headways[1:]]
    cases = {
        f"{c} {d} {h}": base | {"controller": c, "demand": d, "headway": h} for c, d, h in wanted
    }
    means = study.means(scenario, cases, seeds)

    def trip_time_s(case: str, *, rapid: bool) -> float:
        trips = study.pooled(case, "trips")
        own = (
            trips.id.astype(str).str.contains("|".join(_RAPID)) & trips.bus if rapid else ~trips.bus
        )
        return float(trips[own & trips.arrived].travel_time_s.mean())

    def corridor_s(case: str, *, along: bool) -> float:
        """The delay per car passing, on roads with a bus lane or those that meet them."""
        moves = study.pooled(case, "movements")
        lanes = moves[moves.bus_lane]
        own = moves[
            moves.signal.isin(lanes.signal) & (moves.from_edge.isin(lanes.from_edge) == along)
        ]
        return float(own.total_delay_s.sum() / own.vehicles.sum())

    def by_demand(names: Sequence[str], read: Callable[[str], float]) -> dict[int, list[float]]:
        return {d: [read(f"{c} {d} {usual}") for c in names] for d in demands}

    def by_headway(read: Callable[[str], float]) -> dict[int, list[float]]:
        return {h: [read(f"{c} {lightest} {h}") for c in _WITH] for h in headways}

    def beside(
        unit: str,
        ours: dict[int, list[float]],
        published: Mapping[int, Sequence[int]],
        places: int = 0,
    ) -> list[list[str]]:
        rows = []
        for key, values in ours.items():
            rows += [row(f"{key:,} {unit}, published", published[key])] if key in published else []
            rows.append(row(f"{key:,} {unit}, ours", values, places))
        return rows

    cars = by_demand(_WITH, lambda case: trip_time_s(case, rapid=False))
    buses = by_demand(_ALL, lambda case: trip_time_s(case, rapid=True))
    cost = by_demand(("max-pressure", "mp-tsp"), lambda case: means[case]["car_delay_s"])
    along = by_headway(lambda case: corridor_s(case, along=True))
    across = by_headway(lambda case: corridor_s(case, along=False))
    frequent = by_headway(lambda case: trip_time_s(case, rapid=True))
    frequent_cars = by_headway(lambda case: trip_time_s(case, rapid=False))
    return [
        Claim(
            "Cars are fastest under MP-TSP, then adaptive, then fixed-time control with priority.",
            all(map(rising, cars.values())),
            ["Car travel time (s)", *_WITH],
            beside("veh/h", cars, _CARS_S),
        ),
        Claim(
            "Priority cuts the rapid buses' travel time under max pressure by 21% or more.",
            all(own[0] <= 0.79 * own[3] for own in buses.values()),
            ["Bus travel time (s)", *_ALL],
            beside("veh/h", buses, _BUSES_S),
        ),
        Claim(
            "Among the controllers with priority, buses are fastest under MP-TSP.",
            all(own[0] == min(own) for own in frequent.values()),
            [f"Travel time at {lightest:,} veh/h (s)", *_WITH],
            beside("s headway, buses", frequent, {}) + beside("s headway, cars", frequent_cars, {}),
        ),
        Claim(
            "Priority costs the cars something.",
            all(map(rising, cost.values())),
            ["Car delay (s)", "max-pressure", "mp-tsp"],
            [
                ["Published stable demand (veh/h)", "12,500", "12,000"],
                *beside("veh/h", cost, {}, 1),
            ],
        ),
        Claim(
            "Along the corridor, cars queue least under MP-TSP and most under fixed-time.",
            all(map(rising, along.values())),
            [f"Queueing at {lightest:,} veh/h (s; ours per signal passed)", *_WITH],
            beside("s headway", along, _ALONG_S, 1),
        ),
        Claim(
            "Across the corridor, cars queue least under adaptive control.",
            all(own[1] == min(own) for own in across.values()),
            [f"Queueing at {lightest:,} veh/h (s; ours per signal passed)", *_WITH],
            beside("s headway", across, _ACROSS_S, 1),
        ),
    ]
