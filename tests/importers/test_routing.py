import pytest

from mpcontrol.importers.graph import Graph
from mpcontrol.importers.routing import assign


def test_equal_paths_share_the_trips_and_a_detour_gets_none():
    points = {1: (0, 0), 2: (500, 500), 3: (500, -500), 4: (1000, 0), 5: (500, 1500)}
    lanes = {link: 1 for middle in (2, 3, 5) for link in ((1, middle), (middle, 4))}
    routes = assign(Graph(points, lanes, {(1, 4): 100})).routes
    assert set(routes) == {(1, 2, 4), (1, 3, 4)}
    assert sum(routes.values()) == pytest.approx(100)
    assert min(routes.values()) >= 30


def test_no_route_cuts_through_a_centroid_and_every_trip_is_accounted_for():
    points = {4: (0, 0), 5: (900, 0), 6: (1800, 0)}
    connectors = dict.fromkeys([(1, 4), (4, 2), (2, 6), (6, 3)], 0.0)
    trips = {(1, 3): 10, (1, 2): 3, (1, 1): 2, (3, 1): 1}
    result = assign(Graph(points, {(4, 5): 1, (5, 6): 1}, trips, connectors, frozenset({1, 2, 3})))
    assert result.routes == {(4, 5, 6): 10}
    assert result.off_road == {(1, 2): 3, (1, 1): 2}
    assert result.unreachable == {(3, 1): 1}
