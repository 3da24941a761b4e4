"""A pack of the first release gets the applications that come with `connection`, and never fails because of them."""

import shutil

import pytest

import etarules
from etarules.packs.library import open_library
from support import ROOT, write_files

NEWER = "inclined_connection"
# It links in `connection`, whose loads it reads, and in no other joint that the pack grants.
READS_A_LOAD = "rules: {joint: {heavy: {when: loads.F_v_Ed > 9000, note: A heavy joint}}}"
OWN_APPLICATION = """
groups: {GROUP: {title: A hook}}
applications: {APPLICATION: {title: A hook, is: [GROUP], results: [F_Rd]}}
grants: {APPLICATION: {source: {clause: "9"}}}
rules:
  GROUP:
    F_Ed: {input: true, title: Load, unit: N}
    F_Rd: {title: Capacity, unit: N, source: {clause: "9"}, value: 500}
    holds: {title: The hook holds, source: {clause: "9"}, demand: F_Ed, capacity: F_Rd}
"""


def pack_with(tmp_path, text=None):
    folder = shutil.copytree(ROOT / "tests/released/pack", tmp_path / "pack")
    return write_files(folder, {"more.yaml": text} if text else {})


def own_pack(folder):
    library = open_library(folder)
    return library, library.own[0]


def design_for(folder):
    member = {"material": "C24", "species": "spruce", "axis_angle": 45, "per_row": 2, "a1": 200, "width": 160}
    member |= {"thickness": 100, "a3_t": "none", "a3_c": "none", "a4_t": 80, "a4_c": 80}
    return {
        "approval": own_pack(folder)[1].id,
        "application": NEWER,
        "service_class": 1,
        "load_duration": "medium",
        "n": 2,
        "screw": {"product": "Own SKV", "d": 8, "length": 280},
        "head_side": member,
        "point_side": member,
        "loads": {"F_s_Ed": "5 kN"},
    }


def test_the_pack_gets_the_application_with_the_source_of_its_grant(tmp_path):
    folder = pack_with(tmp_path)
    library, pack = own_pack(folder)
    assert NEWER in library.covered(pack)
    assert library.grants(pack)[NEWER].source == library.grants(pack)["connection"].source
    result = etarules.check(design_for(folder), rules=folder)
    # 280 - 100 / sin 45 = 138.6 mm of thread in the point side, where eq. 8.40a divides by 1.1.
    in_point_side = 11 * 8 * (280 - 100 * 2**0.5) / 1.1 * 0.8 / 1.3
    assert result.verdict == "pass"
    assert result["point_side.F_w_Rd"] == pytest.approx(in_point_side)
    assert result["group.F_s_Rd"] <= 2**0.9 * in_point_side / 2**0.5 * (1 + 1e-9)


def test_loading_links_only_what_the_pack_grants_by_name(tmp_path):
    library, pack = own_pack(pack_with(tmp_path))
    assert not [name for _, name, _ in library.links(pack) if library.applications()[name].granted_with]


def test_a_rule_that_does_not_link_leaves_only_that_application_uncovered(tmp_path, cli):
    folder = pack_with(tmp_path, READS_A_LOAD)
    library, pack = own_pack(folder)
    assert "connection" in library.covered(pack)
    assert NEWER not in library.covered(pack)
    result = etarules.check(design_for(folder), rules=folder)
    assert result.verdict == "not_covered"
    assert "more.yaml" in str(result.to_dict()["checks"])
    assert "more.yaml" not in cli("lint", folder).out
    assert cli("audit", pack.id, "--rules", folder).code == 0


def test_lint_holds_a_pack_to_an_application_that_it_has_rules_for(tmp_path, cli):
    folder = pack_with(tmp_path, "rules: {inclined_member: {odd: {when: nothing > 0, note: Odd}}}")
    assert etarules.check(design_for(folder), rules=folder).verdict == "not_covered"
    assert "unknown name 'nothing'" in cli("lint", folder).out


@pytest.mark.parametrize(("application", "group"), [(NEWER, NEWER), (NEWER, "hook"), ("hook", NEWER)])
def test_the_packs_own_names_win(tmp_path, cli, application, group):
    folder = pack_with(tmp_path, OWN_APPLICATION.replace("APPLICATION", application).replace("GROUP", group))
    library, pack = own_pack(folder)
    result = etarules.check({"approval": pack.id, "application": application, "F_Ed": 400}, rules=folder)
    assert (result.verdict, result["F_Rd"]) == ("pass", 500)
    assert (NEWER in library.covered(pack)) == (application == NEWER)
    if application == group:
        assert "more.yaml" not in cli("lint", folder).out


def test_a_pack_may_give_thread_holds_both_sides_a_value(tmp_path):
    """The first release had no such input, and its pack for SIHGA defines the name itself."""
    rule = '{title: A thread may hold the head side, type: boolean, source: {clause: "9"}, value: false}'
    folder = pack_with(tmp_path, f"rules: {{fastening: {{thread_holds_both_sides: {rule}}}}}")
    assert list(open_library(folder).own_problems) == []
