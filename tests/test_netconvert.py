import gzip
from pathlib import Path

import pytest

from mpcontrol import InputError
from mpcontrol.netconvert import netconvert, plain_part
from tests.nets import node, road


def street(*more_nodes):
    nodes = [node("a", 0, 0), node("b", 100, 0), node("c", 200, 0), *more_nodes]
    return [plain_part("nodes", nodes), plain_part("edges", [road("a", "b"), road("b", "c")])]


def test_the_same_input_gives_the_same_bytes(tmp_path):
    first, again = (netconvert(street()).save(tmp_path / f"{n}.net.xml.gz") for n in "ab")
    assert first.read_bytes() == again.read_bytes()
    assert b'<edge id="ab"' in gzip.decompress(first.read_bytes())


def test_a_net_is_changed_from_a_relative_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    source = netconvert(street()).save(Path("my street.net.xml"))
    net = netconvert([], "--sumo-net-file", source, "--tls.set", "b").read()
    assert [light.getID() for light in net.getTrafficLights()] == ["b"]
    assert list(Path().iterdir()) == [source]


def test_warnings_are_returned_and_errors_raised():
    stray = plain_part("connections", ['<connection from="ab"/>'])
    assert any("'ab'" in warning for warning in netconvert([*street(), stray]).warnings)
    with pytest.raises(InputError, match=r"netconvert reports: .*'moon'"):
        netconvert([street()[0], plain_part("edges", [road("a", "moon")])])
