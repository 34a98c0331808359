"""Runs on an existing Dask cluster."""

import time
from collections.abc import Sequence
from typing import Any

from mpcontrol.errors import InputError
from mpcontrol.experiments.parcel import Parcel, pack, parcel_key, receive, run_parcel
from mpcontrol.experiments.pool import Attempt, Task, Watcher
from mpcontrol.runs.interrupt import deferred_interrupts

_CONNECT_S = 10
_NO_WORKER_S = 120.0


def run_on_cluster(
    tasks: Sequence[Task], address: str, watcher: Watcher | None
) -> tuple[list[Attempt], bool]:
    """As `run_tasks`. When a worker dies, the scheduler gives its runs to the others."""
    with _connect(address) as client, deferred_interrupts() as interrupted:
        parcels: dict[tuple[Any, ...], Any] = {}
        pending = {}
        for task in tasks:
            if (key := parcel_key(task)) not in parcels:
                # A task, not scattered data: the scheduler can make it again after a loss.
                parcels[key] = client.submit(_keep, pack(task), pure=False)
            order = (
                task.name,
                task.scenario.source,
                task.settings.model_dump(mode="json"),
                key[-1],
            )
            pending[task.name] = (task, client.submit(run_parcel, parcels[key], *order, pure=False))

        attempts = {task.name: Attempt(task, {}, "Not finished.") for task in tasks}
        staffed_at = time.monotonic()
        while pending and not interrupted.wait(0.2):
            for name in [name for name, (_, future) in pending.items() if future.done()]:
                task, future = pending.pop(name)
                attempts[name] = _collect(task, future)
                if watcher:
                    watcher.finish(name, attempts[name].error)
            if _has_workers(client):
                staffed_at = time.monotonic()
            elif time.monotonic() > staffed_at + _NO_WORKER_S:
                error = f"The cluster at {address} had no worker for {_NO_WORKER_S:g} s."
                attempts |= {name: Attempt(task, {}, error) for name, (task, _) in pending.items()}
                break
    return list(attempts.values()), interrupted.is_set()


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask. Run: pip install 'dask[distributed]'") from None
    try:
        return Client(address, timeout=_CONNECT_S, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InputError(f"No Dask scheduler answers at '{address}': {error}") from None


def _keep(parcel: Parcel) -> Parcel:
    return parcel


def _has_workers(client: Any) -> bool:
    try:
        return client.status == "running" and bool(client.nthreads())
    except OSError:
        return False


def _collect(task: Task, future: Any) -> Attempt:
    try:
        files, error = future.result()
    except Exception as failure:  # Whatever the worker or the scheduler raised.
        return Attempt(task, {}, f"On the cluster: {type(failure).__name__}: {failure}")
    return receive(task, files, error)
