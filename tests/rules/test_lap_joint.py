"""Seeded lap joints against a calculation screw by screw, and against the applications that a lap joint unites."""

import math
import random
from itertools import combinations

import pytest

import etarules
from etarules.evaluation.design import load_design
from etarules.evaluation.gaps import Gap
from etarules.packs.library import open_library
from lap_model import angle_to_grain, forces, greatest_shear, members, mirrored, places, seen_by
from support import ROOT

BEFIX = {"approval": "ETA-16/0902", "screw.product": "BeFIX TK", "screw.d": 8, "screw.length": 180}
EIGHT = {"screw.d": 8, "screw.length": 180, "screw.steel": "carbon"}
SCREWS = [
    BEFIX,
    EIGHT | {"approval": "ETA-11/0425", "screw.product": "GoFix ZSS", "screw.head": "S", "screw.tip": "SSS2"},
    EIGHT
    | {"approval": "ETA-12/0114", "screw.product": "SPAX", "screw.head": "washer"}
    | {"screw.tip": "4CUT", "screw.thread": "partial"},
    {"approval": "ETA-19/0175", "screw.product": "PowerFast II", "screw.d": 6, "screw.length": 200}
    | {"screw.head": "washer", "screw.thread": "partial"},
    {"approval": "ETA-25/0034", "screw.product": "2fx", "screw.d": 8, "screw.length": 200}
    | {"screw.head": "wafer", "screw.thread_length": 100},
]
RIGHT_ANGLES = [0, 90, -90, 180]
ANY_ANGLE = [*RIGHT_ANGLES, 3, 17, -29, 31, 45, -52, 61, 80, 110, -135, 160]
SITUATION = {"service_class": 1, "load_duration": "medium"}


def joint(rng, screws=SCREWS, angles=ANY_ANGLE, kinds=("single", "single", "plate", "double"), moment=True):
    kind = rng.choice(kinds)
    thicknesses = {
        "single": {"head_side": 80, "point_side": 140},
        "plate": {"head_side": rng.choice([3, 6, 10]), "point_side": rng.choice([140, 200])},
        "double": {"head_side": 60, "middle": 60, "point_side": 100},
    }[kind]
    design = rng.choice(screws) | SITUATION | {"application": "lap_joint", "angle": rng.choice(angles)}
    design |= {"tight_holes": rng.random() < 0.5, "embedment_rule": rng.choice(["lower", "bolt"])}
    for name, thickness in thicknesses.items():
        design |= {f"{name}.thickness": thickness, f"{name}.width": rng.uniform(200, 600)}
        design[f"{name}.end"] = rng.choice(["none", rng.uniform(150, 500)])
        if kind == "plate" and name == "head_side":
            design["head_side.material"] = "steel"
        else:
            design |= {f"{name}.material": rng.choice(["C24", "GL24h"]), f"{name}.species": "spruce"}
    design |= {"pattern.rows": rng.randint(1, 4), "pattern.per_row": rng.randint(2, 4)}
    design |= {"pattern.a1": rng.uniform(55, 140), "pattern.a2": rng.uniform(40, 120)}
    design |= {f"loads.{name}": rng.choice([0, 1, 1]) * rng.uniform(-6000, 6000) for name in ("N_Ed", "V_Ed")}
    design |= {"loads.M_Ed": 0, "loads.F_ax_Ed": rng.choice([0, 1500])}
    if moment and rng.random() < 0.7:
        design["loads.M_Ed"] = rng.uniform(-4e5, 4e5)
        design |= {f"pattern.offset_{way}": rng.choice([0, rng.uniform(-60, 60)]) for way in ("along", "across")}
    return design


def joints(seed, count, **choices):
    rng = random.Random(seed)
    return [joint(rng, **choices) for _ in range(count)]


def checks_of(result):
    return {check.name: check for check in result.checks}


def timber(design):
    return [name for name in members(design) if design[f"{name}.material"] != "steel"]


def distance(value):
    return "none" if value == math.inf else value


def as_connection(design):
    """What a lap joint and a connection have in common, without layout and loads."""
    own = ("pattern.", "loads.", "angle")
    common = {key: value for key, value in design.items() if not key.startswith(own) and not key.endswith(".end")}
    return common | {"application": "connection"} | {f"{name}.axis_angle": 90 for name in timber(design)}


def layout(seen):
    """The inputs of a connection for a grid whose rows lie along the grain."""
    along, across = (sorted({getattr(place, way) for place in seen.places}) for way in ("real", "imag"))
    return {
        "load_angle": angle_to_grain(seen.total),
        "per_row": len(along),
        "a1": along[1] - along[0] if along[1:] else "none",
        "a2": across[1] - across[0] if across[1:] else "none",
        "a3_t": distance(seen.to_end) if seen.total and seen.total.real >= 0 else "none",
        "a3_c": distance(seen.to_end),
        "a4_t": seen.to_edge(1) if seen.total.imag else "none",
        "a4_c": seen.to_edge(1),
    }


def lies_inside(design):
    views = [seen_by(design, name) for name in members(design)]
    return all(min(seen.to_end, seen.to_edge(1), seen.to_edge(-1)) > 12 for seen in views)


def penetration(design, member):
    before = members(design)[: members(design).index(member)]
    left = design["screw.length"] - sum(design[f"{name}.thickness"] for name in before)
    return min(left, design[f"{member}.thickness"])


def share(design, member):
    return 0.5 if "middle.material" in design and member != "middle" else 1


def splitting_design(design, member):
    seen = seen_by(design, member)
    return SITUATION | {
        "application": "splitting",
        "member": {
            "material": design[f"{member}.material"],
            "thickness": penetration(design, member),
            "depth": seen.width,
            "h_e": seen.width - seen.to_edge(-math.copysign(1, seen.total.imag)),
        },
        "loads": {"V_1_Ed": share(design, member) * seen.total.imag, "V_2_Ed": 0},
    }


def block_design(design, connection):
    seen = seen_by(design, "point_side")
    grid = {key: value for key, value in layout(seen).items() if key in ("per_row", "a1", "a2", "a3_t")}
    member = {key: value for key, value in grid.items() if value != "none"} | {"rows": len(seen.rows())}
    member |= {"material": design["point_side.material"], "penetration": penetration(design, "point_side")}
    return SITUATION | {
        "application": "block_shear",
        "failure_mode": connection.explain("F_v_Rk").mode,
        "screw": {"d": design["screw.d"], "M_y_Rk": connection["screw.M_y_Rk"]},
        "member": member | {"f_h_k": connection["point_side.f_h_k"]},
        "loads": {"F_v_Ed": seen.total.real},
    }


def assert_same_check(found, expected):
    assert found.status == expected.status
    assert (found.utilisation, found.limit) == pytest.approx((expected.utilisation, expected.limit))


def test_without_a_moment_it_equals_connection_splitting_and_block_shear():
    compared = {"splitting": 0, "block_shear": 0}
    approvals = set()
    for design in filter(lies_inside, joints("equal", 160, angles=RIGHT_ANGLES, moment=False)):
        # A joint without any load has no direction from which the load angles of a connection would follow.
        if not sum(forces(design)) and not design["loads.F_ax_Ed"]:
            continue
        lap = etarules.check(design)
        found = checks_of(lap)
        derived = as_connection(design) | {"n": len(places(design)), "loads.F_ax_Ed": design["loads.F_ax_Ed"]}
        derived["loads.F_v_Ed"] = abs(sum(forces(design)))
        for member in timber(design):
            derived |= {f"{member}.{key}": value for key, value in layout(seen_by(design, member)).items()}
        connection = etarules.check(derived)
        assert (lap.verdict == "not_covered") == (connection.verdict == "not_covered"), design
        if lap.verdict == "not_covered":
            continue
        approvals.add(design["approval"])
        # A connection adds up the distances that it is given; a lap joint names the width that would do.
        # The room for the heads is two checks in a connection, and one in a lap joint.
        heads = [check for check in connection.checks if ".heads_clear_" in check.name]
        if any(check.status == "fail" for check in heads):
            assert found["heads_clear"].status == "fail", design
        for check in connection.checks:
            if check not in heads and not check.name.endswith(("width_fits", "sheet_holds_pattern")):
                assert_same_check(found[check.name], check)
        assert connection.verdict == "pass" or lap.verdict == "fail", design
        for member in timber(design):
            assert (f"{member}.splitting" in found) == bool(seen_by(design, member).total.imag), design
            if f"{member}.splitting" in found:
                splitting = checks_of(etarules.check(splitting_design(design, member)))
                assert_same_check(found[f"{member}.splitting"], splitting["splitting"])
                assert_same_check(found[f"{member}.member_shear"], splitting["member_shear"])
                compared["splitting"] += 1
        seen = seen_by(design, "point_side")
        tears = design["head_side.material"] == "steel" and seen.total.real > 0 and seen.end < math.inf
        assert ("block_in_point.block_shear" in found) == tears, design
        if tears:
            block = checks_of(etarules.check(block_design(design, connection)))
            assert_same_check(found["block_in_point.block_shear"], block["block_shear"])
            compared["block_shear"] += 1
    assert min(compared.values()) >= 4
    assert len(approvals) == 5


def test_mirroring_a_joint_with_its_loads_changes_nothing():
    for design in joints("mirror", 60):
        one, other = etarules.check(design)._run, etarules.check(mirrored(design))._run
        assert (one.verdict, one.governing) == (other.verdict, other.governing), design
        for value, mirror_value in zip(one.checks, other.checks, strict=True):
            assert value is mirror_value or type(value) is Gap or value == pytest.approx(mirror_value), design


def least_distances(force, d=8):
    """Table 8.2 for undrilled timber up to 420 kg/m³: a1, a2, the end, the left edge and the right edge."""
    cos, sin = (abs(part) / abs(force) if force else 0 for part in (force.real, force.imag))
    end = 10 + 5 * cos if force.real > 0 else 10
    edges = [5 + 5 * sin if side * force.imag > 0 else 5 for side in (1, -1)]
    return [multiple * d - 1e-6 for multiple in (5 + 7 * cos, 5, end, *edges)]


def test_no_passing_joint_has_a_screw_outside_or_too_near():
    passed = 0
    for design in joints("fit", 700, screws=[BEFIX]):
        if not any(forces(design)) or etarules.check(design).verdict != "pass":
            continue
        passed += 1
        for member in members(design):
            seen = seen_by(design, member)
            if member not in timber(design):
                assert min(seen.to_end, seen.to_edge(1), seen.to_edge(-1)) >= 1.2 * 8, design
                continue
            screws = [(place, least_distances(force)) for place, force in zip(seen.places, seen.forces, strict=True)]
            for place, (_, _, end, left, right) in screws:
                assert seen.end - place.real >= end, design
                assert right - seen.width / 2 <= place.imag <= seen.width / 2 - left, design
            for (one, least), (other, others_least) in combinations(screws, 2):
                along, across = abs((one - other).real), abs((one - other).imag)
                assert along >= max(least[0], others_least[0]) or across >= least[1], design
    assert passed >= 50


def test_an_oblique_grid_fails_exactly_where_two_screws_are_too_near():
    rng, outcomes = random.Random("pairs"), []
    for design in joints("pairs", 150, screws=[BEFIX], kinds=["single"]):
        design |= {"angle": rng.uniform(-180, 180), "pattern.rows": rng.randint(1, 6)}
        design |= {"pattern.per_row": rng.randint(2, 6), "pattern.a1": rng.uniform(40, 100)}
        result = etarules.check(design)
        a1, a2 = result._run.value("point_side.a1_min"), result._run.value("point_side.a2_min")
        steps = [one - other for one, other in combinations(seen_by(design, "point_side").places, 2)]
        outcomes.append(all(abs(step.real) >= a1 or abs(step.imag) >= a2 for step in steps))
        assert result._run.value("point_side.pair_spacing") is outcomes[-1], design
    assert 30 < sum(outcomes) < 120


def test_the_sizes_that_it_names_are_the_least_that_fit():
    for design in joints("sizes", 25, screws=[BEFIX]):
        design |= {f"{member}.end": 10 for member in members(design)}
        result = etarules.check(design)
        for change, fits in ((0, True), (-0.1, False)):
            keys = [f"{member}.{size}" for member in members(design) for size in ("width", "end")]
            sizes = {key: result[f"{key}_needed"] + change for key in keys if result[f"{key}_needed"] > 1}
            found = etarules.check(design | sizes)._run
            assert {found.value(f"{key}_fits") for key in sizes} == {fits}, design


def capacity_alone(design, number):
    """Of one screw of the joint in all its shear planes, in the direction of its own force."""
    angles = {f"{name}.load_angle": angle_to_grain(seen_by(design, name).forces[number]) for name in timber(design)}
    single = etarules.check(as_connection(design) | angles | {"n": 2, "loads": {"F_v_Ed": 1000, "F_ax_Ed": 0}})
    return (len(members(design)) - 1) * single._run.value("F_v_Rd")


def test_under_a_moment_no_screw_row_or_section_carries_more_than_is_checked():
    designs = [design for design in joints("moment", 60, screws=[BEFIX]) if design["loads.M_Ed"]]
    assert len(designs) > 30
    for design in designs:
        result = etarules.check(design)
        found = checks_of(result)
        ratios = [abs(force) / capacity_alone(design, number) for number, force in enumerate(forces(design))]
        assert found["worst_screw"].utilisation == pytest.approx(max(ratios), rel=1e-6), design
        assert result["F_v_Ed_max"] == pytest.approx(max(map(abs, forces(design))))
        for member in timber(design):
            seen = seen_by(design, member)
            assert found[f"{member}.member_shear"].actual >= share(design, member) * greatest_shear(seen) - 1e-3
            if design["angle"] in RIGHT_ANGLES and len(seen.rows()[0]) > 1:
                rows = [abs(sum(seen.forces[number].real for number in row)) for row in seen.rows()]
                assert found[f"{member}.worst_row"].actual == pytest.approx(max(rows), abs=1e-3), design


def test_a_small_moment_or_a_slight_skew_never_lowers_the_utilisation():
    for design in filter(lies_inside, joints("small", 40, screws=[BEFIX], angles=[0, 90], moment=False)):
        plain = etarules.check(design).utilisation
        for change in ({"loads.M_Ed": "0.001 Nmm"}, {"angle": design["angle"] + 0.001}):
            assert etarules.check(design | change).utilisation >= plain * 0.999, (change, design)


def test_the_forces_of_ntnu_example_c3():
    """H. Stamatopoulos, NTNU course TKT4211, example C3. It uses bolts, so only the forces carry over."""
    design = joints("c3", 1, screws=[BEFIX], angles=[0], kinds=["single"], moment=False)[0]
    design |= {"pattern.rows": 2, "pattern.per_row": 3, "pattern.a1": 90, "pattern.a2": 80}
    design |= {"loads.N_Ed": 40_000, "loads.V_Ed": -1500, "loads.M_Ed": 3.72e6}
    result = etarules.check(design)
    assert result["pattern.I_p"] == 42_000
    assert sorted(map(abs, forces(design))) == pytest.approx([3134, 8329, 8795, 10_213, 12_801, 13_108], abs=1)
    corners = [result[f"corner_{number}.F"] for number in (1, 2, 3, 4)]
    assert corners == pytest.approx([8329, 8795, 13_108, 12_801], abs=1)
    assert result["F_v_Ed_max"] == pytest.approx(13_108, abs=1)
    assert result["head_side.load_angle"] == pytest.approx(39, abs=0.5)
    assert result["head_side.F_row_Ed"] == pytest.approx(30_630, abs=2)


def test_the_example_is_the_joint_of_the_connection_example():
    lap, connection = (etarules.check(ROOT / "examples" / f"{name}.yaml") for name in ("lap_joint", "connection"))
    assert (lap.verdict, [note for note in lap.notes if note.kind == "warning"]) == ("pass", [])
    for name in ("group.F_v_Rd", "group.F_ax_Rd", "eta_combined"):
        assert lap[name] == pytest.approx(connection[name])


def test_a_released_pack_gets_it_without_an_edit():
    own = open_library(ROOT / "tests/released/pack").own[0].id
    design = load_design(ROOT / "examples/lap_joint.yaml").changed({"approval": own, "screw.product": "Own TK"})
    result = etarules.check(design.changed({"loads.M_Ed": "0.1 kNm"}), rules=ROOT / "tests/released/pack")
    assert checks_of(result)["worst_screw"].status == "pass"
