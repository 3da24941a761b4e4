"""Every strength class and every k_mod, held against relations and tables from outside the rule files.

EN 338 derives most values of a class from the strength in its name and its density, by the relations of EN 384.
Densities and stiffnesses of solid timber are those that the programs ourocode and desssign both list.
Those of the tension classes are from Blueprints, and those of glulam from NODEMaple.
The values of k_mod are from ourocode and Italy's NTC 2018, Table 4.4.IV.
"""

from pathlib import Path

import pytest
import yaml

import etarules

MATERIALS = Path(__file__).parents[2] / "rules" / "materials"

# Bending strength: (characteristic density, mean modulus of elasticity in kN/mm²)
SOFTWOOD = {
    14: (290, 7), 16: (310, 8), 18: (320, 9), 20: (330, 9.5), 22: (340, 10), 24: (350, 11),
    27: (360, 11.5), 30: (380, 12), 35: (390, 13), 40: (400, 14), 45: (410, 15), 50: (430, 16),
}  # fmt: skip
# Tensile strength: the same
TENSION = {
    8: (290, 7), 9: (300, 7.5), 10: (310, 8), 11: (320, 9), 12: (330, 9.5), 13: (340, 10), 14: (350, 11),
    14.5: (350, 11), 15: (360, 11.5), 16: (370, 11.5), 18: (380, 12), 21: (390, 13), 22: (390, 13), 24: (400, 13.5),
    26: (410, 14), 27: (410, 15), 28: (420, 15), 30: (430, 15.5),
}  # fmt: skip
# Bending strength: the same
HARDWOOD = {
    18: (475, 9.5), 24: (485, 10), 27: (510, 10.5), 30: (530, 11), 35: (540, 12), 40: (550, 13), 45: (580, 13.5),
    50: (620, 14), 55: (660, 15.5), 60: (700, 17), 65: (750, 18.5), 70: (800, 20), 75: (850, 22), 80: (900, 24),
}  # fmt: skip
# Class: (characteristic density, mean density, modulus in kN/mm², tensile strength, compressive strength)
GLULAM = {
    "GL20h": (340, 370, 8.4, 16, 20), "GL22h": (370, 410, 10.5, 17.6, 22), "GL24h": (385, 420, 11.5, 19.2, 24),
    "GL26h": (405, 445, 12.1, 20.8, 26), "GL28h": (425, 460, 12.6, 22.3, 28), "GL30h": (430, 480, 13.6, 24, 30),
    "GL32h": (440, 490, 14.2, 25.6, 32), "GL20c": (355, 390, 10.4, 15, 18.5), "GL22c": (355, 390, 10.4, 16, 20),
    "GL24c": (365, 400, 11, 17, 21.5), "GL26c": (385, 420, 12, 19, 23.5), "GL28c": (390, 420, 12.5, 19.5, 24),
    "GL30c": (390, 430, 13, 19.5, 24.5), "GL32c": (400, 440, 13.5, 19.5, 24.5),
}  # fmt: skip

DURATIONS = ("permanent", "long", "medium", "short", "instantaneous")
TIMBER = (0.6, 0.7, 0.8, 0.9, 1.1)
WET_TIMBER = (0.5, 0.55, 0.65, 0.7, 0.9)
STRONG_BOARD = (0.4, 0.5, 0.7, 0.9, 1.1)
HUMID_STRONG_BOARD = (0.3, 0.4, 0.55, 0.7, 0.9)
BOARD = (0.3, 0.45, 0.65, 0.85, 1.1)
HUMID_BOARD = (0.2, 0.3, 0.45, 0.6, 0.8)
FIBREBOARD = (0.2, 0.4, 0.6, 0.8, 1.1)
HUMID_FIBREBOARD = (None, None, None, 0.45, 0.8)
NOT_ALLOWED = (None,) * 5
# The rows for service classes 1, 2 and 3
K_MOD = {
    ("C24", "T14", "D30", "GL24h", "LVL", "beech LVL", "plywood"): (TIMBER, TIMBER, WET_TIMBER),
    ("CLT",): (TIMBER, TIMBER, NOT_ALLOWED),
    ("OSB/3", "OSB/4", "EGGER OSB 4 TOP", "P7"): (STRONG_BOARD, HUMID_STRONG_BOARD, NOT_ALLOWED),
    ("P6",): (STRONG_BOARD, NOT_ALLOWED, NOT_ALLOWED),
    ("P5", "HB.HLA"): (BOARD, HUMID_BOARD, NOT_ALLOWED),
    ("OSB/2", "P4", "HB.LA"): (BOARD, NOT_ALLOWED, NOT_ALLOWED),
    ("MBH.HLS", "MDF.HLS"): (FIBREBOARD, HUMID_FIBREBOARD, NOT_ALLOWED),
    ("MBH.LA", "MDF.LA"): (FIBREBOARD, NOT_ALLOWED, NOT_ALLOWED),
}


def read_classes():
    """The values of each material, as the rule files list them."""
    classes = {}
    for name in ("strength_classes.yaml", "compression_along_grain.yaml"):
        for table in yaml.safe_load((MATERIALS / name).read_text(encoding="utf-8"))["tables"]:
            for material, *cells in table["rows"]:
                if isinstance(material, str) and material != "any":
                    classes.setdefault(material, {}).update(zip(table["gives"], cells, strict=True))
    return classes


CLASSES = read_classes()


def test_no_class_is_left_untested():
    solid = [f"C{strength}" for strength in SOFTWOOD] + [f"D{strength}" for strength in HARDWOOD]
    assert set(CLASSES) == {*solid, *GLULAM, *(f"T{strength}" for strength in TENSION)}


@pytest.mark.parametrize("strength", SOFTWOOD)
def test_softwood(strength):
    density, modulus = SOFTWOOD[strength]
    listed = CLASSES[f"C{strength}"]
    assert (listed["f_m_k"], listed["rho_k"], listed["E_0_mean"]) == (strength, density, 1000 * modulus)
    assert listed["rho_mean"] == pytest.approx(1.2 * density, abs=5)
    assert listed["f_t_0_k"] == pytest.approx(0.73 * strength - 3.07, abs=0.25)
    assert listed["f_c_0_k"] == pytest.approx(4.3 * strength**0.5, abs=0.5)
    assert listed["f_c_90_k"] == pytest.approx(0.007 * density, abs=0.051)
    assert listed["f_v_k"] == pytest.approx(min(1.6 + 0.1 * strength, 4))


@pytest.mark.parametrize("strength", HARDWOOD)
def test_hardwood(strength):
    density, modulus = HARDWOOD[strength]
    listed = CLASSES[f"D{strength}"]
    assert (listed["f_m_k"], listed["rho_k"], listed["E_0_mean"]) == (strength, density, 1000 * modulus)
    assert listed["rho_mean"] == pytest.approx(1.2 * density, abs=5)
    assert listed["f_t_0_k"] == pytest.approx(0.6 * strength, abs=0.5)
    assert listed["f_c_0_k"] == pytest.approx(4.3 * strength**0.5, abs=0.5)
    assert listed["f_c_90_k"] == pytest.approx((0.015 if density >= 700 else 0.01) * density, abs=0.051)
    assert listed["f_v_k"] == pytest.approx(min(3 + 0.03 * strength, 5), abs=0.051)


@pytest.mark.parametrize("name", GLULAM)
def test_glulam(name):
    density, mean_density, modulus, tension, compression = GLULAM[name]
    expected = {"f_m_k": int(name[2:4]), "f_t_0_k": tension, "f_c_0_k": compression, "f_c_90_k": 2.5, "f_v_k": 3.5}
    expected |= {"E_0_mean": 1000 * modulus, "rho_k": density, "rho_mean": mean_density}
    assert CLASSES[name] == pytest.approx(expected)
    assert mean_density == pytest.approx(1.1 * density, rel=0.025)


@pytest.mark.parametrize("strength", TENSION)
def test_tension_class(strength):
    density, modulus = TENSION[strength]
    listed = CLASSES[f"T{strength}"]
    assert (listed["f_t_0_k"], listed["rho_k"], listed["E_0_mean"]) == (strength, density, 1000 * modulus)
    assert listed["rho_mean"] == pytest.approx(1.2 * density, abs=5)
    assert listed["f_m_k"] == pytest.approx(3.66 + 1.213 * strength, abs=0.26)
    assert listed["f_c_0_k"] == pytest.approx(5.5 * strength**0.5, abs=0.51)
    assert listed["f_c_90_k"] == pytest.approx(0.007 * density, abs=0.051)
    assert listed["f_v_k"] == pytest.approx(min(1.2 + 0.2 * strength, 4))


def k_mod(material, service_class, duration):
    design = {"approval": "ETA-12/0114", "application": "jointed_beam", "head_side": {"material": material}}
    result = etarules.check({**design, "service_class": service_class, "load_duration": duration})
    return result["head_side.k_mod"] if "head_side.k_mod" in result else None  # noqa: SIM401


@pytest.mark.parametrize(("material", "rows"), [(name, rows) for names, rows in K_MOD.items() for name in names])
def test_k_mod(material, rows):
    found = tuple(tuple(k_mod(material, service, duration) for duration in DURATIONS) for service in (1, 2, 3))
    assert found == rows
