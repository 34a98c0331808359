import gzip
import xml.etree.ElementTree as ET

import pytest

from sumo_scenarios import grid7
from sumo_scenarios.grid7 import build


def test_the_packaged_net_is_what_the_builder_makes(tmp_path):
    build.build(tmp_path / "net.gz")
    built = gzip.decompress((tmp_path / "net.gz").read_bytes())
    assert built == gzip.decompress(grid7.NET.read_bytes())
    assert built.count(b'function="crossing"') == 4 * 49


def test_demand_is_per_pair(tmp_path):
    grid7.prepare(tmp_path, seed=1, pair_demand=4, ped_pair_demand=2, end_s=3600)
    routes = ET.parse(tmp_path / "grid7.rou.xml")
    assert len(routes.findall("vehicle")) == pytest.approx(4 * 28 * 27, rel=0.05)
    assert len(routes.findall("person")) == pytest.approx(2 * 49 * 48, rel=0.05)
