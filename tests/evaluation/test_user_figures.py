"""A pass that depends on a user's figure in place of the rules' own has a warning, on every path."""

import pandas as pd
import pytest

import etarules
from etarules.evaluation.design import load_design
from support import ROOT

CONNECTION = load_design(ROOT / "examples/connection.yaml")
OVERLOADED = {"loads.F_v_Ed": "1 kN", "loads.F_ax_Ed": "16 kN"}
START = "The design passes with your own "


def warnings(result):
    return [note.text for note in result.notes if note.kind == "warning" and START in note.text]


def named(text):
    """The figures that a warning names."""
    return text.partition(START)[2].partition(", but not")[0]


def test_the_warning_gives_both_figures():
    assert etarules.check(CONNECTION.changed(OVERLOADED)).verdict == "fail"
    result = etarules.check(CONNECTION.changed({**OVERLOADED, "given.gamma_M": 1}))
    assert result.verdict == "pass"
    assert warnings(result) == [f"{START}gamma_M, but not by the rules alone (gamma_M = 1, the rules give 1.3)"]


# The changes, and the figures that the warning names.
CASES = [
    ({"given.gamma_M": 1}, ""),
    ({**OVERLOADED, "given.gamma_M": 1}, "gamma_M"),
    ({**OVERLOADED, "given.gamma_M": 1.29}, ""),
    ({**OVERLOADED, "given.gamma_M": 1, "given.F_ax_Rd": 1e5}, "gamma_M, F_ax_Rd"),
    ({"head_side.a2": 30, "given.head_side.a2_min": 1}, "head_side.a2_min"),
    ({"service_class": 3, "given.screw.service_class_max": 3}, "screw.service_class_max"),
    # The rules ask for the density of such a material.
    ({"point_side.material": "glulam", "point_side.rho_k": 385}, ""),
    ({**OVERLOADED, "point_side.material": "glulam", "point_side.rho_k": 385, "given.gamma_M": 1}, "gamma_M"),
    ({"head_side.material": "C14", "head_side.rho_k": 350, "loads.F_v_Ed": "12.1 kN"}, "head_side.rho_k"),
]


@pytest.mark.parametrize(("changes", "figures"), CASES)
def test_only_a_pass_that_needs_the_figures_has_it(changes, figures):
    assert list(map(named, warnings(etarules.check(CONNECTION.changed(changes))))) == ([figures] if figures else [])


def test_leaving_out_what_the_rules_need_does_not_hide_it():
    design = load_design(ROOT / "examples/splitting.yaml").changed({"member.h_e": None, "given.F_90_Rk": "90 kN"})
    assert list(map(named, warnings(etarules.check(design)))) == ["F_90_Rk"]


def test_a_k_mod_of_ones_own_needs_the_load_duration_that_bounds_it():
    design = load_design(ROOT / "examples/splitting.yaml").changed({"load_duration": None, "member.k_mod": 1.1})
    result = etarules.check(design)
    assert result.verdict == "incomplete"
    assert "load_duration" in result.reason


def test_rows_have_the_same_warnings():
    keys = {key for changes, _ in CASES for key in changes}
    own = {key: CONNECTION.entries.get(key) for key in keys}
    rows = [own | {key: "-" if raw is None else raw for key, raw in changes.items()} for changes, _ in CASES]
    table = etarules.check_table(CONNECTION, pd.DataFrame(rows, dtype=object))
    assert table["warnings"].fillna("").map(named).tolist() == [figures for _, figures in CASES]


def test_it_names_the_load_case():
    cases = [{"name": "light", "loads.F_v_Ed": "1 kN", "loads.F_ax_Ed": 0}, {"name": "heavy", **OVERLOADED}]
    (text,) = warnings(etarules.check(CONNECTION.changed({"given.gamma_M": 1, "load_cases": cases})))
    assert text.startswith(f"In load case 'heavy': {START}gamma_M")


@pytest.mark.parametrize("left_open", [{}, {"n": None}], ids=["entry", "entry and count"])
def test_candidates_have_it_where_their_own_check_has(left_open):
    design = CONNECTION.changed({**OVERLOADED, **left_open, "screw.length": None, "given.gamma_M": 1})
    candidates = etarules.select(design).candidates
    by_rules = [etarules.check(design.changed({**each.inputs, "given.gamma_M": None})) for each in candidates]
    expected = [result.verdict != "pass" for result in by_rules]
    assert any(expected)
    assert [any(START in text for text in each.warnings) for each in candidates] == expected
