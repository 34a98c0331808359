"""`mpcontrol serve` against real SUMO processes on loopback."""

import json
import signal
import socket
import subprocess
import sys
import time
from contextlib import ExitStack
from types import SimpleNamespace
from urllib.error import HTTPError
from urllib.request import ProxyHandler, build_opener

import pytest
import traci.main

from mpcontrol.audit.log import read_log
from mpcontrol.engines.sumo.programs import write_log_request
from mpcontrol.runs.recheck import recheck_log
from mpcontrol.sumo_tools import binary, environment, run_tool
from sumo_scenarios import town
from tests.engines.test_programs import DAY, SHUFFLED, logic, scenario, shown, waut
from tests.engines.test_schedules import programs_shown

__all__ = ["scenario"]

SIGNALS = [column + row for column in "ABC" for row in "123"]
FAULTY = """
import time

class Faulty:
    def scores(self, seen):
        if seen.time_s > 60 and seen.signal.id == "A1":
            raise RuntimeError("no idea")
        if seen.time_s > 80 and seen.signal.id == "B2":
            time.sleep(600)
        return [sum(seen.queues[m] for m in phase.movements) for phase in seen.signal.phases]
"""


@pytest.fixture
def world(tmp_path):
    """Starts SUMO on the town, and the service. Nothing outlives the test."""
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        port = probe.getsockname()[1]

    with ExitStack() as stack:

        def start(*command, **streams):
            words = list(map(str, command))
            process = subprocess.Popen(words, cwd=tmp_path, env=environment(), text=True, **streams)
            stack.enter_context(process)
            stack.callback(process.kill)
            return process

        def sumo(end, *options):
            config = town.prepare(tmp_path, seed=1, end_s=end)
            request = write_log_request(tmp_path / "log.add.xml", SIGNALS, "signals.xml")
            words = ("-c", config, "-a", request, "--remote-port", port, *options)
            return start(binary("sumo"), *words, stdout=subprocess.DEVNULL)

        def plain_sumo(config, *options):
            request = write_log_request(tmp_path / "log.add.xml", ["c"], "signals.xml")
            words = ("-c", config, "-a", f"own.add.xml,{request}", "--remote-port", port, *options)
            return start(binary("sumo"), *words, stdout=subprocess.DEVNULL)

        def serve(*words):
            command = (sys.executable, "-m", "mpcontrol", "serve", "--port", port, *words)
            return start(*command, stdout=subprocess.PIPE, stderr=subprocess.PIPE)

        def client(order):
            for _ in range(600):
                try:
                    api = traci.connection.Connection("127.0.0.1", port, None, None, False)
                except ConnectionError:
                    time.sleep(0.05)
                else:
                    api.setOrder(order)
                    return api
            raise TimeoutError

        def audited():
            found = recheck_log(tmp_path / "signals.xml", town.NET, [], {})
            assert (found.violations, found.signals) == ([], 9)
            return read_log(tmp_path / "signals.xml")

        yield SimpleNamespace(
            sumo=sumo, plain_sumo=plain_sumo, serve=serve, client=client, audited=audited
        )


def until(service, event):
    return next(line for line in map(json.loads, service.stdout) if line["event"] == event)


def finish(service):
    lines, errors = list(map(json.loads, service.stdout)), service.stderr.read()
    assert "Traceback" not in errors
    return service.wait(), lines, errors


def named(lines, event):
    return sorted(line["signal"] for line in lines if line["event"] == event)


def on_plan(entries, after):
    """Whether the plan's 60 s cycle runs, on its own offset."""
    starts = [time for time, state in entries if state == entries[0][1] and time > after]
    return bool(starts) and all(time % 60 == 0 for time in starts)


def test_it_waits_for_sumo_reports_health_and_ends_with_the_simulation(world):
    service = world.serve("--only", "B2,C3", "--metrics-port", "0")
    where = until(service, "listening")
    assert where["host"] == "127.0.0.1"
    with pytest.raises(HTTPError, match="503"):
        build_opener(ProxyHandler({})).open(f"http://127.0.0.1:{where['port']}/healthz")
    sumo = world.sumo(130)
    code, lines, _ = finish(service)
    assert (code, sumo.wait(30), named(lines, "took_over")) == (0, 0, ["B2", "C3"])
    assert (lines[-1]["reason"], lines[-1]["simulation_time_s"]) == ("end", 130)
    assert sorted(name for name, log in world.audited().items() if not on_plan(log, 0)) == [
        "B2",
        "C3",
    ]


def test_beside_a_second_client_it_takes_over_mid_cycle_and_hands_back_on_sigterm(world):
    sumo = world.sumo(10_000, "--num-clients", "2", "--begin", "27")
    service = world.serve("--order", "2", "--metrics-port", "0", "--ped-tolerance", "60")
    port, other = until(service, "listening")["port"], world.client(1)
    assert "y" in other.trafficlight.getRedYellowGreenState("B2")
    for now in range(28, 120):
        other.simulationStep(now)
        if now % 20 == 0:
            other.vehicle.remove(other.vehicle.getIDList()[0])
    assert other.trafficlight.getProgram("B2") == "online"
    web = build_opener(ProxyHandler({}))
    assert json.load(web.open(f"http://127.0.0.1:{port}/healthz"))["controlled"] == 9
    assert (
        b"mpcontrol_signals_controlled 9.0" in web.open(f"http://127.0.0.1:{port}/metrics").read()
    )
    service.send_signal(signal.SIGTERM)
    other.simulationStep(400)
    code, lines, _ = finish(service)
    assert (code, lines[-1]["reason"], named(lines, "handed_back")) == (0, "signal", SIGNALS)
    assert {other.trafficlight.getProgram(name) for name in SIGNALS} == {"0"}
    other.close()
    sumo.wait(30)
    yellows = [t for log in world.audited().values() for t, s in log if "y" in s and t > 260]
    assert {time % 30 for time in yellows} == {yellows[0] % 30}


def test_an_agent_that_raises_or_hangs_falls_back_while_the_others_go_on(world, tmp_path):
    (tmp_path / "faulty.py").write_text(FAULTY)
    sumo = world.sumo(330)
    code, lines, _ = finish(world.serve("--controller", "faulty:Faulty", "--deadline", "2"))
    failures = {line["signal"]: line["reason"] for line in lines if line["event"] == "fallback"}
    assert (code, failures, lines[-1]["fallbacks"]) == (0, {"A1": "error", "B2": "deadline"}, 2)
    sumo.wait(30)
    assert sorted(name for name, log in world.audited().items() if on_plan(log, 190)) == [
        "A1",
        "B2",
    ]


def test_if_sumo_is_killed_it_says_so(world):
    sumo, service = world.sumo(100_000), world.serve()
    until(service, "took_over")
    sumo.kill()
    code, lines, errors = finish(service)
    assert (code, lines[-1]["event"], "Lost SUMO" in errors) == (1, "failed", True)


def test_it_gives_up_waiting(world):
    code, _, errors = finish(world.serve("--wait", "0.2"))
    assert (code, "No SUMO at 127.0.0.1" in errors) == (1, True)


def test_another_net_is_refused(world, zoo):
    world.sumo(100)
    code, _, errors = finish(world.serve("--net", zoo("cross").with_name("a.net.xml")))
    assert (code, "is not SUMO's net" in errors) == (2, True)


@pytest.mark.parametrize(
    ("xml", "programs"),
    [
        (logic("online", SHUFFLED, offset=50), ["mpcontrol", "online"]),
        (DAY + waut([(30, "off"), (60, "peak"), (90, "quiet")]), ["online", "quiet"]),
    ],
    ids=["online", "scheduled"],
)
def test_it_keeps_a_signal_and_hands_back_to_the_due_plan_on_its_timing(
    world, scenario, tmp_path, xml, programs
):
    config = scenario(xml, end=400)
    sumo = world.plain_sumo(config, "--num-clients", "2")
    service, other = world.serve("--order", "2", "--end", "120"), world.client(1)
    other.simulationStep(400)
    other.close()
    assert (finish(service)[0], sumo.wait(30)) == (0, 0)
    assert programs_shown(tmp_path) == programs
    served = [entry for entry in shown(tmp_path) if entry[0] > 250]
    files = f"own.add.xml,{tmp_path / 'log.add.xml'}"
    run_tool("sumo", "-c", config, "-a", files, cwd=tmp_path)
    assert served == [entry for entry in shown(tmp_path) if entry[0] > 250] != []
