"""A small UTDF file: two signals on Main Street, with protected-permitted left turns from it."""

NODES = {1: (0, 0), 2: (1200, 0), 11: (-900, 0), 12: (2100, 0)}
NODES |= {21: (0, -700), 22: (0, 700), 23: (1200, -700), 24: (1200, 700)}
UPSTREAM = {1: {"NB": 21, "SB": 22, "EB": 11, "WB": 2}, 2: {"NB": 23, "SB": 24, "EB": 1, "WB": 12}}
EXITS = {"NB": "EB SB WB", "SB": "WB NB EB", "EB": "SB WB NB", "WB": "NB EB SB"}
"""For the left, through and right turn, the approach on whose leg it leaves."""
COLUMNS = [direction + turn for direction in EXITS for turn in "LTR"]
VOLUMES = [40, 120, 30, 50, 100, 60, 80, 500, 70, 60, 450, 40]


def text(*, metric=False):
    """The same streets in feet and mph, or in metres and km/h."""

    def length(feet):
        return f"{feet * 0.3048:.4f}" if metric else feet

    speed = "56.32704" if metric else 35
    rows = [
        ["[Network]"],
        ["Network Settings"],
        ["RECORDNAME", "DATA"],
        ["Metric", int(metric)],
        [],
    ]
    rows += [["[Nodes]"], ["Node Data"], ["INTID", "TYPE", "X", "Y"]]
    rows += [[n, int(n not in UPSTREAM), length(x), length(y)] for n, (x, y) in NODES.items()]
    rows += [[], ["[Links]"], ["Link Data"], ["RECORDNAME", "INTID", *EXITS]]
    for node, upstream in UPSTREAM.items():
        rows += [["Up ID", node, *upstream.values()], ["Lanes", node, 1, 1, 3, 3]]
        rows += [
            ["Name", node, *[f"Avenue {node}"] * 2, *["Main Street"] * 2],
            ["Speed", node, *[speed] * 4],
        ]
        for direction, end in upstream.items():
            if end not in UPSTREAM:
                heading = EXITS[direction].split()[1]
                own = {"Up ID": node, "Lanes": 1 + (direction in ("EB", "WB")), "Speed": speed}
                rows += [
                    [key, end, *(value if d == heading else "" for d in EXITS)]
                    for key, value in own.items()
                ]
    rows += [[], ["[Lanes]"], ["Lane Group Data"], ["RECORDNAME", "INTID", *COLUMNS]]
    for node, upstream in UPSTREAM.items():
        rows += [
            [
                "Dest Node",
                node,
                *(upstream[leg] for legs in EXITS.values() for leg in legs.split()),
            ],
            ["Lanes", node, *[0, 1, 0] * 2, *[1, 2, 0] * 2],
            ["Shared", node, *[0, 3, ""] * 2, *[0, 2, ""] * 2],
            ["Storage", node, *[""] * 6, *[length(150), "", ""] * 2],
            ["Phase1", node, "", 8, "", "", 4, "", 5, 2, "", 1, 6, ""],
            ["PermPhase1", node, 8, "", "", 4, "", "", 2, "", "", 6, "", ""],
            ["Volume", node, *VOLUMES],
            ["Peds", node, *[0, 0, 20] * 4],
        ]
    rows += [[], ["[Timeplans]"], ["Timing Plan Settings"], ["RECORDNAME", "INTID", "DATA"]]
    for node, offset in ((1, 10), (2, 35)):
        own = {"Control Type": 3, "Cycle Length": 80, "Referenced To": 1, "Reference Phase": 206}
        rows += [[key, node, value] for key, value in (own | {"Offset": offset}).items()]
    rows += [
        [],
        ["[Phases]"],
        ["Phasing Data"],
        ["RECORDNAME", "INTID", "D1", "D2", "D4", "D5", "D6", "D8"],
    ]
    for node in UPSTREAM:
        rows += [
            ["BRP", node, 111, 112, 212, 121, 122, 222],
            ["MinGreen", node, 5, 10, 8, 5, 10, 8],
            ["MaxGreen", node, 8, 32.5, 25, 8, 32.5, 25],
            ["VehExt", node, *[2] * 6],
            ["Yellow", node, 3, 4, 3.5, 3, 4, 3.5],
            ["AllRed", node, 1, 1.5, 1.5, 1, 1.5, 1.5],
            ["Recall", node, 0, 3, 0, 0, 3, 0],
            ["Walk", node, "", 7, 7, "", 7, 7],
            ["DontWalk", node, "", 10, 14, "", 10, 14],
        ]
    return "".join(",".join(map(str, row)) + "\n" for row in rows)
