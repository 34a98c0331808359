"""The manual's examples run, and its lists are whole."""

import json
import re
from pathlib import Path

import yaml

import mpcontrol
from mpcontrol import learning
from mpcontrol.control.presets import PRESETS, RETIMED
from mpcontrol.settings import Settings
from mpcontrol.settings.about import described
from mpcontrol.settings.page import COMMAND, renewed

ROOT = Path(__file__).parents[1]


def page(name):
    return (ROOT / "docs" / name).read_text()


def example(name, language):
    return re.search(rf"```{language}\n(.*?)```", page(name), re.DOTALL)[1]


def test_the_own_controller_runs(cli):
    code = example("own-controller.md", "python")
    assert len(code.splitlines()) <= 20
    Path("patient.py").write_text(code)
    words = ("--controller", "patient:Patient", "--end", "200", "--out", "o")
    assert cli("run", "sioux-falls", *words).code == 0
    assert mpcontrol.load("o").intersections.vehicles.sum() > 20


def test_the_python_example_runs(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    names = {}
    exec(example("running.md", "python"), names)
    assert names["again"].summary == names["result"].summary
    assert len(names["again"].trips) == names["again"].summary["vehicles"]["loaded"]


def test_the_settings_example_runs(cli):
    Path("mine.toml").write_text(example("settings.md", "toml"))
    assert cli("run", "sioux-falls", "--config", "mine.toml", "--end", "20").code == 0


def test_every_setting_is_described_in_full_sentences():
    descriptions = {setting.key: setting.about.description for setting in described(Settings)}
    assert set(descriptions) == set(Settings.model_fields)
    assert [key for key, text in descriptions.items() if not re.fullmatch(r"[A-Z].+\.", text)] == []


def test_the_settings_page_is_up_to_date():
    assert page("settings.md") == renewed(page("settings.md")), f"Run: {COMMAND}"


def test_the_settings_page_is_mended_from_the_fields():
    (row,) = re.findall(r"^\| `min_green`, `--min-green` \|.*", page("settings.md"), re.MULTILINE)
    assert renewed(page("settings.md").replace(row, "")) == page("settings.md")


def test_every_controller_is_listed():
    assert [name for name in [*PRESETS, RETIMED] if f"`{name}`" not in page("controllers.md")] == []


def test_every_link_leads_somewhere():
    for path in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]:
        for target in re.findall(r"\]\((?!http)([^)#]+)", path.read_text()):
            assert (path.parent / target).exists(), f"{path.name} links to {target}"


def test_the_api_reference_has_exactly_the_public_names():
    public = {
        f"{module.__name__}.{name}" for module in (mpcontrol, learning) for name in module.__all__
    }
    assert set(re.findall(r"^### `(.+)`$", page("api.md"), re.MULTILINE)) == public


def test_each_group_of_the_site_lists_its_pages():
    _, *groups = yaml.safe_load((ROOT / "mkdocs.yml").read_text())["nav"]
    assert len(groups) == 4
    for group in groups:
        (entries,) = group.values()
        overview, *others = (name for entry in entries for name in entry.values())
        assert f"]({overview})" in page("index.md")
        assert f"](docs/{overview})" in (ROOT / "README.md").read_text()
        links = [Path(name).relative_to(Path(overview).parent) for name in others]
        assert [link for link in links if f"]({link})" not in page(overview)] == []


def test_notebooks_are_stored_without_outputs():
    notebooks = [json.loads(path.read_text()) for path in (ROOT / "docs").glob("*/*.ipynb")]
    assert notebooks
    assert [cell for book in notebooks for cell in book["cells"] if cell.get("outputs")] == []
