"""The command line."""

import gc
import io
import os
import sys
from collections.abc import Sequence

from mpcontrol.errors import InputError, MpcontrolError

_OBJECTS_BETWEEN_COLLECTIONS = 50_000
"""Imports and nets make many objects and little garbage. Python's own 700 costs a run about 2%."""


def main(arguments: Sequence[str] | None = None) -> None:
    """Run a command. What follows `--` goes to SUMO."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # Its threads only slow the start.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    if isinstance(sys.stdout, io.TextIOWrapper):  # A street's name may not fit the terminal's code.
        sys.stdout.reconfigure(errors="replace")
    words = list(sys.argv[1:] if arguments is None else arguments)
    split = words.index("--") if "--" in words else len(words)
    try:
        from mpcontrol.cli.app import app

        app(words[:split], prog_name="mpcontrol", obj=words[split + 1 :])
    except MpcontrolError as error:
        print(f"Error: {error}", file=sys.stderr)
        sys.exit(2 if isinstance(error, InputError) else 1)
    except OSError as error:
        where = f" '{error.filename}'" if error.filename else ""
        print(f"Error: {error.strerror or error}{where}.", file=sys.stderr)
        sys.exit(1)
    except KeyboardInterrupt:
        sys.exit(130)
