"""Liu and Gayah: perimeter control on the 13x13 grid, from their section 3."""

from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.experiments.mfd import fit
from mpcontrol.experiments.papers.study import Claim, Study, rising, row
from mpcontrol.runs.scenario import Scenario
from mpcontrol.words import counted

SIZES: dict[bool, tuple[str, int, dict[str, Any]]] = {
    True: ("grid13", 5, {}),
    False: ("grid13-short", 1, {}),
}
"""Full and quick: the scenario, the seeds, and further settings."""
_SAVING_MIN = {"uniform": 12.89, "low-imbalance": 11.32, "high-imbalance": 12.00}
_ALL = ("delay-mp", "n-mp", "clustered-n-mp", "bang-bang", "feedback-gating")
_LEFT_OUT_OF_QUICK = {("clustered-n-mp", "uniform")} | {
    (baseline, pattern) for baseline in _ALL[3:] for pattern in list(_SAVING_MIN)[1:]
}
_SHARES = (0.4, 0.6, 0.8)


def reproduce(study: Study) -> list[Claim]:
    name, seeds, base = SIZES[study.full]
    if study.engine == "queue":
        raise InputError("Point queues never jam a region, so this paper needs --engine sumo.")
    study.size = f"{name}, sumo engine, {counted(seeds, 'seed')}"
    cases = {
        f"{c} {p}": base | {"controller": c, "pattern": p}
        for p in _SAVING_MIN
        for c in _ALL
        if study.full or (c, p) not in _LEFT_OUT_OF_QUICK
    }
    means = study.means(Scenario(name), cases, seeds)
    base = {"fundamental_diagram": fit(study.folders("delay-mp uniform")).speeds} | base
    cases = {}
    partial = _ALL[1:4] if study.full else _ALL[1:2]
    for share in _SHARES:
        connected = {"sensing": "connected", "penetration": share}
        cases |= {f"{c} {share}": base | connected | {"controller": c} for c in partial}
    means |= study.means(Scenario(name), cases, seeds)
    delay = {case: figures["delay_s"] for case, figures in means.items()}

    def table(names: tuple[str, ...]) -> dict[str, list[float]]:
        """For each pattern under which all of them ran."""
        ran = (p for p in _SAVING_MIN if all(f"{c} {p}" in delay for c in names))
        return {p: [delay[f"{c} {p}"] for c in names] for p in ran}

    savings = [(delay[f"delay-mp {p}"] - delay[f"n-mp {p}"]) / 60 for p in _SAVING_MIN]
    ranked, clusters = ("n-mp", "bang-bang", "feedback-gating"), _ALL[:3]
    uneven = list(_SAVING_MIN)[1:]
    return [
        Claim(
            "N-MP saves over 11 minutes a trip against delay-based max pressure.",
            min(savings) > 11,
            ["Minutes a trip", *_SAVING_MIN],
            [row("Published", _SAVING_MIN.values(), 1), row("Ours", savings, 1)],
        ),
        Claim(
            "N-MP does better than bang-bang control, and that better than feedback gating.",
            all(map(rising, table(ranked).values())),
            ["Our delay (s)", *ranked, "delay-mp"],
            [row(*line) for line in table((*ranked, "delay-mp")).items()],
        ),
        Claim(
            "Clusters help under uneven demand.",
            all(delay[f"clustered-n-mp {p}"] < delay[f"n-mp {p}"] for p in uneven),
            ["Our delay (s)", *clusters],
            [row(*line) for line in table(clusters).items()],
        ),
        Claim(
            "With over 40% of vehicles connected, gating beats delay-mp that sees them all.",
            all(
                delay[f"{c} {s}"] < delay["delay-mp uniform"] for c in partial for s in _SHARES[1:]
            ),
            ["Our delay (s)", *(f"{share:.0%}" for share in _SHARES), "100%"],
            [row(c, (delay[f"{c} {s}"] for s in (*_SHARES, "uniform"))) for c in partial]
            + [["delay-mp", *("-" for _ in _SHARES), f"{delay['delay-mp uniform']:,.0f}"]],
        ),
    ]
