"""Input that would fill the memory, or never end, is refused."""

import gzip
import json
import subprocess
import sys

import pytest

from mpcontrol import limits
from mpcontrol.engines.sumo.config import read_config
from mpcontrol.errors import InputError
from mpcontrol.files import sumo_elements
from mpcontrol.opener import read_xml
from mpcontrol.settings import Settings, validate
from mpcontrol.settings.about import described

# One process tries every command. The caps hold for the SUMO that it starts, too.
CAPPED = """
import contextlib, io, json, resource, sys
resource.setrlimit(resource.RLIMIT_AS, (2 * 2**30,) * 2)
resource.setrlimit(resource.RLIMIT_CPU, (60, 60))
from mpcontrol.cli import main
for words in json.load(sys.stdin):
    with contextlib.redirect_stderr(io.StringIO()) as err:
        try:
            main(words)
        except SystemExit as stop:
            print(json.dumps([stop.code, err.getvalue()]))
"""
LAUGHS = '<!ENTITY e0 "ha">' + "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))


def bomb(root, filling):
    """It unpacks to 3 GB."""
    return gzip.compress(f"<{root}>".encode()) + gzip.compress(filling * 250_000) * 3000


def test_each_ends_with_exit_2_under_a_memory_cap(zoo, tmp_path):
    config = str(zoo("cross"))
    run = ["run", config]
    files = {
        "laughs.sumocfg": f'<!DOCTYPE c [{LAUGHS}]><c><end value="&e12;"/></c>'.encode(),
        "laughs.rou.xml": f'<!DOCTYPE r [{LAUGHS}]><r><vType id="&e12;"/></r>'.encode("utf-16"),
        "bomb.net.xml.gz": bomb("net", b"<a/>"),
        "bomb.rou.xml.gz": bomb("routes", b"    "),
        "includes.rou.xml": b'<routes><include href="bomb.rou.xml.gz"/></routes>',
        "turns.xml.gz": bomb("turns", b"<a/>"),
        "deep.sumocfg": b"<a>" * 100_000 + b"</a>" * 100_000,
        "deep.xml": b"<additional>" * 100_000 + b"</additional>" * 100_000,
        "lists.toml": b"only = " + b"[" * 100_000 + b"]" * 100_000,
        "keys.toml": b"a." * 100_000 + b"a = 1",
        "summary.json": b"[" * 100_000,
        "sparse.rou.xml": b"<routes>",
        "many.rou.xml": b'<routes><flow id="f" from="nc" to="cs" number="1e15"/></routes>',
    }
    for name, data in files.items():
        (tmp_path / name).write_bytes(data)
    with (tmp_path / "sparse.rou.xml").open("ab") as file:
        file.truncate(limits.XML_BYTES + 1)
    cases = [
        (["run", "laughs.sumocfg"], "entity 'e1'"),
        ([*run, "--routes", "laughs.rou.xml"], "entity 'e1'"),
        (["run", "bomb.net.xml.gz"], "times its size"),
        ([*run, "--routes", "bomb.rou.xml.gz"], "times its size"),
        ([*run, "--routes", "includes.rou.xml"], "times its size"),
        ([*run, "--turn-ratios", "turns.xml.gz"], "times its size"),
        ([*run, "--region-file", "turns.xml.gz"], "times its size"),
        ([*run, "--", "--weight-files", "turns.xml.gz"], "times its size"),
        ([*run, "--routes", "sparse.rou.xml"], "larger than 4,000 MB"),
        (["run", "deep.sumocfg"], "levels deep"),
        ([*run, "--routes", "deep.xml"], "levels deep"),
        ([*run, "--", "-a", "deep.xml"], "levels deep"),
        ([*run, "--config", "lists.toml"], "levels deep"),
        (["sweep", "keys.toml"], "levels deep"),
        (["audit", "."], "levels deep"),
        ([*run, "--set", "a." * 1000 + "a=1"], "Cannot read --set"),
        ([*run, "--end", "1e15"], "'end'"),
        ([*run, "--", "--end", "1e15"], "'end'"),
        ([*run, "--", "--scale", "1e15"], "'scale'"),
        ([*run, "--set", "car_occupancy=1e308"], "'car_occupancy'"),
        ([*run, "--routes", "many.rou.xml", "--engine", "queue"], "travellers"),
    ]
    commands = json.dumps([words for words, _ in cases])
    done = subprocess.run(
        [sys.executable, "-c", CAPPED], input=commands, cwd=tmp_path, capture_output=True, text=True
    )
    assert done.returncode == 0, done.stderr
    for (words, expected), line in zip(cases, done.stdout.splitlines(), strict=True):
        code, message = json.loads(line)
        assert code == 2 and expected in message, (words, message)


@pytest.mark.parametrize("value", [1e308, -1e308, 10**400])
def test_no_setting_takes_a_huge_number(value):
    numeric = [s.key for s in described(Settings) if {int, float} & set(map(plain, s.type_parts()))]
    assert "car_occupancy" in numeric
    for key in numeric:
        with pytest.raises(InputError, match=key):
            validate(Settings, {key: [[value, value]] if key == "fundamental_diagram" else value})


def plain(part):
    return part if isinstance(part, type) else None


def test_an_entity_may_stand_for_a_name(zoo, tmp_path):
    net, config = zoo("cross").with_name("a.net.xml"), tmp_path / "a.sumocfg"
    config.write_text(f'<!DOCTYPE c [<!ENTITY net "{net}">]><c><net-file value="&net;"/></c>')
    assert read_config(["-c", str(config)], config).net == net


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('<!DOCTYPE a SYSTEM "other.dtd"><a/>', "names another file"),
        ('<!DOCTYPE a [<!ENTITY e SYSTEM "other.xml">]><a>&e;</a>', "not plain text"),
        (f"<a b='{'x' * 100_000}'/>", "a tag, comment or text"),
        (f"<a><b>{'<c/>' * 10_000}</b></a>", "an element holds"),
    ],
    ids=["doctype", "entity", "tag", "parts"],
)
def test_what_a_parser_must_hold_is_limited(tmp_path, monkeypatch, text, message):
    monkeypatch.setattr(limits, "TAG_BYTES", 20_000)
    monkeypatch.setattr(limits, "PARTS", 1000)
    (tmp_path / "a.xml").write_text(text)
    with pytest.raises(InputError, match=message):
        read_xml(tmp_path / "a.xml", "file")


@pytest.mark.parametrize(("files", "each"), [(30, 1), (10, 10)])
def test_includes_have_an_end(tmp_path, monkeypatch, files, each):
    monkeypatch.setattr(limits, "INCLUDES", 100)
    for n in range(files):
        include = f'<include href="{n + 1}.xml"/>'
        (tmp_path / f"{n}.xml").write_text(f"<routes>{include * each}</routes>")
    (tmp_path / f"{files}.xml").write_text("<routes/>")
    with pytest.raises(InputError, match=r"/0\.xml' is past"):
        list(sumo_elements([tmp_path / "0.xml"], "route file"))
