"""Properties that hold for every joint that can be built. The joints are solids, measured apart from the rules."""

import math
import random
from collections import Counter
from dataclasses import replace

import pytest

import etarules
from omissions import ROUNDING, check, gains, keys_of, passes, without
from random_joints import CROSSED, KINDS, SCREWS, random_crossed_joint, random_joint
from solid_joints import Screw

CAPACITIES = {
    "connection": ["group.F_v_Rd", "group.F_ax_Rd", "F_v_Rd", "F_ax_Rd", "F_v_Rk", "F_ax_Rk"],
    "inclined_connection": ["group.F_s_Rd", "F_s_Rd", "F_s_Rk"],
}
SAMPLE_SIZES = {"connection": 400, "inclined_connection": 200}
CROSSED_JOINTS = 80


def changed(design, part, **values):
    return design | {part: design[part] | values}


@pytest.fixture(scope="module")
def sample():
    """Each joint with its true design and that design's result."""
    rng = random.Random(8)
    joints = [random_joint(rng, name) for name, size in SAMPLE_SIZES.items() for _ in range(size)]
    joints += [random_crossed_joint(rng) for _ in range(CROSSED_JOINTS)]
    designs = [joint.design() for joint in joints]
    return [(joint, design, check(design)) for joint, design in zip(joints, designs, strict=True)]


@pytest.fixture(scope="module")
def passing(sample):
    return [(joint, design, result) for joint, design, result in sample if passes(result)]


def test_the_sample_has_passes_and_failures_of_every_kind(sample, passing):
    verdicts = Counter(result.verdict for _, _, result in sample if result is not None)
    assert min(verdicts["pass"], verdicts["fail"]) > len(sample) / 8
    assert {joint.kind for joint, _, _ in passing} == {*KINDS, CROSSED}
    assert any("head_thread_length" in design["screw"] for _, design, _ in passing)
    assert {(design["approval"], design["application"]) for _, design, _ in passing} == {
        (approval, application) for approval, _, _ in SCREWS for application in SAMPLE_SIZES
    }


def test_a_joint_that_exists_is_never_called_impossible(sample):
    assert [design for _, design, result in sample if result is None] == []


def test_the_members_of_a_joint_that_exists_never_disagree(sample):
    disagreements = [
        (joint.kind, note.name, design)
        for joint, design, result in sample
        for note in result.notes
        if note.kind == "warning" and note.name.rpartition(".")[2].startswith(("parallel_", "crossing_"))
    ]
    assert disagreements == []


def exemption(key, design, guessed, gained):
    """The one list of omissions that may gain. Gives the name of the note that must then tell the user, or None."""
    part, _, name = key.rpartition(".")
    angles = {member["axis_angle"] for member in design.values() if isinstance(member, dict) and "axis_angle" in member}
    usual_inclination = 90 if angles <= {0, 90} else 45 if angles == {45} else None

    # Eurocode 5 counts the rope effect, so only a design that declines it can gain.
    if key == "rope_effect" and not design[key]:
        return key
    # Nearly every joint with these axis angles has the usual inclination, and the angles cannot show the others.
    if key == "inclination" and usual_inclination not in (None, design[key]):
        return key
    # Holes are not drilled unless the design says so. That is the weaker case, but BeFIX covers no other.
    if key == "predrilled" and design[key] and design["approval"] == "ETA-16/0902":
        return key
    # There is no washer unless the design says so. A washer lifts the screw, so without it the point reaches deeper.
    if key == "screw.washer":
        return key
    # Without a width, a member that is too narrow cannot be told. No capacity may rise.
    if name == "width" and gained == ["pass"] and guessed[f"{part}.width_needed"] > design[part]["width"]:
        return f"{part}.width_unknown"
    return None


def hides_compression(key, design, guessed):
    """Without its axial load a design has no verdict, and shows the capacities of screws that are not pushed."""
    return key == "loads.F_ax_Ed" and design["loads"]["F_ax_Ed"] < 0 and guessed.verdict != "pass"


def test_leaving_out_an_input_never_raises_a_capacity_or_earns_a_pass(sample):
    unearned, exempt = [], Counter()
    for joint, design, true in sample[::5]:
        for key in keys_of(design):
            guessed = check(without(design, key))
            gained = gains(true, guessed, CAPACITIES[design["application"]])
            if not gained or hides_compression(key, design, guessed):
                continue
            note = exemption(key, design, guessed, gained)
            if note is not None and note in {note.name for note in guessed.notes}:
                exempt[key] += 1
            else:
                unearned.append((joint.kind, key, gained, design))
    assert unearned == []
    assert exempt["rope_effect"], "the comparison must be able to see a gain"


def members_with_width(design):
    return [(name, member) for name, member in design.items() if isinstance(member, dict) and "width" in member]


def span(member, n):
    rows = math.ceil(n / member["per_row"])
    return 0 if rows == 1 else (rows - 1) * member["a2"]


def test_the_width_needed_is_the_true_one_for_crossed_pairs(passing):
    crossed = [(joint, result) for joint, _, result in passing if joint.kind == CROSSED]
    assert len(crossed) >= 10
    for joint, result in crossed:
        for name, member in joint.members.items():
            assert result[f"{name}.width_needed"] == pytest.approx(member.width, abs=0.01)


def too_narrow(design):
    """Variants of a design in which the layout cannot fit one member's width."""
    n, d = design["n"], design["screw"]["d"]
    for name, member in members_with_width(design):
        yield changed(design, name, width=span(member, n) + member["a4_t"] + member["a4_c"] - 1)
        if member["a2"] != "none":
            more_rows = math.floor(member["width"] / member["a2"])
            yield design | {"n": n + more_rows * member["per_row"]}
        for denied, kept in [("a4_t", "a4_c"), ("a4_c", "a4_t")]:
            yield changed(design, name, width=span(member, n) + member[kept] + d / 4, **{denied: "none"})
        yield changed(design, name, width=span(member, n) + d / 2, a4_t="none", a4_c="none")


def test_no_layout_passes_that_does_not_fit_its_width(passing):
    assert [variant for _, design, _ in passing for variant in too_narrow(design) if passes(check(variant))] == []


def test_a_row_across_a_member_needs_its_width_whatever_that_member_says(passing):
    crossing = [
        (joint, design)
        for joint, design, _ in passing
        if joint.inclination == 90
        and design["loads"].get("F_v_Ed")
        and all(member.cut == "side" for member in joint.members.values())
        and abs(joint.members["head_side"].along @ joint.members["point_side"].along) < ROUNDING
        and design["head_side"]["material"] not in ("OSB/3", "plywood")
        and design["head_side"]["load_angle"] != design["point_side"]["load_angle"]
        and design["head_side"]["per_row"] > 1
    ]
    assert crossing
    for _, design in crossing:
        member = design["point_side"]
        one_row = changed(design, "point_side", per_row=design["n"], a1=400, width=member["a4_t"] + member["a4_c"] + 1)
        assert not passes(check(one_row))


def test_a_threaded_length_never_exceeds_the_true_one(passing):
    compared = [
        (result[f"{name}.l_ef"], joint.thread_in(name), design)
        for joint, design, result in passing
        for name in ("head_side", "point_side")
        if f"{name}.l_ef" in result
    ]
    assert len(compared) > len(passing)
    assert [(counted, true, design) for counted, true, design in compared if counted > true + 0.001] == []


def laid_out(joint, name, stated, n, length, thread_length):
    """The joint with `n` other screws, in the rows that one member states, from its loaded end and edge on."""
    member = joint.members[name]
    corners = [(round(screw.head @ member.across, 3), screw.head @ member.along) for screw in joint.screws]
    first = joint.screws[corners.index(min(corners))].head
    places = [divmod(number, stated["per_row"]) for number in range(n)]
    heads = [first + row * stated["a2"] * member.across + place * stated["a1"] * member.along for row, place in places]
    return replace(joint, screws=[Screw(head, joint.screws[0].direction, length, thread_length) for head in heads])


def with_spare_width(joint, spare):
    members = {
        name: replace(member, edges=(member.edges[0], member.edges[1] + spare))
        for name, member in joint.members.items()
    }
    return replace(joint, members=members)


def test_every_layout_that_select_offers_can_be_built(passing):
    grids = {
        design["approval"]: (joint, design, result)
        for joint, design, result in passing
        if joint.inclination == 90
        and "washer" not in design["screw"]
        and joint.members["point_side"].cut == "side"
        and "none" not in (design["point_side"]["a1"], design["point_side"]["a2"])
    }
    counts = Counter()
    for joint, design, result in grids.values():
        # There is room for two more rows, and the load is more than the joint's own screws carry.
        spare = 2 * design["point_side"]["a2"]
        roomy = with_spare_width(joint, spare)
        request = without(without(design, "n"), "screw") | {"screw": {"d": design["screw"]["d"], "washer": "none"}}
        request["loads"] = {name: 1.2 * load / result.utilisation for name, load in design["loads"].items()}
        for name, member in members_with_width(design):
            request = changed(request, name, width=member["width"] + spare)
        if design["approval"] == "ETA-25/0034":
            request = changed(request, "screw", thread_length=design["screw"]["thread_length"])

        for candidate in etarules.select(request).candidates[::5]:
            offered, stated = candidate.check(), request["point_side"]
            sizes = offered["n"], offered["screw.length"], offered["screw.thread_length"]
            built = laid_out(roomy, "point_side", stated, int(sizes[0]), *sizes[1:])
            measured = built.design()["point_side"]
            assert offered.verdict == "pass"
            assert measured["a4_c"] >= stated["a4_c"] - 0.02
            assert offered["point_side.l_ef"] <= built.thread_in("point_side") + 0.001
            counts[offered["n"] > design["n"]] += 1
    assert len(grids) >= 3
    assert counts[True] >= 10, "enough offers must have more screws than the joint that they started from"
