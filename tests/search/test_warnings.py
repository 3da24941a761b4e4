import json

import pytest

import etarules
from shelf import design, shelf
from support import ROOT

WARNINGS = """    deep: {when: depth > 250, warning: The shelf may sag}
    painted: {when: hook.finish == 'black', warning: Paint may flake}
    fits:"""
NO_AXIAL_LOAD = ("--set", "loads.F_ax_Ed=0")


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return shelf(tmp_path_factory.mktemp("shelf"), ("    fits:", WARNINGS))


@pytest.fixture
def command(cli, pack, tmp_path):
    def call(name, *arguments, **changes):
        (tmp_path / "design.json").write_text(json.dumps(design(**changes)), encoding="utf-8")
        return cli(name, tmp_path / "design.json", *arguments, "--rules", pack)

    return call


def test_each_candidate_has_the_warnings_of_its_full_check(pack):
    selection = etarules.select(design(hook__finish=None, depth=255), rules=pack)
    assert [each.warnings for each in selection] == [("The shelf may sag",), ("The shelf may sag", "Paint may flake")]
    for candidate in selection:
        assert candidate.warnings == tuple(note.text for note in candidate.check().notes if note.kind == "warning")


def test_select_prints_warnings_under_its_first_line_and_marks_their_rows(command):
    lines = command("select", hook__finish=None, depth=255).out.splitlines()
    assert lines[1:3] == ["Warning: The shelf may sag", "Warning W1, for 1 of 2: Paint may flake"]
    assert ["W1" in line for line in lines if "bearing" in line] == [False, True]
    printed = command("select", "--json", hook__finish=None).json
    assert printed["warnings"] == ["Paint may flake"]
    assert [each["warnings"] for each in printed["candidates"]] == [[], ["Paint may flake"]]


def test_solve_warns_of_what_holds_at_an_end_of_its_range(command):
    # The range of depths ends at 260 mm, although the design's own 200 mm raises nothing.
    assert command("solve", "depth").out.splitlines()[1] == "Warning: At 260 mm: The shelf may sag"
    assert command("solve", "load", "--json", depth=255).json["warnings"] == ["The shelf may sag"]
    assert command("solve", "load", "--json").json["warnings"] == []


@pytest.mark.parametrize("arguments", [("select",), ("solve", "load")])
def test_a_warning_changes_the_exit_code_only_if_strict(command, arguments):
    assert command(*arguments, hook__finish="black").code == 0
    assert command(*arguments, "--strict", hook__finish="black").code == 1
    assert command(*arguments, "--strict").code == 0


@pytest.mark.parametrize(("load", "warned"), [("9", True), ("9 N", False), ("9 kN", False)])
def test_a_load_that_looks_like_kilonewtons_is_warned_of(cli, load, warned):
    arguments = [ROOT / "examples/connection.yaml", "--set", f"loads.F_v_Ed={load}", *NO_AXIAL_LOAD, "--json"]
    assert bool(cli("select", *arguments, "--set", "n=").json["warnings"]) == warned
    assert bool(cli("solve", *arguments, "n").json["warnings"]) == warned


def test_the_load_that_is_solved_for_is_not_warned_of(cli):
    arguments = [ROOT / "examples/connection.yaml", "loads.F_v_Ed", "--set", "loads.F_v_Ed=9", *NO_AXIAL_LOAD, "--json"]
    assert cli("solve", *arguments).json["warnings"] == []


def test_solve_does_not_warn_at_a_load_just_above_zero(cli):
    outcome = cli("solve", str(ROOT / "examples/connection.yaml"), "loads.F_v_Ed", "--strict", "--json")
    assert outcome.json["ranges"][0]["low"]["value"] > 0
    assert (outcome.code, outcome.json["warnings"]) == (0, [])


def test_the_values_of_a_warning_are_no_columns_of_a_selection():
    selection = etarules.select(ROOT / "examples/select.yaml", approval="ETA-16/0902", diameter=8)
    assert set(selection[0].noted) == {"head_side.width_needed", "point_side.width_needed"}


def test_the_shipped_selection_raises_no_warning():
    assert etarules.select(ROOT / "examples/select.yaml").warnings == ()
