"""The vehicles that have stood for far longer than any red, and whom each waits for."""

from typing import Any, NamedTuple

STUCK_S = 300.0
"""SUMO itself takes a vehicle that has stood this long to be stuck, and would teleport it."""
_SIGHT_M = 100.0
"""Far enough to see across any junction."""
_CLOSE_M = 3.0
"""A vehicle this near another cannot move up, or change lanes beside it."""
_AT_LINE_M = 10.0
"""The first vehicle of a queue stands this near the stop line."""
_NEIGHBOURS = {"left": (0b00, 0b10), "right": (0b01, 0b11)}
"""SUMO's modes of `getNeighbors`, for the follower and the leader on each side."""


class Standing(NamedTuple):
    lane: str
    junction: str
    """The one that it is in, or that its lane leads to."""
    since_s: float
    waits_for: dict[str, str]
    """Other vehicles, and why: `leader`, `junction foe` or `lane change`."""
    link: tuple[str, int] | None
    """The signal and link at whose stop line it is the first."""
    behind_stop: bool
    """Its leader is at a scheduled stop."""


def survey_standing(api: Any) -> dict[str, Standing]:
    """Ask a running SUMO."""
    now = api.simulation.getTime()
    waits_s = {name: api.vehicle.getWaitingTime(name) for name in api.vehicle.getIDList()}
    return {
        name: _standing(api, name, since_s=now - wait_s)
        for name, wait_s in waits_s.items()
        if wait_s >= STUCK_S and api.vehicle.getLaneID(name)
    }


def _standing(api: Any, name: str, since_s: float) -> Standing:
    vehicle = api.vehicle
    lane = vehicle.getLaneID(name)
    leader, gap_m = vehicle.getLeader(name, _SIGHT_M) or ("", 0.0)
    in_queue = bool(leader) and gap_m <= _CLOSE_M and vehicle.getLaneID(leader) == lane
    waits_for = {}
    if leader and (gap_m <= _CLOSE_M or _fills_exit(api, leader, name)):
        waits_for[leader] = "leader"
    else:
        waits_for |= dict.fromkeys(_junction_foes(api, name), "junction foe")
        waits_for |= dict.fromkeys(_alongside(api, name), "lane change")
        if leader:  # A driver keeps out of a junction unless all who are in it have room too.
            waits_for.setdefault(leader, "leader")
    lights = [] if in_queue or lane.startswith(":") else vehicle.getNextTLS(name)
    at_line = [(signal, link) for signal, link, far_m, _ in lights if far_m <= _AT_LINE_M]
    return Standing(
        lane=lane,
        junction=api.edge.getToJunction(vehicle.getRoadID(name)),
        since_s=since_s,
        waits_for=waits_for,
        link=at_line[0] if at_line else None,
        behind_stop=bool(leader) and vehicle.isStopped(leader),
    )


def _fills_exit(api: Any, leader: str, name: str) -> bool:
    """Whether the leader leaves this vehicle no room on the road beyond the junction."""
    vehicle = api.vehicle
    lane = vehicle.getLaneID(leader)
    room_m = vehicle.getLanePosition(leader) - vehicle.getLength(leader)
    beyond = lane != vehicle.getLaneID(name) and not lane.startswith(":")
    return beyond and bool(room_m < vehicle.getLength(name) + vehicle.getMinGap(name))


def _junction_foes(api: Any, name: str) -> list[str]:
    """Those who stand across its way through the junction, or whom it must let go first."""
    vehicle = api.vehicle
    lane = vehicle.getLaneID(name)
    inner = [lane] if lane.startswith(":") else []
    to_line_m = api.lane.getLength(lane) - vehicle.getLanePosition(name)
    if to_line_m > _AT_LINE_M and not inner:
        return []
    inner += [via for _, _, _, _, via, *_ in vehicle.getNextLinks(name)[:1] if via]
    foes = [
        foe
        for own in inner
        for crossing in api.lane.getInternalFoes(own)
        for foe in api.lane.getLastStepVehicleIDs(crossing)
    ]
    for foe, *_, must_yield, _ in vehicle.getJunctionFoes(name, to_line_m + _AT_LINE_M):
        if must_yield:
            foes.append(foe)
    # Whoever follows this vehicle is no obstacle, though their lanes may be foes.
    return [f for f in foes if f != name and not _follows(api, f, name)]


def _follows(api: Any, follower: str, name: str) -> bool:
    vehicle = api.vehicle
    return bool(vehicle.getLaneID(follower) == vehicle.getLaneID(name)) and bool(
        vehicle.getLanePosition(follower) < vehicle.getLanePosition(name)
    )


def _alongside(api: Any, name: str) -> list[str]:
    """Those who keep it out of the lane that its route needs."""
    vehicle = api.vehicle
    lane = vehicle.getLaneID(name)
    for best_lane, _, _, offset, *_ in vehicle.getBestLanes(name):
        if best_lane == lane and offset:
            modes = _NEIGHBOURS["left" if offset > 0 else "right"]
            near = [pair for mode in modes for pair in vehicle.getNeighbors(name, mode)]
            return [other for other, gap_m in near if gap_m <= _CLOSE_M]
    return []
