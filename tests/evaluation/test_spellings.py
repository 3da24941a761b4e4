"""What users write every day, and what they are told where it cannot be read."""

import pandas as pd
import pytest

import etarules
from etarules import InputError
from etarules.errors import nearest, suggestion
from etarules.evaluation.design import choose_program, load_design, read_inputs
from etarules.files.text import spelling_key
from etarules.packs.library import open_library
from etarules.packs.values import read_value
from shelf import design, shelf
from support import ROOT

CONNECTION = load_design(ROOT / "examples/connection.yaml")


@pytest.fixture(scope="module")
def program():
    return choose_program(CONNECTION, open_library())


def refusal(changes, base=CONNECTION):
    with pytest.raises(InputError) as error:
        etarules.check(base.changed(changes))
    return str(error.value)


@pytest.mark.parametrize(
    ("key", "written", "value"),
    [
        *(("point_side.material", text, "GL24h") for text in ("GL 24h", "gl24H", "GL 24 h", "BSH GL24h")),
        *(("head_side.material", text, "C24") for text in ("C 24", "NH C24")),
        *(("service_class", text, 2) for text in ("NKL 2", "SC2", "nkl2", "II")),
        *(("load_duration", text, "short") for text in ("kurz", "Short-term", "short term", "court terme")),
        *(("load_duration", text, "permanent") for text in ("ständig", "STÄNDIG", "pysyvä")),
        ("load_duration", "sehr kurz", "instantaneous"),
        ("head_side.species", "Fichte", "spruce"),
        ("head_side.species", "Tanne", "fir"),
        *(("screw.d", text, 8) for text in ("Ø8", "ø 8,0 mm", "d=8")),
        ("n", "6 Stk.", 6),
        ("predrilled", "nein", False),
        ("predrilled", "vorgebohrt", True),
    ],
)
def test_a_spelling_with_one_meaning_is_read(program, key, written, value):
    assert read_inputs(CONNECTION.changed({key: written}), program)[key] == value


def test_every_alias_is_read_as_what_it_stands_for(program):
    for node in (node for node in program.inputs.values() if node.type == "text"):
        for alias, meaning in node.aliases.items():
            rivals = {other for text, other in node.aliases.items() if spelling_key(text) == spelling_key(alias)}
            assert read_value(node, alias) == meaning and rivals == {meaning}


def test_an_approval_and_a_heading_are_found_by_their_other_spellings(program):
    assert choose_program(CONNECTION.changed({"approval": "ETA 16/0902"}), open_library()) is program
    named = {name: program.key_named(name) for name in ("KLED", "nkl", "head_side.Dicke", "Dicke", "Anzahl")}
    assert list(named.values()) == ["load_duration", "service_class", "head_side.thickness", None, None]


@pytest.mark.parametrize(
    ("key", "written", "advice"),
    [
        ("screw.d", "8x180", "the length as screw.length"),
        ("screw.d", "Ø8,0 x 180", "the length as screw.length"),
        ("screw.length", "180/100", "screw.thread_length"),
        ("n", "2x3", "6 for 2x3"),
        ("point_side.material", "GL24", "'GL24h' or 'GL24c'"),
        ("predrilled", "x", "true or false"),
        ("service_class", "NKL 4", "at most 3"),
        ("head_side.load_angle", 135, "(45° for 135°), and swap the ends"),
        ("given.head_side.k_mod", 5, "at most 1.1"),
        ("given.screw.f_tens_k", 21, "at least 500 N"),
        ("given.F_v_Rk", -1, "greater than 0"),
        ("head_side.angle", 45, "axis_angle, load_angle"),
        ("head.thickness", 80, "did you mean 'head_side.thickness'"),
        ("headside.thicknes", 80, "did you mean 'head_side.thickness'"),
        ("loads.Fv_Ed", 5, "did you mean 'loads.F_v_Ed'"),
        ("KLED", "kurz", "did you mean 'load_duration'"),
    ],
)
def test_what_cannot_be_read_gets_advice(key, written, advice):
    assert advice in refusal({key: written})


@pytest.mark.parametrize(
    "changes",
    [
        {"head_side.material": "D23"},
        {"head_side.material": "C23"},
        {"approval": "ETA-16/0903"},
        {"loads.M_Ed": "2 kNm"},
        {"loads.F_v_Ek": "2 kN"},
        {"head_side.a5": 50},
        {"head_side.depth": 180},
        {"head_side.t": 80},
        {"head_side.V": 5},
        {"N": "5 kN"},
        {"strength": 24},
        {"loads.class": "short"},
        {"screw.shear": 5},
        {"screw.drilled": True},
        {"head_side.species": "birch"},
        {"screw.product": "BeFIX TKV"},
    ],
)
def test_no_suggestion_points_to_a_different_thing(changes):
    assert "did you mean" not in refusal(changes)


@pytest.mark.parametrize(
    ("written", "known", "meant"),
    [
        ("D24", ["D45", "C24", "D40"], None),
        ("loads.w_suction_k", ["loads.s_k", "loads.w_pressure_k"], None),
        ("head_side.depth", ["head_side.width"], None),
        ("unloaded_edge", ["loaded_edge"], None),
        ("t_max", ["t_min"], None),
        ("screw.lenght", ["screw.length", "screw.d"], "screw.length"),
        ("headside.thicknes", ["head_side.thickness", "point_side.thickness"], "head_side.thickness"),
        ("loads.FvEd", ["loads.F_v_Ed", "loads.F_ax_Ed"], "loads.F_v_Ed"),
        ("ETA-16/902", ["ETA-16/0902", "ETA-12/0114"], "ETA-16/0902"),
    ],
)
def test_only_a_misspelling_has_a_nearest_name(written, known, meant):
    assert nearest(written, known) == meant
    assert bool(suggestion(written, known)) == bool(meant)


@pytest.mark.parametrize("kind", ["type: boolean", "type: number"])
def test_an_input_whose_default_is_not_covered_is_missing(tmp_path, kind):
    value, test = ("true", "extra") if "boolean" in kind else ("1", "extra > 0")
    rules = f"""
    usual: {{title: Usual, {kind}, source: {{clause: "6"}}, when: depth < 250, value: {value}}}
    extra: {{input: true, title: Extra, {kind}, default_from: usual}}
    needs_extra: {{title: Extra, source: {{clause: "6"}}, requires: {test}}}
    fits:"""
    pack = shelf(tmp_path, ("\n    fits:", rules))
    result = etarules.check(design(depth=260, load=100), rules=pack)
    assert (result.verdict, result.reason) == ("incomplete", "Missing: extra")
    assert [check.missing for check in result.checks if check.name == "needs_extra"] == [("extra",)]
    table = etarules.check_table(design(load="100 N"), pd.DataFrame({"depth": [200, 260]}), rules=pack)
    assert table["verdict"].tolist() == ["pass", "incomplete"] and table["reason"][1] == "Missing: extra"
