"""Properties that hold for every roof and jointed beam that can be built."""

import random
from collections import Counter

import pytest

from omissions import check, gains, keys_of, passes, without
from random_roofs import SIHGA, UNIFIX, random_design

CAPACITIES = {
    "insulation_parallel": ["F_ax_Rd", "F_ax_Rk", "permanent.F_ax_Rd", "suction_screw.F_ax_Rd"],
    "insulation_alternating": ["tension.F_t_Rd", "compression.F_c_Rd"],
    "insulation_perpendicular": ["F_v_Rd", "F_v_Rk", "F_ax_Rd", "F_ax_Rk"],
    "jointed_beam": ["F_screw_Rd", "uls.EI_ef", "sls.EI_ef"],
}
SAMPLE_SIZE = 80


@pytest.fixture(scope="module", params=CAPACITIES)
def sample(request):
    """True designs of one application, each with its result."""
    rng = random.Random(8)
    designs = [random_design(rng, request.param) for _ in range(SAMPLE_SIZE)]
    return [(design, check(design)) for design in designs]


def test_what_exists_is_never_impossible_or_incomplete(sample):
    assert [design for design, result in sample if result is None or result.verdict == "incomplete"] == []
    verdicts = Counter(result.verdict for _, result in sample)
    assert min(verdicts["pass"], verdicts["fail"]) > SAMPLE_SIZE / 8


def exemption(key, design):
    """The one list of omissions that may gain. Gives the name of the note that must then tell the user, or None."""
    part, _, name = key.rpartition(".")

    # Eurocode 5 and the interlayer formula count the rope effect, so only a design that declines it can gain.
    if key == "rope_effect" and not design[key]:
        return key
    # Holes are not drilled unless the design says so, and most approvals cover no other roof.
    if key == "predrilled" and design[key] and design["application"] != "jointed_beam":
        return key
    # A washer, crossed pairs and a third part exist only if the design names them.
    if key in ("screw.washer", "a_cross", "third.width"):
        return key
    # The screws of a roof stand on the centre line unless the design says otherwise.
    if name in ("a2_CG", "a4_c") and design[part][name] < design[part]["width"] / 2:
        return "screws_centred"
    # Annex B defines the screws of a jointed beam as perpendicular, unless the design says otherwise.
    if key == "inclination" and design["application"] == "jointed_beam":
        return "screws_upright"
    return None


def omissions(sample):
    """Every key of some designs. A key that a passing design can do without is left out of all the others too."""
    some = [(design, true) for design, true in sample if passes(true)][:8] + sample[:8]
    optional = set()
    for design, true in some:
        for key in keys_of(design):
            guessed = check(without(design, key))
            if passes(guessed):
                optional.add(key)
            yield design, key, true, guessed
    for design, true in sample[8:]:
        for key in sorted(optional.intersection(keys_of(design))):
            yield design, key, true, check(without(design, key))


def test_leaving_out_an_input_never_raises_a_capacity_or_earns_a_pass(sample):
    unearned, exempt = [], Counter()
    for design, key, true, guessed in omissions(sample):
        gained = gains(true, guessed, CAPACITIES[design["application"]])
        if not gained:
            continue
        if exemption(key, design) in {note.name for note in guessed.notes}:
            exempt[key] += 1
        else:
            unearned.append((key, gained, design))
    assert unearned == []
    assert exempt, "the comparison must be able to see a gain"


def test_a_beam_of_three_parts_has_the_same_verdict_upside_down():
    rng = random.Random(8)
    verdicts = Counter()
    for _ in range(SAMPLE_SIZE):
        beam = random_design(rng, "jointed_beam") | {"rows": 1, "a_cross": "none"}
        wide, narrow = beam["head_side"]["width"], rng.choice([50, 60, 100])
        upright = check(beam | {"third": {"width": narrow}})
        beam["head_side"]["width"] = narrow
        beam["loads"]["M_Ed"] *= -1
        turned = check(beam | {"third": {"width": wide}})
        assert passes(upright) == passes(turned), beam
        assert upright.utilisation == pytest.approx(turned.utilisation), beam
        verdicts[upright.verdict] += 1
    assert min(verdicts["pass"], verdicts["fail"]) > SAMPLE_SIZE / 10


@pytest.mark.parametrize("a_cross", ["none", 20])
@pytest.mark.parametrize(
    ("approval", "screw", "f_ax_k", "plain_length"),
    [
        (SIHGA, {"product": "GoFix X+", "d": 8, "length": 330, "head": "Z"}, 11.1, 7.5),
        (UNIFIX, {"product": "WBS VG", "d": 8, "length": 300, "head": "cylinder", "thread_length": 290}, 11, 10),
    ],
)
def test_a_full_thread_holds_the_plank_under_a_narrow_head(approval, screw, f_ax_k, plain_length, a_cross):
    timber = {"material": "C24", "species": "spruce", "width": 160}
    result = check(
        {
            "approval": approval,
            "application": "jointed_beam",
            "service_class": 1,
            "load_duration": "medium",
            "screw": screw,
            "span": 5000,
            "support": "simple",
            "inclination": 45,
            "spacing": 120,
            "rows": 2,
            "a2": 40,
            "a_cross": a_cross,
            "a3_t": 150,
            "head_side": timber | {"thickness": 100},
            "point_side": timber | {"thickness": 200},
            "loads": {"M_Ed": "15 kNm", "V_Ed": "12 kN"},
        }
    )
    assert result.verdict == "pass"
    assert result["F_t_Rk"] == pytest.approx(f_ax_k * 8 * (100 * 2**0.5 - plain_length))
