import gc
import os
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, Phase, settings

from mpcontrol.cli import main
from mpcontrol.experiments import pool
from mpcontrol.runs.run import execute
from tests import nets

# Runs make millions of small objects that live to their end. By default Python looks for garbage
# after every 700, among all that the suite has imported.
gc.set_threshold(200_000)
# For the processes that tests start: OpenBLAS's idle threads spin.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

settings.register_profile(
    "suite",
    deadline=None,
    derandomize=True,
    suppress_health_check=list(HealthCheck),
    phases=(Phase.explicit, Phase.generate),  # Shrinking a failure that runs SUMO takes minutes.
)
settings.load_profile("suite")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Third-party networks are large, so every test that reads one is a long test."""
    for item in items:
        if "data" in item.fixturenames:
            item.add_marker(pytest.mark.long)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("MPCONTROL_NO_SKIPS"):
        report.outcome = "failed"
        report.longrepr = f"MPCONTROL_NO_SKIPS is set. {report.longrepr[-1]}"
    return report


@pytest.fixture(scope="session")
def data():
    """The folder of third-party data, which the project may not ship."""
    default = Path(__file__).parents[2] / "shared" / "data"
    folder = Path(os.environ.get("MPCONTROL_TEST_DATA", default)).resolve()
    if not folder.is_dir():
        pytest.skip(f"needs third-party data in {folder}; set MPCONTROL_TEST_DATA")
    return folder


@pytest.fixture(scope="session")
def zoo(tmp_path_factory):
    """`zoo(kind)` is the .sumocfg of a small net of that kind, built once with netconvert."""
    root, built = tmp_path_factory.mktemp("zoo"), {}

    def build(kind):
        if kind not in built:
            (root / kind).mkdir()
            built[kind] = nets.KINDS[kind](root / kind)
        return built[kind]

    return build


@pytest.fixture
def cli(capfd, tmp_path, monkeypatch):
    """Run the command line in this process, in an empty folder."""
    monkeypatch.chdir(tmp_path)

    def call(*words):
        capfd.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(word) for word in words])
        out, err = capfd.readouterr()
        return SimpleNamespace(code=stop.value.code, out=out, err=err)

    return call


@pytest.fixture
def in_process(monkeypatch):
    """Experiments run their simulations here, which spares starting a process for each."""

    def run_task(task, *_):
        return pool.Attempt(task, execute(task.scenario, task.settings, task.folder).summary)

    monkeypatch.setattr(pool, "run_task", run_task)
    monkeypatch.setattr(pool, "default_jobs", lambda: 1)
