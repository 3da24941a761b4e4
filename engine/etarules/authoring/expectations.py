"""Running an example, and holding its result against what it expects."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from etarules.authoring.examples import Example
from etarules.errors import InputError, Problem, shorten, suggestion
from etarules.evaluation.design import choose_program, read_inputs
from etarules.evaluation.findings import gap_text, notes
from etarules.evaluation.gaps import SKIPPED, Gap
from etarules.evaluation.interpreter import Interpreter
from etarules.evaluation.run import Run, run_design
from etarules.evaluation.user_figures import user_figures
from etarules.evaluation.verdict import reason, status
from etarules.files.yaml_tree import key_place
from etarules.formulas.numbers import format_value, read_quantity
from etarules.formulas.units import NO_UNIT
from etarules.packs.library import Library
from etarules.packs.program import Node, Program

# The headings of `expect` under which names stand.
_NAMED_IN_RESULT = ("values", "at_most", "modes", "withheld", "checks")


@dataclass
class ExampleResult:
    """`failures` are all that differs from what the example expects.

    A refused design has no `run`; `impossible` are the `possible` tests that it breaks.
    """

    example: Example
    run: Run | None = None
    failures: list[Problem] = field(default_factory=list)
    impossible: list[Node] = field(default_factory=list)


def run_example(example: Example, library: Library) -> ExampleResult:
    try:
        run = run_design(example.own_design, library)
    except InputError as error:
        impossible = _broken_possible_tests(example, library)
        return ExampleResult(example, None, list(_refusal_failures(example, error, impossible)), impossible)
    if example.expects_refusal:
        heading = "error" if "error" in example.expect else "impossible"
        cause = f"expected the design to be refused, got the verdict {run.verdict}"
        return ExampleResult(example, run, [example.problem(cause, key_place(example.expect, heading))])
    failures = [*expectation_faults(example, run.program), *_verdict_failures(example, run)]
    return ExampleResult(example, run, [*failures, *_named_failures(example, run)])


def _broken_possible_tests(example: Example, library: Library) -> list[Node]:
    try:
        program = choose_program(example.own_design, library)
        interpreters = [Interpreter(program, read_inputs(case, program)) for case in example.own_design.case_designs()]
        tests = program.of_role("possible")
        return [node for node in tests if any(each.value(node.name) is False for each in interpreters)]
    except (InputError, RecursionError):
        # The design was refused before any such test was made.
        return []


def _refusal_failures(example: Example, error: InputError, impossible: list[Node]) -> Iterator[Problem]:
    words = example.expect.get("error")
    # The file's name is no part of what is expected.
    has_words = words is None or any(words in f"{problem.key}: {problem.message}" for problem in error.problems)
    broken = [node.name for node in impossible]
    unbroken = [name for name in example.expect.get("impossible", ()) if name not in broken]
    if unbroken and broken:
        yield example.problem(f"impossible: expected {', '.join(unbroken)}, got {', '.join(broken)}", unbroken[0].place)
    elif unbroken or not has_words or not example.expects_refusal:
        for problem in error.problems:
            text = f"{problem.key}: {problem.message}" if problem.key else problem.message
            yield example.problem(text, problem.place)


def _nameable(program: Program, heading: str) -> dict[str, Node]:
    """The nodes that may be named under a heading of `expect`."""
    if heading == "warnings":
        figures = user_figures(program, program.quantities)
        return {node.name: node for node in (*program.of_role("warning"), *program.small_load_tests, *figures)}
    if heading == "impossible":
        return {node.name: node for node in program.of_role("possible")}
    checks = {node.name: node for node in program.checks}
    return checks if heading == "checks" else {**program.quantities, **checks}


def expectation_faults(example: Example, program: Program) -> Iterator[Problem]:
    """Unknown names, and figures that cannot be read in their quantity's unit."""
    for heading in (*_NAMED_IN_RESULT, "impossible", "warnings"):
        known = _nameable(program, heading) if heading in example.expect else {}
        for name in example.expect.get(heading, ()):
            if name not in known:
                yield example.problem(f"{heading}: unknown name '{shorten(name)}'{suggestion(name, known)}", name.place)
            elif heading in ("values", "at_most") and known[name].is_numeric:
                try:
                    _figure(known[name], example.expect[heading][name])
                except ValueError as error:
                    yield example.problem(f"{name}: {error}", name.place)


def _figure(node: Node, text: str) -> float:
    """The value of a resistance check is its utilisation, whatever the unit of its sides."""
    if text == "none":
        return math.inf
    return read_quantity(text, node.unit if node.is_quantity else NO_UNIT, ".")


def _close(value: float | None, wanted: float, tolerance: float) -> bool:
    return value is not None and math.isclose(value, wanted, rel_tol=tolerance, abs_tol=1e-9)


def _agrees(node: Node, value: Any, wanted: str, tolerance: float, *, may_be_lower: bool = False) -> bool:
    if type(value) is not float:
        return format_value(value, NO_UNIT) == wanted
    try:
        figure = _figure(node, wanted)
    except ValueError:
        # It is reported as a fault of the expectation.
        return True
    return _close(value, figure, tolerance) or (may_be_lower and value < figure)


def _verdict_failures(example: Example, run: Run) -> Iterator[Problem]:
    """The verdict, the utilisation and the warnings."""
    expect = example.expect
    if expect.get("verdict", run.verdict) != run.verdict:
        why = reason(run.program, run.checks)
        cause = f"verdict: expected {expect['verdict']}, got {run.verdict}"
        yield example.problem(f"{cause} ({why})" if why else cause, expect["verdict"].place)
    if "utilisation" in expect and not _close(run.utilisation, float(expect["utilisation"]), example.tolerance):
        found = "none" if run.utilisation is None else format_value(run.utilisation, NO_UNIT, 6)
        cause = f"utilisation: expected {expect['utilisation']}, got {found}"
        yield example.problem(cause, expect["utilisation"].place)
    if "warnings" in expect:
        raised = sorted(note.name or "" for note in notes(run) if note.kind == "warning")
        if raised != sorted(expect["warnings"]):
            cause = f"warnings: expected {', '.join(expect['warnings']) or 'none'}, got {', '.join(raised) or 'none'}"
            yield example.problem(cause, key_place(expect, "warnings"))


def _named_failures(example: Example, run: Run) -> Iterator[Problem]:
    """The values, modes and checks. Unknown names are faults of the expectation."""
    for heading in (heading for heading in _NAMED_IN_RESULT if heading in example.expect):
        known = _nameable(run.program, heading)
        for name in (name for name in example.expect[heading] if name in known):
            if mismatch := _mismatch(example, run, heading, known[name]):
                yield example.problem(f"{name}: {mismatch}{_why_no_value(run, name)}", name.place)


def _mismatch(example: Example, run: Run, heading: str, node: Node) -> str | None:
    """What was expected of one name and what came instead, or None if they agree."""
    value = run.trace.value(node.name)
    has_value = type(value) is not Gap and value is not SKIPPED
    found = format_value(value, node.unit if node.is_quantity else NO_UNIT, 6) if has_value else "no value"
    wanted = "no value" if heading == "withheld" else example.expect[heading][node.name]
    if heading == "withheld":
        holds = type(value) is Gap
    elif heading == "values":
        holds = has_value and _agrees(node, value, wanted, example.tolerance)
    elif heading == "at_most":
        holds = not has_value or _agrees(node, value, wanted, example.tolerance, may_be_lower=True)
        wanted = f"at most {wanted}"
    else:
        found = status(node, value) if heading == "checks" else run.trace.mode(node.name) or "no mode"
        holds = found == wanted
    return None if holds else f"expected {wanted}, got {found}"


def _why_no_value(run: Run, name: str) -> str:
    value = run.trace.value(name)
    if value is SKIPPED:
        return " (the check does not apply)"
    return f" ({gap_text(run.trace, value)})" if type(value) is Gap else ""
