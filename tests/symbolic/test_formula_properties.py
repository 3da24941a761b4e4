"""Seeded properties over every application: a formula is `check`, and sensitivities are its slopes."""

import math
import os
import random
from collections import Counter
from functools import cache

import numpy as np
import pytest
import sympy

import etarules
from etarules import InputError
from etarules.evaluation.gaps import SKIPPED, Gap
from etarules.evaluation.run import Run
from etarules.evaluation.sensitivity import sensitivities
from etarules.evaluation.verdict import key_of
from etarules.packs.library import open_library
from etarules.packs.values import check_bounds
from support import example_designs, program_of, varied_designs

# Raise these for a longer search after a change to an evaluator.
ROUNDS = int(os.environ.get("ETARULES_ROUNDS", "1"))
SEED = os.environ.get("ETARULES_SEED", "")

LIBRARY = open_library()
APPLICATIONS = sorted({name for approval in LIBRARY.of_kind("approval") for name in LIBRARY.applications(approval)})
pytestmark = pytest.mark.parametrize("application", APPLICATIONS)


@cache
def passing_example(application):
    examples = example_designs()[application]
    shuffled = random.Random(SEED).sample(examples, len(examples))
    return next(
        each for each in shuffled if (result := etarules.check(each)).verdict == "pass" and result.utilisation != 0
    )


def designs(application, count):
    """An example that passes under load, and variations of any."""
    return [passing_example(application), *varied_designs(application, ROUNDS * count, SEED)]


def checked(design, name):
    """What `check` gives for a quantity, a check or the utilisation; None where it refuses or withholds it."""
    try:
        run = etarules.check(design)._run
    except InputError:
        return None
    if name == "utilisation":
        return run.utilisation
    value = run.value(name)
    if type(value) is Gap or value is SKIPPED:
        return None
    return True if run.program.nodes[name].role == "table" else value


def plain(value):
    """What sympy gave, in the terms of `checked`."""
    if value is None or value is sympy.nan or value != value:
        return None
    if isinstance(value, bool) or value is sympy.true or value is sympy.false:
        return bool(value)
    return str(value) if isinstance(value, sympy.core.symbol.Str) else float(value)


def same(found, expected):
    if type(found) is float and type(expected) is float:
        return found == pytest.approx(expected, rel=1e-9, abs=1e-9)
    return found == expected


def random_value(node, own, borders, rng):
    """Mostly a likely value; else one on a border of the formula, or one that the input does not allow."""
    choice = rng.random()
    if choice < 0.25 and borders:
        return rng.choice(borders)
    if choice < 0.3:
        return rng.choice([0.0, -1.0, 500.0, own + 0.5])
    if choice < 0.55 or (node.catalogue and choice < 0.8):
        return own
    if node.unit.name == "deg":
        return rng.choice([0.0, 30.0, 45.0, 90.0, rng.uniform(0, 90), rng.uniform(-90, 180)])
    value = (own or rng.choice([-1000, 50, 1000])) * rng.choice([rng.uniform(0.7, 1.4), rng.uniform(0.1, 4)])
    return float(round(value)) if node.type == "integer" else value


def borders_of(formula, symbol):
    """The numbers that a symbol is compared with, without the tolerance."""
    tests = formula.expr.atoms(sympy.Rel)
    return sorted(
        {round(float(f"{float(test.rhs):.7g}"), 4) for test in tests if test.lhs == symbol and test.rhs.is_number}
    )


def value_at(function, formula, point):
    """Plain Python stops where a condition that does not matter divides by zero. The manual advises numpy there."""
    try:
        return function(*point.values())
    except ZeroDivisionError:
        with_numpy = sympy.lambdify(list(formula.symbols.values()), formula.expr, "numpy", docstring_limit=0)
        with np.errstate(all="ignore"):
            return with_numpy(*map(np.float64, point.values())).item()


def random_task(design, rng):
    """A name, and the numbers to keep and to leave out."""
    run = etarules.check(design)._run
    program = run.program
    reached = [name for name in run.trace.reached if name in program.quantities]
    kinds = [["utilisation"], program.results, [check.name for check in program.checks], reached]
    name = rng.choice(rng.choice([kind for kind in kinds if kind]))
    behind = run.trace.behind(*(check.name for check in program.checks) if name == "utilisation" else [name])
    numbers = [each for each in behind if each in program.quantities and type(run.value(each)) is float]
    numbers = [each for each in numbers if 0 < run.value(each) < math.inf or each in run.inputs]
    given = [each for each in numbers if each in run.inputs] or [n for n, v in run.inputs.items() if type(v) is float]
    chosen = [rng.choice(numbers if numbers and rng.random() < 0.15 else given) for _ in range(rng.randint(1, 3))]
    left_out = [each for each in chosen if each in run.inputs and rng.random() < 0.25]
    return name, [each for each in dict.fromkeys(chosen) if each not in left_out], left_out, run


def test_a_formula_gives_what_check_gives(application):
    rng, seen = random.Random(f"{application}{SEED}"), Counter()
    for whole in designs(application, 12 if application == "connection" else 3):
        name, keep, left_out, run = random_task(whole, rng)
        if not seen[False]:
            # The first design passes, so its utilisation or a main result surely has a value.
            name, left_out = "utilisation" if run.utilisation else run.program.results[0], []
            keep = [
                rng.choice([each for each, value in run.inputs.items() if type(value) is float and value < math.inf])
            ]
        nodes = run.program.nodes
        design = {key: value for key, value in whole.items() if key.removeprefix("given.") not in left_out}
        try:
            formula = etarules.formula(design, name, keep=keep)
        except InputError as error:
            is_excused = "too large" in str(error) or "is missing" in str(error)
            assert is_excused or checked(design, name) is None, (name, keep, design)
            continue
        assert set(keep) <= set(formula.symbols)
        assert formula.expr.free_symbols <= set(formula.symbols.values())
        has_words = formula.expr.has(sympy.core.symbol.Str)
        function = (
            None
            if has_words
            else sympy.lambdify(list(formula.symbols.values()), formula.expr, "math", use_imps=False, docstring_limit=0)
        )
        borders = {each: borders_of(formula, symbol) for each, symbol in formula.symbols.items()}
        own = {
            each: value if type(value := run.value(each)) is float and value < math.inf else 100.0 for each in borders
        }
        rest = {key: value for key, value in design.items() if key.removeprefix("given.") not in borders}
        for count in range(25):
            point = {each: random_value(nodes[each], own[each], borders[each], rng) for each in borders}
            point = point if count else own
            expected = checked(rest | {key_of(nodes[each]): value for each, value in point.items()}, name)
            found = [plain(value_at(function, formula, point))] if function else []
            # subs takes one symbol at a time, and is slow with several.
            if has_words or (count < 2 and len(point) == 1):
                found.append(plain(formula.expr.subs({formula.symbols[each]: value for each, value in point.items()})))
            assert all(same(each, expected) for each in found), (name, point, found, expected, design)
            seen[expected is None] += 1
        assert str(formula)
        assert formula.latex()
    assert seen[False]


def value_of(expr, known):
    return (
        expr.subs({symbol: known[symbol] for symbol in expr.free_symbols})
        if expr.has(sympy.Piecewise)
        else expr.xreplace(known)
    )


def test_the_steps_lead_to_the_value(application):
    rng, compared = random.Random(f"{application}{SEED}"), 0
    for design in designs(application, 1):
        result = etarules.check(design)
        program = program_of(design)
        key = rng.choice([key for key, value in design.items() if type(value) is float and key in result])
        name = "utilisation" if result.utilisation else next((each for each in program.results if each in result), None)
        try:
            formula = etarules.formula(design, name or "", keep=[key])
        except InputError:
            continue
        if len(formula.symbols) > 1:
            continue
        known = {formula.symbols[key]: sympy.Float(design[key])}
        for step in formula.steps:
            assert step.expr.free_symbols <= set(known), (step.name, key, design)
            known[step.symbol] = value_of(step.expr, known).evalf(17)
        assert same(plain(known[formula.steps[-1].symbol]), checked(design, name)), (key, design)
        assert all(value_of(condition.expr, known) for condition in formula.conditions)
        compared += 1
    assert compared


def test_sensitivities_are_the_finite_differences_on_each_side(application):
    compared, share = 0, 1e-6
    for design in designs(application, 1):
        result = etarules.check(design)
        for each in sensitivities(result._run):
            for side, direction in ((each.below, -1), (each.above, 1)):
                beside = moved(result._run, each.name, direction * share)
                if side.kind == "slope":
                    slope = math.log(beside / result.utilisation) / math.log1p(direction * share)
                    assert slope == pytest.approx(side.slope, rel=1e-3, abs=1e-4), (each, direction, design)
                    compared += bool(side.slope)
                elif side.kind == "step":
                    assert beside == pytest.approx(side.utilisation, rel=1e-2), (each, direction, design)
                else:
                    assert beside is None, (each, direction, design)
    assert compared or not any(check.role == "resistance" for check in program_of(design).checks)


def moved(run, name, share):
    """The utilisation with one input changed by a share; None if the design or one of its resistances is lost.

    It goes past the reading of a design, which would refuse a count that is not whole.
    """
    node, value = run.program.nodes[name], run.inputs[name] * (1 + share)
    try:
        check_bounds(node, value)
        other = Run(run.program, {**run.inputs, name: value}, run.design)
    except ValueError:
        return None
    is_lost = any(type(now) is Gap and type(was) is float for now, was in zip(other.checks, run.checks, strict=True))
    return None if is_lost else other.utilisation
