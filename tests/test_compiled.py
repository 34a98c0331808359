"""Where compiled code is kept."""

import os
import tempfile

import pytest

from mpcontrol import compiled


@pytest.fixture
def read_only_install(tmp_path, monkeypatch):
    """An installation with compiled code, whose folder refuses new files even to root."""
    name = compiled.cache_folder().name
    installed = tmp_path / "site" / name
    (installed / "lookahead").mkdir(parents=True)
    (installed / "lookahead" / "planner.nbi").write_text("compiled")
    make_file = tempfile.TemporaryFile

    def refusing(dir):
        if dir == installed:
            raise PermissionError(dir)
        return make_file(dir=dir)

    monkeypatch.setattr(tempfile, "TemporaryFile", refusing)
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    monkeypatch.setattr(compiled, "_beside_the_sources", lambda: installed.parent)
    return compiled.cache_folder.__wrapped__


def test_a_read_only_installation_is_copied_to_the_users_cache(
    read_only_install, tmp_path, monkeypatch
):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    folder = read_only_install()
    assert folder.parent == tmp_path / "cache" / "mpcontrol"
    assert (folder / "lookahead" / "planner.nbi").read_text() == "compiled"


def test_with_no_home_only_a_private_temporary_folder_is_used(
    read_only_install, tmp_path, monkeypatch
):
    (tmp_path / "no-folder").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "no-folder"))
    folder = read_only_install()
    assert folder.parent == tmp_path / f"mpcontrol-{os.getuid()}"
    assert (folder / "lookahead" / "planner.nbi").read_text() == "compiled"
    folder.parent.chmod(0o777)
    assert read_only_install() is None
