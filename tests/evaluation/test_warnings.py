"""Warnings of rules, and of loads whose unit was forgotten."""

import json

import numpy as np
import pytest

import etarules
from etarules.evaluation.arrays.codes import ABSENT
from etarules.evaluation.arrays.vectors import Vector
from etarules.evaluation.arrays.verdicts import by_text, judge_for
from etarules.evaluation.design import choose_program, flatten, load_design, read_inputs
from etarules.formulas.units import UNITS
from etarules.packs.library import open_library
from shelf import design, shelf
from support import ROOT

EXAMPLES = [path for path in sorted((ROOT / "examples").glob("*.yaml")) if not path.stem.startswith("select")]
RULES = """
    sag: {warning: The shelf may sag, when: span > 900, shows: [span]}
    span: {input: true, title: Span, unit: mm}
    fits:"""


def warnings(result):
    return {note.name: note.text for note in result.notes if note.kind == "warning"}


def example(name, changes):
    return etarules.check(load_design(ROOT / f"examples/{name}.yaml").changed(changes))


@pytest.fixture(scope="module")
def pack(tmp_path_factory):
    return shelf(
        tmp_path_factory.mktemp("shelf"),
        ("\n    fits:", RULES),
        ("min: 0}", "min: 0, likely_unit: {unit: kN, below: [10, 20 * n]}}"),
    )


def test_a_small_bare_load_is_named_with_its_unit_and_the_verdict_stays():
    result = example("connection", {"loads": {"F_v_Ed": 90, "F_ax_Ed": "-30"}})
    assert "Write '90 kN'" in warnings(result)["loads.F_v_Ed"] and "-30 kN" in warnings(result)["loads.F_ax_Ed"]
    assert result.verdict == example("connection", {"loads": {"F_v_Ed": "90 N", "F_ax_Ed": "-30 N"}}).verdict


@pytest.mark.parametrize(
    ("name", "changes", "warned"),
    [
        ("connection", {"loads.F_v_Ed": "90 N", "loads.F_ax_Ed": 0}, []),
        ("connection", {"loads.F_v_Ed": 1500, "loads.F_ax_Ed": 300, "n": 4, "point_side.per_row": 2}, []),
        ("connection", {"loads.F_v_Ed": 300, "n": 60, "head_side.per_row": 20}, ["loads.F_v_Ed"]),
        ("connection", {"loads.F_v_Ed": 9, "n": None}, ["loads.F_v_Ed"]),
        ("compression_reinforcement", {"loads.F_90_Ed": 250}, ["loads.F_90_Ed"]),
        ("hole_reinforcement", {"loads.M_Ed": 90}, ["loads.M_Ed"]),
    ],
)
def test_the_limits_suit_the_joint(name, changes, warned):
    assert [key for key in warnings(example(name, changes)) if key.startswith("loads.")] == warned


@pytest.mark.parametrize("path", EXAMPLES, ids=lambda path: path.stem)
def test_no_example_warns_and_each_force_and_moment_has_a_limit(path):
    assert warnings(etarules.check(path)) == {}
    inputs = choose_program(load_design(path), open_library()).inputs
    loads = [n for n in inputs.values() if n.name.startswith("loads.") and n.unit in (UNITS["N"], UNITS["Nmm"])]
    assert [node.name for node in loads if node.likely_unit is None] == []


@pytest.mark.parametrize("load", [30, "30 N"])
def test_a_saved_result_keeps_what_it_had(pack, tmp_path, load):
    first = etarules.check(design(load=load, span=500), rules=pack)
    (tmp_path / "saved.json").write_text(json.dumps(first.to_dict()))
    assert warnings(etarules.check(tmp_path / "saved.json", rules=pack)) == warnings(first)
    assert list(warnings(first)) == (["load"] if load == 30 else [])


@pytest.mark.parametrize(
    ("changes", "text"),
    [
        ({"span": 1000}, "The shelf may sag (span = 1000 mm)"),
        ({"span": 900}, None),
        ({}, "The shelf may sag (this cannot be ruled out without span)"),
        ({"load": 9000}, None),
    ],
)
def test_leaving_out_an_input_does_not_hide_a_warning_of_a_pass(pack, changes, text):
    assert warnings(etarules.check(design(**changes), rules=pack)).get("sag") == text


def test_rows_have_the_same_warnings(pack):
    common = flatten(design())
    program = choose_program(common, open_library(pack))
    judge = judge_for(program)
    inputs = {name: judge.plan.codes.vector(value) for name, value in read_inputs(common, program).items()}
    inputs["span"] = Vector(np.array([1000.0, 900, 1, 1]), np.array([0, 0, ABSENT, ABSENT], np.int16))
    inputs["load"] = Vector(np.array([39.0, 0, 40, 9000]))
    rows = judge.run(inputs, 4)
    assert {text: marks.nonzero()[0].tolist() for text, marks in by_text(rows.warnings).items()} == {
        "The shelf may sag": [0],
        "The shelf may sag (this cannot be ruled out without span)": [2],
    }
    assert by_text(rows.small_loads)["load"].tolist() == [True, False, False, False]
