"""Opening a page in a headless Chromium."""

import os
import shutil
import subprocess

import pytest

needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="needs chromium")


def chromium(page, *flags):
    """What Chromium prints for this file, which is its document with `--dump-dom`."""
    page = page.resolve()
    command = ["chromium", "--headless", "--disable-gpu", "--disable-quic", "--no-first-run"]
    command += ["--disable-sync", "--disable-background-networking", "--disable-component-update"]
    command += [f"--user-data-dir={page.parent / 'browser'}"]
    command += ["--no-sandbox"] * (os.geteuid() == 0)
    return subprocess.check_output([*command, *flags, page.as_uri()], text=True, timeout=90)
