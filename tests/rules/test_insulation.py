"""Cross-checks of the insulation rules against mechanics and against the approvals' other formulas."""

from itertools import product
from math import cos, pi, radians, sin, sqrt, tan

import pytest
import yaml

import etarules
from support import ROOT


def example(application, **changes):
    design = yaml.safe_load((ROOT / "examples" / f"insulation_{application}.yaml").read_text(encoding="utf-8"))
    for key, value in changes.items():
        design[key] = design[key] | value if key in ("batten", "rafter", "insulation", "loads") else value
    return design


def modes_of_eq_8_6(f1, f2, t1, t2, d, m):
    b, r = f2 / f1, t2 / t1
    return {
        "J_c": f1 * t1 * d / (1 + b) * (sqrt(b + 2 * b**2 * (1 + r + r**2) + b**3 * r**2) - b * (1 + r)),
        "J_d": 1.05 * f1 * t1 * d / (2 + b) * (sqrt(2 * b * (1 + b) + 4 * b * (2 + b) * m / (f1 * d * t1**2)) - b),
        "J_e": 1.05
        * f1
        * t2
        * d
        / (1 + 2 * b)
        * (sqrt(2 * b**2 * (1 + b) + 4 * b * (1 + 2 * b) * m / (f1 * d * t2**2)) - b),
        "J_f": 1.15 * sqrt(2 * b / (1 + b)) * sqrt(2 * m * f1 * d),
    }


PERPENDICULAR_SCREWS = {
    "ETA-11/0425": {"product": "GoFix TSS", "d": 6, "length": 160, "steel": "carbon", "tip": "S"},
    "ETA-19/0175": {"product": "PowerFast II", "d": 6, "length": 160, "head": "countersunk", "thread": "partial"},
}


def without_interlayer(approval, f1, f2, t1=40, t2=120):
    given = {"batten.f_h_k": f1, "rafter.f_h_k": f2, "t_b": t1, "t_r": t2, "t_il": 1e-9}
    screw = PERPENDICULAR_SCREWS[approval]
    return etarules.check(example("perpendicular", approval=approval, screw=screw, given=given, rope_effect=False))


@pytest.mark.parametrize("approval", PERPENDICULAR_SCREWS)
@pytest.mark.parametrize("beta", [0.5, 2 / 3, 1, 4 / 3, 2])
def test_without_an_interlayer_each_line_is_a_mode_of_eq_8_6_or_its_lower_misprint(approval, beta):
    result = without_interlayer(approval, 15, 15 * beta)
    expected = modes_of_eq_8_6(15, 15 * beta, 40, 120, 6, result["screw.M_y_Rk"])
    expected["J_d"] *= min(1, (1 + beta / 2) / (0.5 + beta))
    if approval == "ETA-11/0425":
        expected["J_f"] *= min(1, beta)
    assert {line: result[line] for line in expected} == pytest.approx(expected)
    assert result["F_v_Rk"] == pytest.approx(min(expected.values()))


@pytest.mark.parametrize(("t1", "t2", "mode"), [(3, 120, "a"), (40, 2, "b")])
def test_the_first_two_lines_are_plain_embedment(t1, t2, mode):
    values = without_interlayer("ETA-11/0425", 15, 15, t1, t2).to_dict()["values"]
    assert (values["F_v_Rk"]["mode"], values["F_v_Rk"]["value"]) == (mode, pytest.approx(15 * 6 * min(t1, t2)))


def pinned_column(length, core, f_y, e_s):
    """The buckling curve that the approvals print, in kN."""
    plastic = pi * core**2 / 4 * f_y
    slenderness = sqrt(plastic / (pi**2 * e_s * pi * core**4 / 64 / length**2))
    k = 0.5 * (1 + 0.49 * (slenderness - 0.2) + slenderness**2)
    return plastic / (k + sqrt(k**2 - slenderness**2)) / 1000


def buckling_columns(folder):
    """The pack's buckling table as {(the section's steel, product or thread, d): {length: kN}}."""
    tables = yaml.safe_load((ROOT / "rules" / folder / "insulation.yaml").read_text(encoding="utf-8"))["tables"]
    columns = {}
    for table in (table for table in tables if "F_ki_free_Rk" in table.get("gives", ())):
        kind = next(iter(table["for"].values()))
        diameters = table.get("across", {}).get("screw.d", [table["for"].get("screw.d", 8)])
        for length, *cells in table["rows"]:
            for d, cell in zip(diameters, cells, strict=True):
                if cell != "-":
                    columns.setdefault((kind, d), {})[length] = cell
    return columns


# E_s, the length added to the printed one (SIHGA's table fits only without its 20 mm), and the tolerance.
CURVES = {
    "eta-11-0425": (205000, 0, {"rel": 0.01, "abs": 0.01}),
    "eta-25-0034": (210000, 20, {"rel": 0.055}),
    "eta-12-0114": (210000, 20, {"rel": 0.01, "abs": 0.01}),
}
# Each printed column: its fitted core, the yield strength, and the first and last length.
COLUMNS = {
    "eta-11-0425": {
        ("full", 6.5): (4.5, 1000, 120, 420),
        ("full", 8): (5.3, 1000, 120, 420),
        ("full", 9): (6.4, 1000, 120, 420),
        ("full", 10): (6.0, 1000, 120, 420),
        ("full", 11.3): (8.0, 1000, 120, 420),
        ("double", 8): (5.8, 1000, 120, 420),
    },
    "eta-25-0034": {
        ("WBS VG", 6): (3.82, 1000, 100, 220),
        ("WBS VG", 8): (5.25, 1000, 100, 420),
        ("WBS VG", 10): (6.4, 1000, 100, 420),
        ("WBS TT", 8): (5.95, 1000, 100, 420),
    },
    "eta-12-0114": {
        ("carbon", 6): (3.7, 1000, 100, 180),
        ("carbon", 8): (4.7, 1000, 100, 480),
        ("carbon", 10): (5.8, 1000, 100, 480),
        ("carbon", 12): (7.0, 1000, 100, 480),
        ("stainless", 10): (5.8, 500, 100, 480),
        ("stainless", 12): (7.0, 500, 100, 480),
    },
}


@pytest.mark.parametrize("folder", CURVES)
def test_every_cell_of_a_buckling_table_lies_on_the_buckling_curve(folder):
    e_s, added, tolerance = CURVES[folder]
    columns, screws = buckling_columns(folder), COLUMNS[folder]
    assert columns.keys() == screws.keys()
    for key, (core, f_y, first, last) in screws.items():
        curve = {length: pinned_column(length + added, core, f_y, e_s) for length in range(first, last + 1, 20)}
        assert columns[key] == pytest.approx(curve, **tolerance), key


@pytest.mark.parametrize(("a1", "a2", "pitch"), list(product([35, 60, 89], [35, 50, 90], [0, 25, 90])))
def test_both_printed_forms_give_the_forces_in_alternating_screws(a1, a2, pitch):
    screw = {"product": "GoFix S+", "d": 8, "length": 480}
    angles = {"compression": {"inclination": a1}, "tension": {"inclination": a2}}
    result = etarules.check(example("alternating", pitch=pitch, screw=screw, rafter={"a1": 1}, **angles))
    a1, a2, pitch = radians(a1), radians(a2), radians(pitch)
    load = 1.35 * 0.6e-3 * 700 * 800
    along, across, both = load * sin(pitch), load * cos(pitch), sin(a1 + a2)
    sihga_and_spax = [
        -along / (cos(a1) + sin(a1) / tan(a2)) - across * sin(pi / 2 - a2) / both,
        along / (cos(a2) + sin(a2) / tan(a1)) - across * sin(pi / 2 - a1) / both,
        abs(along / (1 / tan(a1) + 1 / tan(a2)) - across * sin(pi / 2 - a1) * sin(a2) / both),
    ]
    unifix = [
        -(along * sin(a2) + across * cos(a2)) / both,
        (along * sin(a1) - across * cos(a1)) / both,
        abs(along * sin(a1) * sin(a2) - across * cos(a1) * sin(a2)) / both,
    ]
    forces = [result["compression.N_g"], result["tension.N_g"], result["permanent.F_ZS"]]
    assert forces == pytest.approx(sihga_and_spax, abs=1e-6)
    assert forces == pytest.approx(unifix, abs=1e-6)
    assert forces[1] * cos(a2) - forces[0] * cos(a1) == pytest.approx(along, abs=1e-6)


BOARDS = [
    "OSB/2",
    "OSB/3",
    "OSB/4",
    "P4",
    "P5",
    "P6",
    "P7",
    "HB.LA",
    "HB.HLA",
    "MBH.LA",
    "MBH.HLS",
    "MDF.LA",
    "MDF.HLS",
]


@pytest.mark.parametrize("material", ["C24", "D30", "GL24h", "CLT", "LVL", "beech LVL", "plywood", *BOARDS])
def test_dead_load_alone_takes_the_permanent_column_of_table_3_1(material):
    for service_class in (1, 2, 3):
        design = example("parallel", service_class=service_class, load_duration="permanent")
        result = etarules.check(design | {"batten": {"material": material}})
        assert result.explain("batten.k_mod_permanent").value == result.explain("batten.k_mod").value


@pytest.mark.parametrize("application", ["parallel", "alternating", "perpendicular"])
@pytest.mark.parametrize("pitch", [0, 20, 60, 90])
def test_no_load_relieves_any_check(application, pitch):
    def utilisations(loads):
        checks = etarules.check(example(application, pitch=pitch, loads=loads)).checks
        return {check.name: check.utilisation for check in checks if check.utilisation is not None}

    before = utilisations({})
    for load in example(application)["loads"]:
        after = utilisations({load: "3 kN/m^2"})
        assert all(after[name] >= value - 1e-12 for name, value in before.items()), load
        assert after != before or (load, pitch) == ("s_k", 90)


@pytest.mark.parametrize("suction", ["0.5 kN/m^2", "3 kN/m^2"])
def test_an_added_screw_is_checked_as_in_a_roof_of_perpendicular_screws(suction):
    roof = example("parallel", loads={"w_suction_k": suction})
    added = {check.name: check.utilisation for check in etarules.check(roof).checks}
    del roof["inclination"]
    roof |= {"application": "insulation_perpendicular", "screw_spacing": roof.pop("suction_screw_spacing")}
    for member in ("batten", "rafter"):
        del roof[member]["a1_CG"]
    alone = {check.name: check.utilisation for check in etarules.check(roof).checks}
    for name in ("screw_tension", "suction_bending", "suction_shear"):
        assert added[f"suction_screw.{name}"] == pytest.approx(alone[name])
