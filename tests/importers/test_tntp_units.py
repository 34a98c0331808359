import math

import pytest

from mpcontrol.errors import InputError
from mpcontrol.importers.tntp_files import Tables, read_tables
from mpcontrol.importers.tntp_graph import to_graph


def read(distance, length, unit=None):
    """One link along the equator: its length in metres, and the note on its unit."""
    points = {1: (0.25, 0.0), 2: (0.25 + distance, 0.0)}
    tables = Tables(points, [((1, 2), 900)], {(1, 2): 1}, 1, {(1, 2): length})
    notes = []
    graph = to_graph(tables, unit, None, notes)
    return math.dist(*graph.points_m.values()), notes[0]


@pytest.mark.parametrize(
    ("distance", "length", "metres", "note"),
    [
        (0.1, 170, 161, "as mi, the median link is 160.9 m long. The length column agrees"),
        (0.1, 105, 100, "as km"),
        (0.01, 1.2, 1112, "as degrees"),
        (2640, 0.5, 805, "as ft"),
        (500, 510, 500, "would also fit coordinates in ft"),
        (500, 7, 500, "fits no unit"),
    ],
)
def test_the_length_column_decides_the_unit(distance, length, metres, note):
    found_m, said = read(distance, length)
    assert found_m == pytest.approx(metres, rel=0.005)
    assert note in said


def test_the_user_settles_a_doubt_and_may_overrule_the_lengths():
    with pytest.raises(InputError, match="fits coordinates in km or mi"):
        read(0.5, 0.5)
    found_m, said = read(0.1, 170, unit="km")
    assert found_m == pytest.approx(100)
    assert "disagrees: it fits coordinates in mi" in said


@pytest.mark.parametrize(("name", "unit"), [("berlin", "mi"), ("sioux-falls", "degrees")])
def test_published_networks(data, name, unit):
    notes = []
    to_graph(read_tables(data / f"{name}-tntp"), None, None, notes)
    assert f"coordinates read as {unit}," in " ".join(notes)
