"""Seeded properties over the shipped examples of every application, and variations of them."""

import math
import random
from functools import cache

import pytest
import sympy

import etarules
from etarules import InputError
from etarules.evaluation.explanation import taken_expression
from etarules.evaluation.gaps import Gap
from etarules.evaluation.interpreter import Interpreter, Step
from etarules.formulas.grammar import parse
from etarules.formulas.printing import formula_text
from etarules.packs.definitions import ParsedFormula
from support import example_designs, program_of, varied_designs

pytestmark = pytest.mark.parametrize("application", sorted(example_designs()))


@cache
def designs(application):
    return varied_designs(application, 150 if application == "connection" else 30)


def outcome(design):
    try:
        return etarules.check(design)
    except InputError:
        return None


def comparable(value):
    return value.causes if type(value) is Gap else value


def test_the_fast_path_agrees_with_the_interpreter(application):
    for design in designs(application):
        run = etarules.check(design)._run
        reference = Interpreter(run.program, run.inputs)
        for name, node in run.program.nodes.items():
            if node.is_quantity or not node.hidden:
                assert comparable(run.value(name)) == comparable(reference.value(name)), (name, design)


def test_each_printed_formula_reads_back_to_its_value(application):
    compared = 0
    for design in designs(application)[:20]:
        trace = etarules.check(design)._run.trace
        for step in [trace.step(name) for name in trace.reached]:
            expr = taken_expression(step.node, step)
            if expr is None or type(step.value) is not float or not 0 < abs(step.value) < math.inf:
                continue
            for text in (formula_text(expr), trace.with_numbers(step.node, expr, 17)):
                again = trace._formula(ParsedFormula(parse(text), step.node.rule.place), Step(node=step.node))
                assert again == pytest.approx(step.value, rel=1e-9), text
                compared += 1
    assert compared


# Optional inputs, each with the notes of which one must then say what is unchecked. Published cases leave them out.
SHEET_NOT_CHECKED = ("steel_plate", "panel_distances", "plywood_distances")
OPTIONAL = {
    "width": ("width_unknown", "width_not_checked", "edge_denied", *SHEET_NOT_CHECKED),
    "w_suction_k": ("wind_suction",),
    "suction_screw_spacing": ("wind_suction",),
    **dict.fromkeys(["per_row", "a1", "a2", "a3_t", "a3_c", "a4_t", "a4_c"], SHEET_NOT_CHECKED),
}
# These checks only find that an input contradicts another one. Without it, the other one decides.
CONTRADICTIONS = {
    "species": ("species_fits", "hardwood_species_fits", "species_suits_class"),
    "cutter": ("thread_listed",),
}


def says_what_is_unchecked(result, key):
    part, _, name = key.rpartition(".")
    noted = {note.name for note in result.notes}
    return any(noted & {note, f"{part}.{note}"} for note in OPTIONAL.get(name, ()))


def only_contradicted(result, key):
    unmet = {check.name.rpartition(".")[2] for check in result.checks if check.status in ("fail", "not_covered")}
    return bool(unmet & set(CONTRADICTIONS.get(key.rpartition(".")[2], ())))


def test_leaving_out_an_input_without_a_default_never_makes_a_pass(application):
    tried = 0
    for design in designs(application):
        whole = etarules.check(design)
        if whole.verdict == "pass":
            continue
        for key, node in program_of(design).inputs.items():
            # A derived value that the design sets, and a catalogue's only option, have the rules' value as default.
            if key not in design or node.role != "input" or node.default is not None or node.default_from:
                continue
            result = outcome({name: value for name, value in design.items() if name != key})
            inferred = result and node.catalogue and result.explain(key).origin == "inferred"
            if result is not None and result.verdict == "pass":
                assert inferred or says_what_is_unchecked(result, key) or only_contradicted(whole, key), (key, design)
            tried += 1
    assert tried


def test_more_load_never_lowers_the_utilisation(application):
    rng, compared = random.Random(application), 0
    for design in designs(application):
        loads = [key for key, value in design.items() if key.startswith("loads.") and isinstance(value, float)]
        loads = [key for key in loads if program_of(design).inputs[key].unit.dimension[0] == 1]
        factor = rng.uniform(1.01, 3)
        # Where loads act against each other, as weight and suction do, only all of them together must add up.
        for scaled in [loads, *([[key] for key in loads] if application == "connection" else [])]:
            before, after = etarules.check(design), outcome(design | {key: design[key] * factor for key in scaled})
            if after and before.utilisation is not None and after.utilisation is not None:
                assert after.utilisation >= before.utilisation * (1 - 1e-9), (scaled, design)
                assert before.verdict == "pass" or after.verdict != "pass", (scaled, design)
                compared += 1
    assert compared or application == "screw_gluing"


def test_a_saved_result_recomputes_to_itself(application):
    for design in designs(application)[:8]:
        assert etarules.check(etarules.check(design).to_dict()).changes == [], design


def test_an_expression_gives_the_value(application):
    rng, compared = random.Random(application), 0
    for design in example_designs()[application]:
        result = etarules.check(design)
        names = [name for name in program_of(design).results if name in result and type(result[name]) is float]
        sizes = [key for key, value in design.items() if isinstance(value, float) and key in result]
        if names and compared < 2:
            key = rng.choice(sizes)
            value = result.expression(names[0], keep=[key]).subs(sympy.Symbol(key), design[key])
            assert float(value) == pytest.approx(result[names[0]], rel=1e-9), (key, design)
            compared += 1
    assert compared
