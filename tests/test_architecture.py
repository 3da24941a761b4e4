import re

import etarules
from support import ROOT

SOURCES = sorted((ROOT / "engine").rglob("*.py"))
LAYERS = ["errors", "files", "formulas", "packs", "evaluation", "studies", "reports", "cli"]


def test_the_engine_knows_no_timber_and_evaluates_no_text():
    forbidden = re.compile(
        r"sihga|befix|fischer|unifix|spax|johansen|rho_k|k_mod|f_ax_k|glulam|sympify\(|parse_expr\(", re.I
    )
    assert [path.name for path in SOURCES if forbidden.search(path.read_text(encoding="utf-8"))] == []


def test_the_core_layers_import_only_earlier_ones():
    for path in SOURCES:
        layer = path.relative_to(ROOT / "engine/etarules").parts[0].removesuffix(".py")
        if layer in LAYERS[:5]:
            imported = set(re.findall(r"from etarules\.(\w+)", path.read_text(encoding="utf-8")))
            assert imported <= set(LAYERS[: LAYERS.index(layer) + 1]), path


def test_the_public_names_are_the_deliberate_ones():
    assert sorted(etarules.__all__) == ["InputError", "Result", "check", "check_table", "select", "solve"]
