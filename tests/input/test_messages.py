"""A refusal says what is wrong in the user's terms, and what to do instead."""

import gzip
import re
from pathlib import Path

import pytest

from mpcontrol.errors import InputError
from mpcontrol.experiments.sweep import SweepFile
from mpcontrol.opener import parse_toml
from mpcontrol.settings import Settings, parse_assignment, validate
from mpcontrol.words import counted
from tests.importers import utdf_files


def refusal(model, values):
    with pytest.raises(InputError) as refused:
        validate(model, values)
    return str(refused.value)


@pytest.mark.parametrize(
    ("assignment", "message"),
    [
        ("caveats=made up", "'caveats' cannot be 'made up': it must be a list in square brackets"),
        (
            "caveats=[1]",
            "Value 1 of the setting 'caveats' cannot be 1: it must be text, in quotes.",
        ),
        ("seed=1.5", "'seed' cannot be 1.5: it must be a whole number."),
        ("seed=3000000000", "it must be less than 2,147,483,648."),
        ("demand=lots", "'demand' cannot be 'lots': it must be a number."),
        ("demand=0", "it must be more than 0."),
        ("demand=inf", "it must be a finite number."),
        ("yellow=0.5", "'yellow' cannot be 0.5: it must be at least 1."),
        ("yellow=true", "'yellow' cannot be true: it must be a time in seconds."),
        ("guards=maybe", "it must be true or false."),
        ("plan=3", "it must be the name of a file, in quotes."),
        ("yellow.c=3", "'yellow' cannot be a table: it must be a number."),
        ("signals.c=3", "'signals.c' cannot be 3: it must be a table of keys"),
        ("signals.c.yellow=31", "'signals.c.yellow' cannot be 31: it must be at most 30."),
        ("fundamental_diagram=[[1,2],[3]]", "Value 2 of value 2 of the setting"),
        ("fundamental_diagram=[[1,2,3]]", "cannot be [1, 2, 3]: it must have at most 2 values."),
    ],
)
def test_a_wrong_setting_gets_a_plain_sentence(assignment, message):
    assert message in refusal(Settings, parse_assignment(assignment))


@pytest.mark.parametrize(
    ("line", "message"),
    [
        ("seeds = 0", "The setting 'seeds' cannot be 0: it must be at least 1."),
        ("seeds = []", "The setting 'seeds' cannot be []: it must have at least 1 value."),
        ("seeds = [1, 'x']", "Value 2 of the setting 'seeds' cannot be 'x': it must be a whole"),
        ("seeds = 'x'", "'seeds' cannot be 'x': it must be a whole number, or a list in square"),
        ("grid = 3", "The setting 'grid' cannot be 3: it must be a table of keys"),
    ],
)
def test_a_wrong_sweep_file_gets_a_plain_sentence(line, message):
    assert message in refusal(SweepFile, parse_toml(f"scenario = 'town'\n{line}"))


@pytest.mark.parametrize("model", [Settings, SweepFile])
def test_no_value_of_any_setting_is_refused_in_the_terms_of_python(model):
    values = ("-1", "1.5", "1e30", "nan", "9" * 400, "true", "'x'", "2024-05-06", "07:00:00")
    values += ("[]", "[1]", "['x']", "[[1]]", "[[true, 'x']]", "{a = 1}", "{a = {walk = []}}")
    needed = {"scenario": "town"} if model is SweepFile else {}
    messages = []
    for key in model.model_fields:
        for value in values:
            try:
                validate(model, needed | parse_toml(f"{key} = {value}"))
            except InputError as error:
                messages.append(str(error))
    assert len(messages) > 5 * len(model.model_fields)
    python = r"should|valid|tuple|dict|\bint\b|str\b|string|instance|datetime|True|constrained"
    assert [message for message in messages if re.search(python, message)] == []


@pytest.mark.parametrize("name", ["map.osm", "map.osm.gz", "map.osm.xml.gz"])
def test_a_map_is_sent_to_its_importer(cli, name):
    content = b'<osm version="0.6"/>'
    Path(name).write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
    done = cli("run", name)
    assert (done.code, f"mpcontrol import osm {name} --out DIR" in done.err) == (2, True)


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_a_synchro_export_is_sent_to_its_importer_and_another_table_is_not(cli, encoding):
    Path("main street.csv").write_text(utdf_files.text(), encoding=encoding)
    Path("counts.csv").write_text("signal,NBL\n1,40\n", encoding=encoding)
    assert "mpcontrol import utdf 'main street.csv' --out DIR" in cli("run", "main street.csv").err
    other = cli("run", "counts.csv")
    assert (other.code, "utdf" in other.err) == (2, False)


def test_a_number_takes_its_noun():
    phrases = [counted(number, "signal") for number in (0, 1, 1.0, 1.5, 2400)]
    assert phrases == ["0 signals", "1 signal", "1 signal", "1.5 signals", "2,400 signals"]
    assert counted(2, "bus", "buses") == "2 buses"
