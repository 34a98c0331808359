import math

import pytest

NET = """<NUMBER OF ZONES> 3
<FIRST THRU NODE> 1
<NUMBER OF LINKS> 6
<END OF METADATA>

~ init_node term_node capacity length ;
1 2 1800 1 ;
2 1 1800 1 ;
2 3 3600 1 ;
3 2 3600 1 ;
2 4 1800 1 ;
4 2 1800 1 ;
"""
NODE = """Node X Y ;
1 0 0 ;
2 500 0 ;
3 1000 0 ;
4 500 -400.5 ;
"""
TRIPS = """<TOTAL OD FLOW> 600.0
<END OF METADATA>

Origin 1
  3 : 300.0;  4 : 100.0;
Origin 3
  1 : 150.0;  4 : 50.0;
"""


@pytest.fixture
def tee(tmp_path):
    """TNTP files of one T junction."""
    folder = tmp_path / "tee"
    folder.mkdir()
    for kind, text in (("net", NET), ("node", NODE), ("trips", TRIPS)):
        (folder / f"tee_{kind}.tntp").write_text(text)
    return folder


@pytest.fixture
def tntp(tmp_path):
    """Writes TNTP files from points, links and trips."""

    def write(points, links, trips, first_thru_node=1):
        folder = tmp_path / "source"
        folder.mkdir()
        rows = [f"{a} {b} {capacity} ;" for a, b, capacity in links]
        (folder / "x_net.tntp").write_text(
            "\n".join([f"<FIRST THRU NODE> {first_thru_node}", *rows])
        )
        (folder / "x_node.tntp").write_text(
            "".join(f"{n} {x} {y}\n" for n, (x, y) in points.items())
        )
        (folder / "x_trips.tntp").write_text(
            "".join(f"Origin {a}\n{b} : {count};\n" for (a, b), count in trips.items())
        )
        return folder

    return write


@pytest.fixture
def star(tntp):
    """Writes one junction, node 9, with a leg on each bearing and trips between all legs."""

    def write(bearings, missing=()):
        points = {
            leg: (400 * math.cos(math.radians(b)), 400 * math.sin(math.radians(b)))
            for leg, b in enumerate(bearings, 1)
        }
        links = [
            (*link, 4000 if leg % 2 else 2000)
            for leg in points
            for link in ((leg, 9), (9, leg))
            if link not in missing
        ]
        trips = {(a, b): 250 for a in points for b in points if a != b}
        return tntp(points | {9: (0, 0)}, links, trips)

    return write
