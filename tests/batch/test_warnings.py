"""Nothing is dropped in silence, and a clean table raises no warning."""

import io

import pandas as pd
import pytest

import etarules
from etarules.evaluation.arrays import verdicts
from etarules.evaluation.design import load_design
from support import ROOT
from table_support import DESIGN, single, utilisation, workbook

LOAD = "loads.F_v_Ed [kN]"

# For each table, a piece of the warning that each row must carry, or None for no warning at all.
TABLES = {
    "clean": (f"joint,G [kN],{LOAD},n,comment\nA,3,9,,short\nB,0.1,0.2,6,\n", [None, None]),
    "newtons": ("loads.F_v_Ed,loads.F_ax_Ed\n9000,0\n12 N,0\n", [None, None]),
    "kN without a unit": ("loads.F_v_Ed,loads.F_ax_Ed\n25.412345,0\n9000,0\n", ["Is kN meant?", None]),
    "empty load": (f"{LOAD},loads.F_ax_Ed [kN]\n,1\n5,1\n", ["loads.F_v_Ed is empty", None]),
    "caption": (f"joint,{LOAD}\nRoof,\nA,5\n", ["sets no input", None]),
    "filled down by eye": (f"joint,n,{LOAD}\nA,6,3\n,,10\nB,,4\n", [None, "not those of the row above", None]),
    "misspelt load": ('load_duration,"Fv,d [kN]"\nmedium,40\n', ["looks like loads.F_v_Ed"]),
    "misspelt beside another load": ('loads.F_ax_Ed [kN],"Fv,d"\n3,40\n', ["looks like loads.F_v_Ed"]),
    "unread force": ("load_duration,Reaction [kN]\nmedium,40\n", ["No load is read"]),
    "unread force in cells": ("load_duration,Reaction\nmedium,40 kN\n", ["No load is read"]),
    "a force of one's own": ("load_duration,#Reaction [kN]\nmedium,40\n", [None]),
    "unread force beside a load": (f"{LOAD},R [kN]\n5,4\n5,-40\n", [None, "'R [kN]' holds a force"]),
    "unread force in another unit": (f"{LOAD},R [N]\n5,4000\n5,6000\n", [None, "'R [N]' holds a force"]),
    "unread moment": (f"{LOAD},My [kNm]\n5,0\n5,1e-13\n5,2\n", [None, None, "'My [kNm]' holds a moment"]),
    "unread force far down": (
        "load_duration,R [kN]\n" + "short,\n" * 25 + "short,90\n",
        [*[None] * 25, "holds a force"],
    ),
    "vague count": (f"{LOAD},Anzahl\n12,2\n", ["looks like n;"]),
    "vague count beside n": (f"{LOAD},n,Anzahl\n12,6,2\n", [None]),
    "vague force": ("load_duration,Querkraft\nshort,40000\n", ["looks like loads.F_v_Ed"]),
    "column of units": ("loads.F_v_Ed,Einheit\n450,kN\n", ["'Einheit' says kN"]),
    "unread words": (f"{LOAD},class\n9,permanent\n9,short\n", ["looks like load_duration"] * 2),
}


def assert_warnings(found, expected):
    assert [bool(text) for text in found] == [piece is not None for piece in expected], found
    assert all(piece in text for text, piece in zip(found, expected, strict=True) if piece), found


@pytest.mark.parametrize("name", TABLES)
def test_files_and_frames_carry_the_same_warnings(batch, name):
    text, expected = TABLES[name]
    outcome, rows = batch(text, "--strict")
    assert_warnings([row["warnings"] for row in rows], expected)
    checked = etarules.check_table(DESIGN, pd.read_csv(io.StringIO(text)))
    assert list(checked["warnings"]) == [row["warnings"] for row in rows]
    assert outcome.code == int(any(expected))
    assert outcome.out.splitlines()[1].startswith("Warning: ") == any(expected)


def test_a_warning_changes_the_exit_code_only_under_strict(batch):
    outcome, _ = batch(TABLES["caption"][0], "--json")
    assert outcome.code == 0
    assert outcome.json["warnings"] == ["The row sets no input, so it is the design itself that is checked (row 2)"]


def test_the_designs_own_bare_load_warns_in_the_rows_that_use_it():
    design = load_design(DESIGN).changed({"loads.F_ax_Ed": 3})
    assert "loads.F_ax_Ed has no unit" in etarules.check_table(design, pd.DataFrame({LOAD: [9]}))["warnings"][0]
    assert etarules.check_table(design, pd.DataFrame({"loads.F_ax_Ed [N]": [3]}))["warnings"][0] == ""


def test_a_screws_figure_warns_in_the_rows_that_carry_it_to_another_screw():
    design = load_design(DESIGN).changed({"screw.d_h": 22})
    frame = pd.DataFrame({"screw.d": [8, 6, 6, 6], "screw.d_h": [None, None, 15, "-"]})
    assert_warnings(list(etarules.check_table(design, frame)["warnings"]), [None, "screw.d_h also holds", None, None])


def test_other_names_are_read_if_they_mean_one_input(batch):
    _, rows = batch(f"joint;NKL;KLED;Dicke;{LOAD}\nJ1;2;ständig;60;9\n")
    assert rows[0]["utilisation"] == utilisation(9000, load_duration="permanent", service_class=2)
    assert "Column 'Dicke' is not read, but looks like head_side.thickness or" in rows[0]["warnings"]


def test_everyday_spellings():
    cells = {"point_side.material": "GL 28h", "service_class": "NKL 2", "load_duration": "kurz", "screw.d": "Ø8"}
    frame = pd.DataFrame([cells | {"head_side.species": "Fichte"}, cells | {"screw.d": "8x180"}])
    checked = etarules.check_table(DESIGN, frame)
    assert checked["utilisation"][0] == utilisation(9000, "GL28h", service_class=2, load_duration="short")
    assert "'8x180' holds more than one number" in checked["reason"][1]


@pytest.mark.parametrize("line", ["service_class;3", "Load duration: permanent", "n = 2", "F_v_Ed [kN];40"])
def test_a_line_above_the_header_that_looks_like_an_input(batch, line):
    _, rows = batch(f"Hall B\n{line}\njoint;point_side.material\nJ1;C24\n")
    assert "Row 2, above the header, is not read" in rows[0]["warnings"]


@pytest.mark.parametrize(
    "table",
    [
        f"joint;{LOAD}\nJ1;50\n\njoint;{LOAD};comment\nJ3;5;new\n",
        f"joint;{LOAD};loads.F_ax_Ed [kN]\nJ1;5;1\nCO2\njoint;loads.F_ax_Ed [kN];{LOAD}\nJ1;1;13,5\n",
        f"joint;{LOAD}\nJ1;50\n\njoint;loads.F_v_Ed [N]\nJ3;5000\n",
        f"joint;note;{LOAD}\nJ1;;5\n\njoint;{LOAD};\nJ3;50;\n",
        "joint;load_duration\nJ1;permanent\n\njoint;load_duration;n\nJ3;short;6\n",
    ],
)
def test_a_second_header_stops_the_run(batch, table):
    outcome, _ = batch(table)
    assert outcome.code == 2
    assert "rows 1 and 4 are both headers" in outcome.err


def test_a_header_repeated_word_for_word_loses_no_row(batch):
    _, rows = batch(f"joint;{LOAD}\nJ1;50\njoint;{LOAD}\nJ2;5\n")
    assert [row["verdict"] for row in rows] == ["fail", "error", "pass"]


def test_skipped_sheets_are_named_and_warned_of_if_they_look_like_tables(batch):
    sheets = {"notes": [["Checked in May"]], "misspelt": [["F_v_Ed [kN]"], [50]], "hidden": [[LOAD], [50]], "empty": []}
    book = workbook([["joint", LOAD], ["J1", 5]], **sheets)
    book["hidden"].sheet_state = "hidden"
    summary = batch(book, "--json")[0].json
    assert (summary["sheets_read"], summary["sheets_skipped"]) == (["Sheet"], ["notes", "misspelt", "hidden"])
    assert [text.split("'")[1] for text in summary["warnings"]] == ["misspelt", "hidden"]
    assert batch(book, "--json", "--sheet", "Sheet")[0].json["warnings"] == []


def test_a_guessed_code_page_is_noted(batch):
    table = f"styk;{LOAD}\nPříčník Łódź;5\n".encode("cp1250")
    assert "code page was guessed" in batch(table)[0].out
    assert "was guessed" not in batch(table, "--encoding", "cp1250")[0].out


def test_a_value_merged_across_columns_holds_in_each(batch):
    header = ["joint", "head_side.material", "point_side.material", LOAD]
    _, rows = batch(workbook([header, ["J1", "C16", None, 11.6]], merged=["B2:C2"]))
    both = single({"head_side.material": "C16", "point_side.material": "C16", "loads.F_v_Ed": 11600})
    assert (rows[0]["verdict"], rows[0]["utilisation"]) == ("fail", pytest.approx(both.utilisation))


def test_numbers_without_a_heading(batch):
    _, rows = batch(f"joint,{LOAD},\nA,5,50\n")
    assert "Column 3 holds numbers but has no heading" in rows[0]["warnings"]


def test_a_figure_in_a_caption_is_no_unit_of_a_column(batch):
    outcome, rows = batch("joint,screw.length\nA,180\nAxis B (span 6 m),\nB,180\n")
    assert (outcome.code, len(rows)) == (0, 3)
    assert batch("joint,screw.length\nA,180\nAxis 6 (m),\nB,0.18\n")[0].code == 2


@pytest.mark.parametrize(("names", "is_warned"), [(["A", "A", "", "B"], True), (["A", "", "", "B"], False)])
def test_an_empty_joint_among_repeated_names(batch, names, is_warned):
    outcome, _ = batch(f"joint,{LOAD}\n" + "".join(f"{name},5\n" for name in names), "--by", "joint")
    assert ("The row names no joint" in outcome.out) == is_warned


def test_no_other_row_changes_the_order_of_a_rows_warnings(monkeypatch):
    monkeypatch.setattr(verdicts, "CHUNK_ROWS", 1)
    # A longer a1 does not fit between the rows of the other member, so that member warns.
    frame = pd.DataFrame({"head_side.a1": [120, 120], "point_side.a1": [45, 48]})
    both_members = etarules.check_table(ROOT / "examples/connection.yaml", frame)["warnings"][1]
    assert [text.partition(":")[0] for text in both_members.split(" | ")] == ["Head side", "Point side"]
