"""Every setting of a run, each described once. Keys are named as the flags are.

The flags, `--help` and the settings page all come from these fields. After changing one, run
`python -m mpcontrol.settings.page docs/settings.md`.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from mpcontrol.floors import MIN_GREEN_S, WALK_S, WALKING_SPEED_M_S
from mpcontrol.limits import RUN_S
from mpcontrol.settings.about import About, Group
from mpcontrol.settings.kinds import (
    Bound,
    Cycle,
    Factor,
    Green,
    Names,
    Offset,
    PositiveFactor,
    RedClearance,
    Seconds,
    Strict,
    Words,
    Yellow,
)

FILE_SETTINGS = ("turn_ratios", "region_file", "plan")
"""The settings that name a file. In a settings file, such a name is relative to that file."""
PLAN_SWITCHES = {"min_green": "plan_min_green", "walk": "plan_walk"}
"""The minimums that a plan may lengthen, each with the switch that lets it. Whoever sets a minimum
without its switch turns the switch off. Stored settings hold both, so they give the same run."""


class SignalSettings(Strict):
    """What can be set for one signal. It overrides the same key for the whole run."""

    yellow: Yellow | None = None
    red_clearance: RedClearance | None = None
    min_green: Green | None = None
    walk: Green | None = None
    max_red: Bound | None = None
    ped_tolerance: Bound | None = None
    max_cycle: Cycle | None = None
    crosswalk_tolerance: Annotated[
        dict[str, Bound],
        About(
            Group.PEDESTRIANS,
            "A table that gives single crosswalks, by id, their own tolerance in seconds.",
        ),
    ] = {}  # noqa: RUF012 (pydantic copies a default)


class Settings(Strict):
    """The settings of one run. None leaves a value to the scenario, the plan or the controller."""

    controller: Annotated[
        str,
        About(
            Group.CONTROL,
            "The controller that runs the signals: a name from `mpcontrol controllers`, or your "
            "own class as `module:name`.",
            flag=True,
            metavar="NAME",
            page="own-controller.md",
        ),
    ] = "lookahead-mp"
    plan: Annotated[
        Path | None,
        About(
            Group.CONTROL,
            "The signal plan that the controller `retimed` runs, as `mpcontrol retime` writes it.",
            flag=True,
            metavar="FILE",
            page="retime.md",
        ),
    ] = None
    seed: Annotated[
        Annotated[int, Field(ge=0, lt=2**31)] | None,
        About(
            Group.SCENARIO,
            "The random seed. The same seed gives the same result.",
            flag=True,
            metavar="N",
            default="the SUMO config's, else 1",
        ),
    ] = None
    end: Annotated[
        Annotated[Seconds, Field(gt=0, le=RUN_S)] | None,
        About(
            Group.SCENARIO,
            "The simulation time at which the run stops, in seconds or as h:m:s. As in SUMO, it "
            "is a time on the clock and not a duration.",
            flag=True,
            metavar="TIME",
            default="the scenario's",
        ),
    ] = None
    warm_up: Annotated[
        Annotated[Seconds, Field(ge=0, le=RUN_S)],
        About(
            Group.SCENARIO,
            "The seconds at the start of the run, while the roads fill, that are left out of the "
            "figures. The time series and the safety audit still cover the whole run.",
            flag=True,
            metavar="SECONDS",
            page="measures.md#warm-up",
        ),
    ] = 0.0
    demand: Annotated[
        Annotated[float, Field(gt=0, le=1e6)] | None,
        About(
            Group.SCENARIO,
            "The total demand, in vehicles an hour. Your own private traffic is scaled to it with "
            "SUMO's `--scale`, and buses keep their timetable.",
            flag=True,
            metavar="VEH_PER_H",
            default="the scenario's",
        ),
    ] = None
    caveats: Annotated[
        tuple[str, ...],
        About(
            Group.SCENARIO,
            "Sentences that every run and report of the scenario repeats, such as that its demand "
            "is synthetic.",
        ),
    ] = ()
    headway: Annotated[
        Annotated[Seconds, Field(ge=30, le=RUN_S)] | None,
        About(
            Group.SCENARIO,
            "The seconds between the buses of each rapid line, in the Austin scenarios.",
            flag=True,
            metavar="SECONDS",
            default="600",
            page="austin.md",
        ),
    ] = None
    pattern: Annotated[
        Literal["uniform", "low-imbalance", "high-imbalance"] | None,
        About(
            Group.SCENARIO,
            "How evenly the origins of trips are spread, in the grid13 scenarios.",
            flag=True,
            default="uniform",
            page="grid13.md",
        ),
    ] = None
    peak_duration: Annotated[
        Annotated[Seconds, Field(gt=0, le=86_400)] | None,
        About(
            Group.SCENARIO,
            "The seconds for which the demand stays at its highest, in the grid13 scenarios.",
            default="3,600 in grid13, else 2,400",
            page="grid13.md",
        ),
    ] = None
    pair_demand: Annotated[
        Annotated[float, Field(gt=0, le=1000)] | None,
        About(
            Group.SCENARIO,
            "The vehicles an hour between each origin and destination, in the grid7 scenario.",
            default="6",
            page="grid7.md",
        ),
    ] = None
    ped_pair_demand: Annotated[
        Annotated[float, Field(ge=0, le=1000)] | None,
        About(
            Group.SCENARIO,
            "The pedestrians an hour between each pair of junctions, in the grid7 scenario.",
            default="1",
            page="grid7.md",
        ),
    ] = None
    engine: Annotated[
        Literal["sumo", "queue"],
        About(
            Group.SIMULATOR,
            "What moves the traffic: SUMO, or the store-and-forward queue model of the papers.",
            flag=True,
            page="queue-engine.md",
        ),
    ] = "sumo"
    queue_step: Annotated[
        Annotated[Seconds, Field(ge=1, le=60)],
        About(
            Group.SIMULATOR,
            "The seconds by which the queue engine advances its queues in one step.",
        ),
    ] = 5.0
    lost_time: Annotated[
        bool,
        About(
            Group.SIMULATOR,
            "Yellow and clearances take time in which nobody is served. Only the queue engine can "
            "do without them, as the proofs do, and such a run is not audited.",
        ),
    ] = True
    emissions: Annotated[
        bool,
        About(
            Group.SIMULATOR,
            "SUMO works out each vehicle's fuel and CO2. A run is faster without them.",
            page="measures.md#fuel-and-co2",
        ),
    ] = True
    backend: Annotated[
        Literal["libsumo", "traci"],
        About(
            Group.SIMULATOR,
            "Whether SUMO runs inside this process (`libsumo`) or behind a socket (`traci`). Both "
            "give the same trips, and the socket is slower.",
            flag=True,
        ),
    ] = "libsumo"
    gui: Annotated[bool, About(Group.SIMULATOR, "Show the run in sumo-gui.", flag=True)] = False
    sumo_options: Annotated[
        tuple[str, ...],
        About(
            Group.SIMULATOR,
            "Further options for SUMO, as a list of words. On the command line they follow `--`.",
        ),
    ] = ()

    only: Annotated[
        Names,
        About(
            Group.NETWORK,
            "The ids of the signals to control. The others keep their own plans.",
            flag=True,
            metavar="ID,ID",
            default="all",
        ),
    ] = ()
    phases: Annotated[
        Literal["plan", "generated", "both"],
        About(
            Group.NETWORK,
            "The phases to choose from: those of the signal's own plan, every maximal set of "
            "movements that do not conflict (`generated`), or both.",
            flag=True,
        ),
    ] = "plan"
    turn_ratios: Annotated[
        Path | None,
        About(
            Group.NETWORK,
            "A SUMO turn-ratio file that fixes the share of traffic that takes each turn.",
            flag=True,
            metavar="FILE",
            default="learnt during the run",
        ),
    ] = None

    yellow: Annotated[
        Yellow | None,
        About(
            Group.TIMING,
            "The yellow that ends each green, in seconds.",
            flag=True,
            metavar="SECONDS",
            default="each link's own in the plan, and at least 3",
        ),
    ] = None
    red_clearance: Annotated[
        RedClearance | None,
        About(
            Group.TIMING,
            "The seconds between the end of a yellow and the start of a conflicting green.",
            flag=True,
            metavar="SECONDS",
            default="the plan's for each pair of foes, and at least 1",
        ),
    ] = None
    min_green: Annotated[
        Green,
        About(
            Group.TIMING,
            "The shortest green, in seconds.",
            flag=True,
            metavar="SECONDS",
            default="5, or the plan's `minDur` if that is longer",
            page="plans.md",
        ),
    ] = MIN_GREEN_S
    plan_min_green: Annotated[
        bool,
        About(
            Group.TIMING,
            "Keep the plan's `minDur` where it is longer than `min_green`.",
            default="on, unless `min_green` is set",
            page="plans.md",
        ),
    ] = True
    same_clearances: Annotated[
        bool,
        About(
            Group.TIMING,
            "Give `fixed-time`, `actuated` and `delay-based` the yellows, clearances and minimum "
            "greens that the agents have. They keep their greens.",
            flag=True,
            page="baselines.md",
        ),
    ] = False
    walk: Annotated[
        Green,
        About(
            Group.TIMING,
            "The shortest walk that a crosswalk shows, in seconds.",
            default="7, or the plan's `minDur` for a walk that it gives alone if that is longer",
            page="plans.md",
        ),
    ] = WALK_S
    plan_walk: Annotated[
        bool,
        About(
            Group.TIMING,
            "Keep the plan's `minDur` for a walk where it is longer than `walk`.",
            default="on, unless `walk` is set",
            page="plans.md",
        ),
    ] = True
    walking_speed: Annotated[
        Annotated[float, Field(ge=0.3, le=3)],
        About(
            Group.TIMING,
            "The design walking speed, in m/s. The pedestrian clearance is the crosswalk's length "
            "divided by it.",
        ),
    ] = WALKING_SPEED_M_S
    signals: Annotated[
        dict[str, SignalSettings],
        About(
            Group.TIMING,
            "A table for each signal id, with the values that hold at that signal alone.",
            page="settings.md#per-signal",
        ),
    ] = {}  # noqa: RUF012 (pydantic copies a default)

    sensing: Annotated[
        Literal["full", "detectors", "connected"],
        About(
            Group.SENSING,
            "What the controller knows of the traffic: every vehicle (`full`), what detectors "
            "report, or only the connected vehicles.",
            flag=True,
        ),
    ] = "full"
    penetration: Annotated[
        Annotated[float, Field(gt=0, le=1)],
        About(
            Group.SENSING,
            "The share of vehicles that are connected, under `--sensing connected`.",
            flag=True,
            metavar="SHARE",
        ),
    ] = 0.5
    own_detectors: Annotated[
        bool,
        About(
            Group.SENSING,
            "An approach uses the detectors in your additional files if they cover its lanes. "
            "When this is off, detectors are placed on every approach.",
        ),
    ] = True
    detector_noise: Annotated[
        Annotated[float, Field(ge=0, le=0.5)],
        About(
            Group.SENSING,
            "The chance that a detector's reading misses a vehicle. It counts one twice with the "
            "same chance.",
        ),
    ] = 0.0
    failed_detectors: Annotated[
        Names,
        About(
            Group.SENSING,
            "The ids of the detectors that fail. A signal's id stands for all of its detectors.",
        ),
    ] = ()
    detector_failure_rate: Annotated[
        Annotated[float, Field(ge=0, le=1)],
        About(
            Group.SENSING,
            "The chance that each detector fails.",
        ),
    ] = 0.0
    failure_time: Annotated[
        Offset,
        About(
            Group.SENSING,
            "The simulation time at which failing detectors stop working, in seconds.",
        ),
    ] = 0.0

    decision_interval: Annotated[
        Green | None,
        About(
            Group.CONTROL,
            "The seconds of green between one decision and the next.",
            default="1 under lookahead-mp, sotl, fixed-time-tsp and actuated-tsp, else 10",
        ),
    ] = None
    delay_measure: Annotated[
        Literal["time-lost", "stopped"],
        About(
            Group.CONTROL,
            "What delay-mp and its gated forms count as delay: all the time lost against the "
            "speed limit, or only the time that vehicles stand, as in the paper's eq. 6.",
            page="perimeter.md#delay-based-max-pressure",
        ),
    ] = "time-lost"
    hold_weight: Annotated[
        float,
        Field(gt=0, le=100),
        About(
            Group.CONTROL,
            "Under advanced-mp, what a vehicle that moves towards the green counts against one "
            "that stands at red.",
            page="baselines.md",
        ),
    ] = 0.5
    sotl_threshold: Annotated[
        float,
        Field(gt=0, le=100_000),
        About(
            Group.CONTROL,
            "Under sotl, the vehicle-seconds that must gather at a red before it turns green.",
            page="baselines.md",
        ),
    ] = 40.0
    solver: Annotated[
        Literal["cp-sat", "enumerate"],
        About(
            Group.CONTROL,
            "How the best phase is found: by the CP-SAT solver, or by trying every choice. Both "
            "give the same signals.",
            flag=True,
        ),
    ] = "cp-sat"
    guards: Annotated[
        bool,
        About(
            Group.CONTROL,
            "The guards keep a light approach from starving and a blocked queue from holding the "
            "green. Without them, the controller follows the textbook rule.",
            flag=True,
        ),
    ] = True
    max_red: Annotated[
        Bound,
        About(
            Group.CONTROL,
            "The longest that a movement stays red while someone waits for it, in seconds. It is "
            "one of the guards.",
            flag=True,
            metavar="SECONDS",
        ),
    ] = 120.0
    ped_tolerance: Annotated[
        Bound | None,
        About(
            Group.PEDESTRIANS,
            "The longest that a crosswalk waits for its walk, in seconds.",
            flag=True,
            metavar="SECONDS",
            default="120 under ped-mp, else none",
        ),
    ] = None
    ped_mode: Annotated[
        Literal["timer", "button"],
        About(
            Group.PEDESTRIANS,
            "Whether the pedestrian tolerance runs from the end of the last walk (`timer`), or "
            "from a pedestrian's arrival at the kerb (`button`).",
            flag=True,
        ),
    ] = "timer"
    crosswalks: Annotated[
        Literal["protected", "concurrent"] | None,
        About(
            Group.PEDESTRIANS,
            "Whether a walk stops every movement over the crosswalk (`protected`), or lets "
            "turning vehicles yield to pedestrians (`concurrent`).",
            flag=True,
            default="protected under ped-mp, else concurrent",
        ),
    ] = None

    phase_order: Annotated[
        Literal["free", "cyclic", "ring"] | None,
        About(
            Group.CONTROL,
            "Which phase may follow which: any; every phase in turn; or each ring's sequence, "
            "skipping the phases with no call, as a cabinet does.",
            flag=True,
            default="cyclic with a `max_cycle`, else free",
            page="plans.md",
        ),
    ] = None
    max_cycle: Annotated[
        Cycle | None,
        About(
            Group.CONTROL,
            "The longest cycle, in seconds. With it, every phase shows in each cycle, in the "
            "plan's order.",
            flag=True,
            metavar="SECONDS",
            default="120 under cyclic-mp and proportional-mp, else none",
            page="cyclic.md",
        ),
    ] = None
    softmax_eta: Annotated[
        Factor,
        About(
            Group.CONTROL,
            "How strongly proportional-mp favours the phases with high pressure when it splits "
            "the cycle. At 0, all phases get the same share of the spare time.",
            page="cyclic.md#proportional",
        ),
    ] = 1.0
    bus_priority: Annotated[
        Literal["off", "always", "late", "weighted"] | None,
        About(
            Group.PRIORITY,
            "Which buses and trams get priority: none, all, those that are late, or those that "
            "carry at least as many people as the cars that they would stop (`weighted`).",
            flag=True,
            default="always under the *-tsp controllers, else off",
        ),
    ] = None
    priority_lanes: Annotated[
        Literal["all", "bus"],
        About(
            Group.PRIORITY,
            "Whether a bus may ask for priority from any lane, or only from a bus lane.",
        ),
    ] = "all"
    bus_notice: Annotated[
        Green,
        About(
            Group.PRIORITY,
            "How many seconds before it reaches the stop line a bus asks for priority.",
        ),
    ] = 15.0
    bus_late: Annotated[
        Offset,
        About(
            Group.PRIORITY,
            "How many seconds behind its timetable a bus must be to count as late.",
        ),
    ] = 60.0
    preempt: Annotated[
        bool,
        About(
            Group.PRIORITY,
            "Give each vehicle of SUMO's class `emergency` green ahead of its arrival. This "
            "outranks every rule but safety.",
            flag=True,
            page="preemption.md",
        ),
    ] = False

    region: Annotated[
        Words,
        About(
            Group.PERIMETER,
            "The region that perimeter control protects: a polygon as `'x,y x,y x,y'`, roads as "
            "`EDGE,EDGE`, or the id of a TAZ or polygon.",
            flag=True,
            metavar="AREA",
        ),
    ] = ""
    region_file: Annotated[
        Path | None,
        About(
            Group.PERIMETER,
            "A file that holds the region, as a TAZ, a polygon or a list of edges.",
            flag=True,
            metavar="FILE",
        ),
    ] = None
    gate: Annotated[
        Literal["off", "n-mp", "self-tuning", "bang-bang", "feedback"] | None,
        About(
            Group.PERIMETER,
            "How the signals around the region hold traffic back when it is too full.",
            flag=True,
            default="the controller's, else off",
        ),
    ] = None
    critical_density: Annotated[
        Annotated[float, Field(gt=0, le=500)] | None,
        About(
            Group.PERIMETER,
            "The region's density above which the gate holds traffic back, in vehicles per "
            "lane-km. `mpcontrol mfd` proposes one.",
            flag=True,
            metavar="VEH_PER_LANE_KM",
        ),
    ] = None
    gate_gain: Annotated[
        Annotated[float, Field(gt=0, le=1e4)],
        About(
            Group.PERIMETER,
            "The gain of the n-mp gate: inbound weights fall in proportion to it and to the "
            "square of the excess density. The self-tuning gate starts from it.",
        ),
    ] = 5.0
    feedback_gain: Annotated[
        PositiveFactor,
        About(
            Group.PERIMETER,
            "The gain of the feedback gate: how many more 10 s steps in each 100 s are red, for "
            "each vehicle per lane-km of excess density.",
        ),
    ] = 2.0
    cluster_order: Annotated[
        Annotated[int, Field(ge=1, le=10_000)] | None,
        About(
            Group.PERIMETER,
            "With this, each n-mp gate looks only at the density of the roads up to this many "
            "signals behind it, and not at the whole region's.",
            default="2 under clustered-n-mp, else none",
        ),
    ] = None
    fundamental_diagram: Annotated[
        tuple[tuple[Factor, Factor], ...],
        About(
            Group.PERIMETER,
            "Pairs of the region's density, in vehicles per lane-km, and its speed, in km/h. "
            "Under connected sensing, the gate reads the density from them. `mpcontrol mfd` "
            "measures them.",
        ),
    ] = ()
    jam_density: Annotated[
        Annotated[float, Field(ge=20, le=500)] | None,
        About(
            Group.NETWORK,
            "The standing vehicles that fit in one lane-km. It decides when a road counts as full.",
            default="133",
        ),
    ] = None

    signal_free: Annotated[
        Names | None,
        About(
            Group.SIGNAL_FREE,
            "The ids of the junctions that automated vehicles cross without signals, or `all`.",
            flag=True,
            metavar="ID,ID",
            default="all under aim-ped and aim-region, else none",
        ),
    ] = None
    ped_queue: Annotated[
        Literal["off", "estimated", "counted"] | None,
        About(
            Group.PEDESTRIANS,
            "With this, crosswalks compete with vehicles by pressure. Their queues are estimated "
            "from the time since the button was pressed, or counted.",
            flag=True,
            default="estimated under aim-ped and aim-region, else off",
            page="signal-free.md#pedestrian-queues",
        ),
    ] = None
    ped_rate: Annotated[
        PositiveFactor,
        About(
            Group.PEDESTRIANS,
            "The pedestrians an hour that are assumed to arrive at a crosswalk whose queue is "
            "estimated.",
        ),
    ] = 120.0
    ped_flow: Annotated[
        Annotated[float, Field(gt=0, le=100)],
        About(
            Group.PEDESTRIANS,
            "The pedestrians a second that a crosswalk serves during its walk, for its pressure.",
        ),
    ] = 0.5

    car_occupancy: Annotated[
        Factor,
        About(
            Group.PRIORITY,
            "The persons in a car, for person delay and for weighted priority.",
        ),
    ] = 1.2
    bus_occupancy: Annotated[
        Factor,
        About(
            Group.PRIORITY,
            "The persons in a bus or tram, for person delay, and for weighted priority where SUMO "
            "gives it no passengers.",
        ),
    ] = 30.0

    @model_validator(mode="before")
    @classmethod
    def _with_implied_switches(cls, values: Any) -> Any:
        return implied_switches(values) | dict(values) if isinstance(values, Mapping) else values

    def given(self, *without: str) -> dict[str, Any]:
        """The least that must be given to get these settings, leaving out the keys `without`."""
        values = self.model_dump(mode="json", exclude_defaults=True, exclude=set(without))
        for switch in implied_switches(values):
            if values.pop(switch, True):
                values[switch] = True
        return values

    @property
    def buses_ask(self) -> bool:
        return self.bus_priority not in (None, "off")

    def at(self, signal: str) -> "Settings":
        """The settings that hold at one signal."""
        if signal not in self.signals:
            return self
        own = self.signals[signal].model_dump(exclude_none=True, exclude={"crosswalk_tolerance"})
        return self.model_copy(update=own | implied_switches(own))


def implied_switches(values: Mapping[str, Any]) -> dict[str, Any]:
    """A minimum that is set replaces the plan's."""
    return {switch: False for key, switch in PLAN_SWITCHES.items() if key in values}
