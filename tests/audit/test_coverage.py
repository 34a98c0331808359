"""Any id is audited, and a check that did not run is never '0 violations'."""

from xml.sax.saxutils import quoteattr

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.engines.sumo.folder import SumoFolder
from mpcontrol.tables import read_table
from tests import nets


def named(folder, name):
    def rename(net):
        net.find("tlLogic").attrib |= {"id": name, "programID": "am&pm"}
        net.find("tlLogic/phase").set("name", "<main>")
        for link in net.iterfind("connection[@tl]"):
            link.set("tl", name)

    return nets.one_lane(folder, edit=rename, end=60)


@pytest.mark.parametrize("name", ["NA", "007", "='a&amp;b\"<c>,$_$"])
@pytest.mark.long
def test_any_id_is_audited_compared_and_exported(cli, in_process, tmp_path, name):
    config, run = named(tmp_path, name), tmp_path / "out" / "max-pressure-seed1"
    flags = ("--controllers", "actuated,max-pressure", "--sensing", "detectors", "--seeds", 1)
    done = cli("compare", config, *flags, "--same-clearances", "--out", "out")
    assert done.code == 0, done.err
    result = mpcontrol.load(run)
    assert result.summary["safety"]["states_checked"] == len(read_log(run / "signals.xml")[name])
    assert list(result.intersections.signal) == [name]
    assert "of 1 signal(s): 0 violations" in cli("audit", run).out
    assert cli("export", run).code == 0
    assert set(read_table(run / "events" / "phases.csv").signal) == {name}


def test_a_log_that_sumo_left_unescaped_is_read(tmp_path):
    path, name = tmp_path / "log.xml", "Main&5th <north>"
    row = '    <tlsState time="{}" id="{}" programID="0" phase="0" state="{}"/>\n'
    rows = row.format("0.00", name, "G") + row.format("9.00", name, "y")
    path.write_text(f"<tlsStates>\n{rows}</tlsStates>\n")
    assert read_log(path) == {name: [(0, "G"), (9, "y")]}
    path.write_text(path.read_text().replace(f'"{name}"', quoteattr(name)))
    assert read_log(path) == {name: [(0, "G"), (9, "y")]}
    path.write_text(f"<tlsStates>\n{rows}")
    with pytest.raises(mpcontrol.InputError, match="truncated"):
        read_log(path)


@pytest.mark.parametrize(
    ("lost", "message"),
    [('id="b"', "nothing of signal 'b'"), ('time="0.00"', "starts at"), ("</tls", "is cut short")],
)
def test_a_run_fails_if_its_log_covers_less(cli, zoo, monkeypatch, lost, message):
    collect = SumoFolder.collect

    def lose_lines(files):
        collect(files)
        path = files._folder / "signals.xml"
        path.write_text("".join(s for s in path.read_text().splitlines(True) if lost not in s))

    monkeypatch.setattr(SumoFolder, "collect", lose_lines)
    done = cli("run", zoo("short-edges"), "--controller", "fixed-time", "--end", 60, "--out", "run")
    assert done.code != 0
    assert message in " ".join(done.err.split())
    assert mpcontrol.load("run").summary["safety"]["violations"] is None
    assert cli("audit", "run").code == 2
