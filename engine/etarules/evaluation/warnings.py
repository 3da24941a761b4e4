"""Warnings: those that rules state, loads whose unit was most likely forgotten, and passes by a user's figures."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Any, NamedTuple

from etarules.errors import InputError
from etarules.evaluation.case_warnings import case_warnings, replaced_loads, replaced_loads_warning
from etarules.evaluation.design import GIVEN, Design
from etarules.evaluation.gaps import Cause, Gap
from etarules.evaluation.load_cases import texts_by_case
from etarules.evaluation.run import GoverningRun, Run
from etarules.evaluation.user_figures import figures_behind_pass, user_figures_text
from etarules.evaluation.verdict import in_order, key_of
from etarules.formulas.numbers import exact_number, split_quantity
from etarules.packs.program import Node, Program


class RaisedWarning(NamedTuple):
    """`node` is the rule that warns, or what is warned of. `figures` are the user's own that a pass depends on."""

    node: Node
    text: str
    figures: tuple[Node, ...] = ()


def undecided_text(program: Program, node: Node, causes: Iterable[Cause]) -> str | None:
    """The text of a warning whose condition has no value, for a design that passes.

    Leaving out an input must not hide a warning. There is none only if its subject does not exist in this design.
    """
    causes = in_order(program, causes)
    if any(cause.kind == "not_covered" for cause in causes):
        return None
    missing = dict.fromkeys(key_of(program.nodes[cause.node]) for cause in causes if cause.kind == "missing")
    without = f" without {', '.join(missing)}" if missing else ""
    return f"{program.label(node)} (this cannot be ruled out{without})"


def rule_warnings(run: Run) -> list[RaisedWarning]:
    found = []
    for node in run.program.of_role("warning"):
        state, text = run.value(node.name), None
        if state is True:
            text = run.program.label(node)
        elif type(state) is Gap and run.verdict == "pass":
            text = undecided_text(run.program, node, state.causes)
        if text:
            found.append(RaisedWarning(node, text))
    return found


def small_loads(run: Run) -> list[Node]:
    """The loads that are not zero, but so small that a larger unit was surely meant if they were given without one."""
    tests = run.program.small_load_tests
    return [load for load, test in tests.items() if load.name in run.inputs and run.value(test.name) is True]


def _bare_number(raw: Any) -> float | None:
    if not isinstance(raw, str):
        return float(raw)
    with suppress(ValueError):
        number, unit = split_quantity(raw, ".")
        return None if unit else number
    return None


def keys_without_unit(design: Design, program: Program) -> dict[str, float]:
    """The loads that a design gives as bare numbers, with those numbers."""
    found = {}
    for load in program.small_load_tests:
        for key in (load.name, GIVEN + load.name):
            if key in design.entries and key not in design.in_base_units:
                with suppress(TypeError, ValueError):
                    if (number := _bare_number(design.entries[key])) is not None:
                        found[load.name] = number
    return found


def small_load_text(load: Node, value: float | None = None) -> str:
    """Without a value, the text suits all rows of a table."""
    assert load.likely_unit is not None
    read, likely = load.unit.name, load.likely_unit.name
    if value is None:
        return (
            f"{load.name} has no unit, so it is read in {read}, and it is very small. Is {likely} meant? State the unit"
        )
    figure = exact_number(value)
    return (
        f"{load.name} has no unit, so it is read as {figure} {read}, which is very small. "
        f"Write '{figure} {likely}' if that is meant, or else '{figure} {read}'"
    )


def _own_loads_would_not_pass(run: GoverningRun) -> bool:
    with suppress(InputError):
        return Run(run.program, run.common, run.whole.without_cases()).verdict in ("fail", "not_covered")
    return False


def warnings_between_cases(run: GoverningRun) -> list[RaisedWarning]:
    """The warnings that no load case has by itself."""
    inputs = {name: case.inputs for name, case in run.load_cases.items()}
    found = [RaisedWarning(*each) for each in case_warnings(run.whole, run.program, inputs)]
    replaced = replaced_loads(run.whole, run.program)
    if replaced and run.verdict == "pass" and _own_loads_would_not_pass(run):
        found.append(RaisedWarning(replaced[0], replaced_loads_warning(replaced)))
    return found


def _warnings_of_all_cases(run: GoverningRun) -> list[RaisedWarning]:
    raised = {name: warnings_of(case) for name, case in run.load_cases.items()}
    nodes = {each.text: each.node for own in raised.values() for each in own}
    shown = texts_by_case({name: [each.text for each in own] for name, own in raised.items()})
    return [*warnings_between_cases(run), *(RaisedWarning(nodes[text], shown[text]) for text in shown)]


def warnings_of(run: Run) -> list[RaisedWarning]:
    """All warnings of a run, in any of its load cases. This needs no trace, so it is cheap."""
    if isinstance(run, GoverningRun):
        return _warnings_of_all_cases(run)
    small = small_loads(run)
    bare = keys_without_unit(run.design, run.program) if small else {}
    # A search may have put another value in place of the one that the design gives.
    as_written = [load for load in small if bare.get(load.name) == run.inputs[load.name]]
    found = [RaisedWarning(load, small_load_text(load, bare[load.name])) for load in as_written]
    if figures := figures_behind_pass(run):
        found.append(RaisedWarning(figures[0], user_figures_text(figures), tuple(figures)))
    return [*found, *rule_warnings(run)]
