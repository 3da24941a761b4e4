import pytest

import etarules
from editor import editor_faults


def contents(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


@pytest.mark.parametrize("name", ["ETA-99/0001", 'Prüf: "1" #2 {a}, \\ <ID>', "null"])
def test_a_new_pack_lints_tests_and_checks(cli, tmp_path, name):
    folder = tmp_path / "my packs" / "new"
    assert cli("new", name, folder).code == 0
    assert cli("lint", folder).code == 0
    assert cli("test", folder).code == 0
    result = etarules.check(folder / "designs" / "connection.yaml", rules=folder)
    assert result.verdict == "pass"
    assert result["F_ax_Rk"] == pytest.approx(7.7 * 16**2)
    assert result.to_dict()["rules"][0]["id"] == name
    assert "MADE-UP" in str(result)
    assert [fault for path in folder.rglob("*.yaml") for fault in editor_faults(path)] == []


@pytest.mark.parametrize("existing", ["pack.yaml", "joint.yaml", "schemas/design.schema.json", "designs"])
def test_nothing_is_overwritten_or_left_behind(cli, tmp_path, existing):
    (tmp_path / existing).parent.mkdir(exist_ok=True)
    (tmp_path / existing).write_text("mine")
    before = contents(tmp_path)
    outcome = cli("new", "ETA-99/0001", tmp_path)
    assert (outcome.code, contents(tmp_path)) == (2, before)
    assert existing.split("/")[-1] in outcome.err


def test_other_files_and_packs_may_lie_in_the_folder(cli, tmp_path):
    (tmp_path / "approval.pdf").write_text("mine")
    assert cli("new", "A", tmp_path / "inner").code == 0
    assert cli("new", "B", tmp_path).code == 0


@pytest.mark.parametrize("name", ["", " ", "a@b", "a\nkind: shared", "x" * 81, "eta-16/0902"])
def test_an_unusable_id_is_refused(cli, tmp_path, name):
    assert cli("new", name, tmp_path / "new").code == 2
    assert contents(tmp_path) == {}
