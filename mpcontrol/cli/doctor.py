"""`mpcontrol doctor`."""

import typer


def doctor() -> None:
    """Check the installation, and say how to mend it. The first time, compile the look-ahead."""
    from mpcontrol.doctor import run_checks

    checks = run_checks()
    for check in checks:
        print(f"{'ok    ' if check.ok else 'FAILED'} {check.name}: {check.detail}")
    if not all(check.ok for check in checks):
        raise typer.Exit(1)
