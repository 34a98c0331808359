import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import mpcontrol
from mpcontrol.audit.log import read_log
from mpcontrol.doctor import check_libraries
from mpcontrol.settings import Settings
from mpcontrol.settings.about import described
from mpcontrol.sumo_tools import binary


def test_run_prints_its_figures_and_never_reuses_a_folder(cli, zoo):
    for folder in ("runs/a-ped-mp", "runs/a-ped-mp-2"):
        done = cli("run", zoo("cross"), "--controller", "ped-mp", "--end", "60")
        assert done.code == 0
        assert f"{mpcontrol.load(folder).summary['vehicles']['mean_delay_s']:.1f}" in done.out
    refused = cli("run", zoo("cross"), "--out", "runs/a-ped-mp")
    assert refused.code == 2
    assert mpcontrol.load("runs/a-ped-mp").summary["complete"]


def test_settings_come_from_scenario_then_file_then_flags(cli, zoo, tmp_path):
    home = shutil.copytree(zoo("cross").parent, tmp_path / "town")
    (home / "a.mpcontrol.toml").write_text("yellow = 4\nmin_green = 6\nmax_red = 99\nend = 30")
    Path("mine.toml").write_text("min_green = 7\nmax_red = 98", encoding="utf-16")
    flags = ("--max-red", "97", "--set", "signals.c.walk=9", "--", "--step-length", "0.5")
    assert cli("run", home / "a.sumocfg", "--out", "o", "--config", "mine.toml", *flags).code == 0
    used = mpcontrol.load("o").summary["settings"]
    assert (used["yellow"], used["min_green"], used["max_red"]) == (4, 7, 97)
    assert used["signals"]["c"]["walk"] == 9
    assert 'step-length value="0.5"' in Path("o/replay.sumocfg").read_text()


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--controller max-presure", "Did you mean 'max-pressure'?"),
        ("--controller nowhere:X", "Cannot import the controller module 'nowhere'"),
        ("--controller json:JSONDecoder", "needs a method scores"),
        ("--solver cpsat", "Did you mean 'cp-sat'?"),
        ("--set min_gren=3", "Did you mean 'min_green'?"),
        ("--set signals.c.yelow=3", "Did you mean 'yellow'?"),
        ("--set signals.cc.yellow=3", "Did you mean 'c'?"),
        ("--set yellow", "key=value"),
        ("--only cc", "Did you mean 'c'?"),
        ("--yellow -1", "'yellow' cannot be"),
        ("--yellow nan", "'yellow' cannot be"),
        ("--end soon", "'end' cannot be 'soon'"),
        ("--end 50 -- --begin 100", "use --end 700"),
        ("--max-red 5", "least that it can meet is"),
        ("--config none.toml", "'none.toml' does not exist"),
        ("--routes none.rou.xml", "'none.rou.xml' does not exist"),
        ("-- --step-lenght 1", "Did you mean 'step-length'?"),
    ],
)
def test_bad_input_gets_one_message_and_leaves_nothing(cli, zoo, words, message):
    done = cli("run", zoo("cross"), "--out", "o", *words.split())
    assert (done.code, done.out, len(done.err.splitlines())) == (2, "", 1)
    assert message in done.err
    assert not Path("o").exists()


def test_unknown_scenarios_get_the_nearest_match(cli, zoo):
    assert "Did you mean 'sioux-falls'?" in cli("run", "siouxfalls").err
    assert "a.sumocfg'?" in cli("run", zoo("cross").with_name("a.sumocgf")).err
    assert "--routes" in cli("run", zoo("cross").with_name("a.net.xml")).err


@pytest.mark.parametrize("backend", ["libsumo", "traci"])
@pytest.mark.parametrize("name", ["a.sumocfg", "a.net.xml", "a.rou.xml"])
def test_a_truncated_file_is_named(cli, zoo, tmp_path, name, backend):
    home = shutil.copytree(zoo("cross").parent, tmp_path / "town")
    content = (home / name).read_bytes()
    (home / name).write_bytes(content[: len(content) // 2])
    done = cli("run", home / "a.sumocfg", "--backend", backend)
    assert done.code != 0
    assert len(done.err.splitlines()) == 1
    assert name in done.err


def test_a_net_with_no_signal_says_so(cli, zoo):
    done = cli("run", zoo("no-signal"), "--end", "30")
    assert done.code == 0
    assert "has no road signal" in done.out


def test_a_users_controller_gets_the_same_safety(cli, zoo):
    Path("fickle.py").write_text(
        "import random\n"
        "class Fickle:\n"
        "    def scores(self, seen):\n"
        "        return [random.random() for _ in seen.signal.phases]\n"
    )
    flags = ("--ped-tolerance", "40", "--set", "decision_interval=1", "--out", "o")
    assert cli("run", zoo("crosswalks"), "--controller", "fickle:Fickle", *flags).code == 0
    summary = mpcontrol.load("o").summary
    assert summary["safety"]["violations"] == 0
    assert summary["pedestrians"]["max_wait_s"] <= 40
    assert len(read_log(Path("o/signals.xml"))["c"]) > 40


def test_a_controller_that_raises_leaves_an_incomplete_run(cli, zoo):
    Path("bad.py").write_text(
        "class Bad:\n    def scores(self, seen):\n        return [1 / (seen.time_s < 100), 0]\n"
    )
    done = cli("run", zoo("cross"), "--controller", "bad.py:Bad", "--out", "o")
    assert done.code == 1
    assert "signal 'c'" in done.err
    assert "ZeroDivisionError" in done.err
    summary = mpcontrol.load("o").summary
    assert not summary["complete"]
    assert summary["vehicles"]["arrived"] > 0


def test_audit_checks_a_folder_or_any_log(cli, zoo):
    cli("run", zoo("cross"), "--end", "120", "--red-clearance", "0", "--out", "o")
    assert cli("audit", "o").code == 0
    net = zoo("cross").with_name("a.net.xml")
    assert cli("audit", "o/signals.xml", "--net", net, "--red-clearance", "0").code == 0
    strict = cli("audit", "o/signals.xml", "--net", net)
    assert strict.code == 1
    assert "red-clearance" in strict.out
    other = zoo("short-edges").with_name("a.net.xml")
    assert "does not belong" in cli("audit", "o/signals.xml", "--net", other).err


def test_inspect_says_what_it_understood(cli, zoo):
    assert "Least pedestrian tolerance: 21 s" in cli("inspect", zoo("crosswalks")).out
    printed = cli("inspect", zoo("rail").with_name("a.net.xml")).out
    assert "'x', because it is a rail crossing" in printed
    assert printed.startswith("a.net.xml: 1 signal to control, 2 left alone")
    assert printed.index("rail crossing") < printed.index("Signal 'c'")
    assert re.search(r"Saturation flow.*\n(.*\n)?.* [\d,]+ veh/h", printed)


def flags_by_heading(text):
    sections = re.findall(r"^(\S[^\n]*):\n((?:  .*\n)+)", text, re.MULTILINE)
    return {heading: re.findall(r"^  (--[\w-]+)", body, re.MULTILINE) for heading, body in sections}


def test_help_lists_own_options_first_and_then_the_settings_by_group(cli):
    sections = flags_by_heading(cli("compare", "--help").out)
    assert list(sections)[:3] == ["Arguments", "Options", "Control"]
    assert sections["Options"][:2] == ["--controllers", "--seeds"]
    assert sections["Signal timing"] == [
        "--yellow",
        "--red-clearance",
        "--min-green",
        "--same-clearances",
    ]
    assert "--controller" not in sections["Control"]


def test_help_names_every_setting_and_gives_each_commands_default(cli):
    text = " ".join(cli("run", "--help").out.split())
    names = [s.flag if s.about.flag else s.key for s in described(Settings)]
    assert set(names) <= set(re.findall(r"[\w-]+", text))
    assert "--min-green SECONDS The shortest green, in seconds. Default: 5, or the plan's" in text
    assert "Default: delay-mp." in " ".join(cli("mfd", "--help").out.split())


def test_a_switch_overrides_the_file_only_when_it_is_given(cli, zoo):
    def guards(value, folder, *flags):
        Path("mine.toml").write_text(f"guards = {value}\nend = 5")
        cli("run", zoo("cross"), "--config", "mine.toml", "--out", folder, *flags)
        return mpcontrol.load(folder).summary["settings"]["guards"]

    assert guards("true", "a") is True
    assert guards("true", "b", "--no-guards") is False
    assert guards("false", "c") is False


@pytest.mark.parametrize("words", ["--help", "run --help"])
def test_help_loads_no_simulator(words):
    command = [sys.executable, "-X", "importtime", "-m", "mpcontrol", *words.split()]
    done = subprocess.run(command, capture_output=True, text=True, check=True)
    loaded = set(re.findall(r"\| +(\w+)", done.stderr))
    assert "typer" in loaded
    assert not loaded & {"libsumo", "traci", "sumolib", "ortools", "numpy"}


def test_listings(cli):
    assert "ped-mp" in cli("controllers").out
    assert "sioux-falls" in cli("scenarios").out


def test_a_newer_run_folder_is_refused(tmp_path):
    (tmp_path / "summary.json").write_text(json.dumps({"format_version": 99}))
    with pytest.raises(mpcontrol.InputError, match="newer"):
        mpcontrol.load(tmp_path)


def test_doctor_passes_here(cli):
    done = cli("doctor")
    assert (done.code, "FAILED" in done.out) == (0, False)


@pytest.mark.skipif(not shutil.which("ldd"), reason="needs ldd")
def test_doctor_names_a_missing_library(tmp_path):
    program = tmp_path / "sumo"
    program.write_bytes(Path(binary("sumo")).read_bytes().replace(b"libX11.so.6", b"libQ11.so.6"))
    program.chmod(0o755)
    check = check_libraries([program])
    assert not check.ok
    assert "libQ11.so.6" in check.detail


def test_doctor_gives_the_command_that_installs_a_library():
    from mpcontrol.doctor import install_advice

    assert install_advice(["libGL.so.1"]).endswith(("install libgl1", "install libglvnd-glx"))


@pytest.mark.skipif(not shutil.which("xvfb-run"), reason="needs a virtual screen (xvfb)")
def test_the_gui_gives_the_same_run(zoo, tmp_path):
    words = ["run", zoo("cross"), "--end", "60", "--gui", "--out", tmp_path / "gui"]
    subprocess.run(["xvfb-run", "-a", sys.executable, "-m", "mpcontrol", *words], check=True)
    plain = mpcontrol.run(zoo("cross"), end=60, out=tmp_path / "plain")
    assert mpcontrol.load(tmp_path / "gui").summary["vehicles"] == plain.summary["vehicles"]


def test_the_gui_needs_a_screen(cli, zoo, monkeypatch):
    monkeypatch.delenv("DISPLAY", raising=False)
    monkeypatch.setattr(sys, "platform", "linux")
    assert "DISPLAY" in cli("run", zoo("cross"), "--gui").err


def test_an_imported_tntp_scenario_runs(cli, data):
    assert cli("import", "tntp", data / "sioux-falls-tntp", "--out", "s", "--end", "200").code == 0
    assert cli("run", "s/scenario.sumocfg", "--out", "o").code == 0
    assert len(mpcontrol.load("o").summary["signals"]["controlled"]) == 24
