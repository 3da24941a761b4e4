"""`etarules test`: what it accepts, and what it names as failed or not reached."""

import pytest

from stool import marked, planted

VALUES = "values: {R: 2280}"


def places(problems):
    return [(problem["file"], problem["line"]) for problem in problems]


@pytest.mark.parametrize(
    "claim",
    [
        VALUES,
        "values: {R: 2.281 kN, wood: oak, holds: 0.4386}",
        "utilisation: 0.4386",
        "checks: {holds: pass}",
    ],
)
def test_a_true_claim_passes(cli, tmp_path, claim):
    outcome = cli("test", planted(tmp_path, (VALUES, claim)), "--json")
    assert (outcome.code, outcome.json["passed"], outcome.json["unreached"]) == (0, 1, [])


@pytest.mark.parametrize(
    ("claim", "words"),
    [
        ("values: {R: 2283}", "expected 2283, got 2280 N"),
        ("values: {R: 2280 mm}", "does not fit"),
        ("values: {R: none}", "expected none"),
        ("values: {wood: ash}", "got oak"),
        ("values: {Rk: 1}", "unknown name"),
        ("utilisation: 0.5", "got 0.438596"),
        ("checks: {holds: fail}", "got pass"),
        ("modes: {R: legs}", "got no mode"),
        ("withheld: [R]", "expected no value"),
    ],
)
def test_a_false_claim_fails_at_its_line(cli, tmp_path, claim, words):
    outcome = cli("test", planted(tmp_path, (VALUES, f"{claim} #!")), "--json")
    assert (outcome.code, places(outcome.json["failures"])) == (1, marked(tmp_path, "#!"))
    assert words in outcome.json["failures"][0]["message"]


@pytest.mark.parametrize(
    ("load", "error", "failed"), [("-1", "greater than 0", 0), ("-1", "yaml", 1), ("1", "load", 1)]
)
def test_an_expected_error_must_be_in_the_message(cli, tmp_path, load, error, failed):
    planted(tmp_path, ("1 kN", load), (f"verdict: pass\n      {VALUES}", f"error: {error}"))
    assert cli("test", tmp_path, "--json").json["failed"] == failed


def test_an_error_cannot_stand_beside_other_claims(cli, tmp_path):
    assert "'error' alone" in cli("test", planted(tmp_path, (VALUES, "error: load"))).err


@pytest.mark.parametrize(
    "changes",
    [
        [("back.d: 10", "back.d: 8"), ("2280", "2560"), ("value: 0.5}", "value: 0.5} #!")],
        [("  leg:\n    d:", "    crowded: {note: Crowded, when: guests > 2} #!\n  leg:\n    d:")],
        [("unit: kN}", "unit: N}"), (" 4]", " 4000]"), (" 5]", " 5 * load] #!"), (" 3]", " 3000]")],
    ],
    ids=["case", "note", "formula in a cell"],
)
def test_what_no_example_reaches_is_named(cli, tmp_path, changes):
    outcome = cli("test", planted(tmp_path, *changes), "--json")
    assert (outcome.code, outcome.json["failed"]) == (1, 0)
    assert places(outcome.json["unreached"]) == marked(tmp_path, "#!")


def test_interpolation_is_no_formula_to_reach(cli, tmp_path):
    rows = ("6..8", "6"), ("8<..12, 5]", "8, 5]\n      - [oak, 12, 6]"), ("6..12", "6")
    assert cli("test", planted(tmp_path, ("front.d: range", "front.d: linear"), *rows)).code == 0


def test_a_pack_without_examples_does_not_pass(cli, tmp_path):
    (planted(tmp_path) / "examples.yaml").unlink()
    assert cli("test", tmp_path).code == 1


def test_each_issue_runs_its_examples_under_its_own_rules(cli, tmp_path):
    planted(tmp_path / "old")
    planted(tmp_path / "new", ("2020-01-01", "2021-01-01"), ("f: 20", "f: 10"), ("2280", "1140"))
    outcome = cli("test", tmp_path, "--json")
    assert (outcome.code, outcome.json["passed"]) == (0, 2)


def test_a_pack_that_does_not_load_cannot_be_tested(cli, tmp_path):
    outcome = cli("test", planted(tmp_path, ("/ guests", "/ guest")))
    assert outcome.code == 2
    assert "rules.yaml:10" in outcome.err
