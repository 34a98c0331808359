import pytest

from mpcontrol.errors import InputError
from mpcontrol.importers.tntp_files import read_tables


def test_reads_the_tables(tee):
    tables = read_tables(tee)
    assert tables.points[4] == (500, -400.5)
    assert tables.links[2] == ((2, 3), 3600)
    assert tables.trips == {(1, 3): 300, (1, 4): 100, (3, 1): 150, (3, 4): 50}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_reads_files_saved_on_windows(tee, encoding):
    expected = read_tables(tee)
    for path in list(tee.iterdir()):
        path.write_text(path.read_text(), encoding=encoding, newline="\r\n")
        path.rename(path.with_name(path.name.upper()))
    assert read_tables(tee) == expected


@pytest.mark.parametrize(
    ("kind", "old", "new", "message"),
    [
        ("net", "2 3 3600", "2 3 3,600", r"net.tntp', line 9: the capacity '3,600' is not a"),
        ("net", "2 3 3600", "2 3 nan", "line 9: the capacity 'nan'"),
        ("net", "2 3 3600", "2 3 -1", "line 9: .* negative"),
        ("net", "2 3 3600", "2 3 3 600", "line 9: 5 columns, but line 7 has 4"),
        ("net", "2 3 3600", "2.5 3 3600", "line 9: .* whole number"),
        ("net", "4 2 1800 1 ;\n", "", "line 3: <NUMBER OF LINKS> is 6, but the file holds 5"),
        ("node", "4 500 -400.5 ;\n", "", "line 11: node 4 has no coordinates"),
        ("node", "0.5 ;\n", "", "node.tntp', line 5: .* truncated"),
        ("node", "3 1000", "2 1000", "line 4: node 2 is given twice"),
        ("node", "X Y", "Y X", "line 1: the columns must be"),
        ("trips", "4 : 50.0;", "4 : 5", "line 1: <TOTAL OD FLOW> is 600.0, .* holds 555"),
        ("trips", "4 : 50.0", "7 : 50.0", "line 7: zone 7 is not a node"),
        ("trips", "4 : 50.0", "1 : 50.0", "line 7: .* given twice"),
        ("trips", "Origin 1\n", "", "line 4: expected 'Origin N'"),
    ],
)
def test_a_fault_is_named_with_its_line(tee, kind, old, new, message):
    path = tee / f"tee_{kind}.tntp"
    path.write_text(path.read_text().replace(old, new))
    with pytest.raises(InputError, match=message):
        read_tables(tee)


def test_empty_missing_and_ambiguous_files_are_refused(tee):
    (tee / "tee_trips.tntp").write_text("")
    with pytest.raises(InputError, match="holds no data"):
        read_tables(tee)
    (tee / "tee_trips.tntp").rename(tee / "other_node.tntp")
    with pytest.raises(InputError, match=r"several \*_node.tntp"):
        read_tables(tee)
    (tee / "tee_net.tntp").unlink()
    with pytest.raises(InputError, match=r"no file named \*_net.tntp"):
        read_tables(tee)
    with pytest.raises(InputError, match="does not exist"):
        read_tables(tee / "nowhere")
