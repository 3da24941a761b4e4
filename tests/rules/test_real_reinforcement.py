"""Properties of every reinforced beam that can be built. The beams are solids, measured apart from the rules."""

import random
from collections import Counter

import pytest

from omissions import check, gains, passes
from random_beams import KINDS, random_beam
from solid_beams import STEP

CAPACITIES = ["F_90_Rd", "F_90_Rk", "V_Rd", "tau_Rd", "group.F_ax_Rd", "F_ax_Rd"]
FAULTS = {
    "leaves the member",
    "misses the plate",
    "misses the crack",
    "far from the crack",
    "leaves timber unreinforced",
}
SIZE = 80


def notes(result):
    return {note.name for note in result.notes}


@pytest.fixture(scope="module")
def sample():
    """Each beam with its true design and that design's result."""
    rng = random.Random(8)
    beams = [random_beam(rng, kind) for _ in range(SIZE) for kind in KINDS]
    return [(beam, design, check(design)) for beam, design in beams]


@pytest.fixture(scope="module")
def passing(sample):
    return [(beam, design, result) for beam, design, result in sample if passes(result)]


def test_the_sample_has_every_fault_and_passes_of_every_kind(sample, passing):
    assert {fault for beam, _, _ in sample for fault in beam.faults()} == FAULTS
    passed = Counter((design["approval"], design["application"]) for _, design, _ in passing)
    assert len(passed) == sum(map(len, KINDS.values()))
    assert len(passing) > len(sample) / 6


def test_only_a_screw_that_ends_before_its_crack_is_called_impossible(sample):
    assert [
        design for beam, design, result in sample if result is None and "misses the crack" not in beam.faults()
    ] == []


def test_no_design_passes_whose_screws_are_in_the_wrong_place(passing):
    assert [(beam.faults(), design) for beam, design, _ in passing if beam.faults()] == []


def test_a_point_that_comes_out_passes_only_with_a_warning(passing):
    warned = ["member.point_protrudes" in notes(result) for beam, _, result in passing if beam.point_comes_out()]
    assert warned
    assert all(warned)


def test_a_counted_length_never_exceeds_the_true_one(sample):
    compared = [
        (name, result[name], true, design)
        for beam, design, result in sample
        if result is not None and result.verdict != "not_covered" and beam.screws_stay_inside()
        for name, true in beam.true_lengths().items()
        if name in result
    ]
    assert len(compared) > len(sample) / 2
    assert [(name, counted, true, design) for name, counted, true, design in compared if counted > true + STEP] == []


def test_no_layout_passes_with_more_rows_than_its_width_holds(passing):
    crowded = [
        design | {"n": design["member.per_row"] * (design["member.width"] // 40 + 1), "member.a2": 40}
        for _, design, _ in passing
    ]
    assert [design for design in crowded if passes(check(design))] == []


def exemption(key, design):
    """The one list of omissions that may gain. Gives the name of the note that must then tell the user, or None."""
    if key == "member.axis_angle" and design["application"] == "compression_reinforcement":
        # Nearly every bearing is parallel to the grain, and no other input shows one that is not.
        return "along_the_grain"
    # The other applications cover one angle only, and none covers a washer.
    if key in ("member.axis_angle", "screw.washer"):
        return key
    # Holes are not drilled unless the design says so. BeFIX covers no other case, and SPAX gives it closer distances.
    if key == "predrilled" and design[key] and design["approval"] in ("ETA-16/0902", "ETA-12/0114"):
        return key
    return None


def test_leaving_out_an_input_never_raises_a_capacity_or_earns_a_pass(sample):
    unearned, exempt = [], Counter()
    for _, design, true in sample[: len(sample) // 4]:
        for key in design.keys() - {"approval", "application"}:
            guessed = check({name: value for name, value in design.items() if name != key})
            gained = gains(true, guessed, CAPACITIES if true is not None else [])
            if not gained:
                continue
            note = exemption(key, design)
            if note is not None and note in notes(guessed):
                exempt[key] += 1
            else:
                unearned.append((key, gained, design))
    assert unearned == []
    assert exempt["member.axis_angle"], "the comparison must be able to see a gain"
