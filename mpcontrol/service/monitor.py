"""What the service tells its operators: JSON lines, a health check and Prometheus metrics."""

import json
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import UTC, datetime
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from typing import Any

import prometheus_client as prometheus

from mpcontrol.errors import InputError
from mpcontrol.service.deadline import OverrunError

_BUCKETS_S = (0.0001, 0.001, 0.01, 0.1, 1.0, 10.0)


def log(event: str, level: str = "info", **fields: Any) -> None:
    time = datetime.now(UTC).isoformat(timespec="milliseconds")
    with suppress(BrokenPipeError):  # The signals matter more than whoever stopped listening.
        print(
            json.dumps({"time": time, "level": level, "event": event} | fields),
            file=sys.__stdout__,
            flush=True,
        )


class Monitor:
    def __init__(self) -> None:
        self.status, self.controlled, self.fallbacks = "waiting", 0, 0
        self.registry = prometheus.CollectorRegistry()
        own: dict[str, Any] = {"namespace": "mpcontrol", "registry": self.registry}
        self.time = prometheus.Gauge("simulation_time_seconds", "SUMO's clock", **own)
        signals = prometheus.Gauge("signals_controlled", "Signals under an agent", **own)
        signals.set_function(lambda: self.controlled)
        self.decision_seconds = prometheus.Histogram(
            "decision_seconds", "The time that decisions took", buckets=_BUCKETS_S, **own
        )
        self._failures = prometheus.Counter("fallbacks", "Agents that failed", ["reason"], **own)
        for reason in ("error", "deadline"):
            self._failures.labels(reason)

    def moved(self, signal: str, event: str, now: float) -> None:
        self.controlled += 1 if event == "took_over" else -1
        log(event, signal=signal, simulation_time_s=now)

    def failed(self, signal: str, error: BaseException, now: float) -> None:
        reason = "deadline" if isinstance(error, OverrunError) else "error"
        self.fallbacks += 1
        self._failures.labels(reason).inc()
        log(
            "fallback",
            "error",
            signal=signal,
            reason=reason,
            error=str(error),
            simulation_time_s=now,
        )

    def answer(self, path: str) -> tuple[int, str, bytes]:
        if path == "/metrics":
            return 200, prometheus.CONTENT_TYPE_LATEST, prometheus.generate_latest(self.registry)
        if path != "/healthz":
            return 404, "text/plain", b"Try /healthz or /metrics.\n"
        health = {"status": self.status, "controlled": self.controlled, "fallbacks": self.fallbacks}
        code = 200 if self.status == "running" else 503
        return code, "application/json", json.dumps(health).encode()

    @contextmanager
    def listening(self, host: str, port: int) -> Iterator[None]:
        answer = self.answer

        class Handler(BaseHTTPRequestHandler):
            timeout = 10

            def do_GET(self) -> None:
                code, kind, body = answer(self.path.partition("?")[0])
                self.send_response(code)
                self.send_header("Content-Type", kind)
                self.send_header("Content-Length", str(len(body)))
                self.end_headers()
                self.wfile.write(body)

            def log_message(self, *_: Any) -> None:
                pass

        try:
            server = ThreadingHTTPServer((host, port), Handler)
        except OSError as error:
            raise InputError(f"Cannot serve metrics on {host}:{port}: {error.strerror}.") from None
        with server:
            threading.Thread(target=server.serve_forever, args=(0.1,), daemon=True).start()
            log("listening", host=server.server_address[0], port=server.server_address[1])
            try:
                yield
            finally:
                server.shutdown()
