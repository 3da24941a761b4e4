"""The ranges of one input in which a design passes, and what ends each."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import Any

from etarules.errors import InputError
from etarules.evaluation.design import Design, choose_program, node_for
from etarules.evaluation.load_cases import LOAD_CASES, cases_text
from etarules.evaluation.run import Run
from etarules.evaluation.verdict import key_of, reason, status
from etarules.evaluation.warnings import warnings_of
from etarules.formulas.numbers import format_value
from etarules.formulas.units import Unit
from etarules.packs.definitions import Value
from etarules.packs.library import Library
from etarules.search.basis import Basis
from etarules.search.closed_form import nearest_root
from etarules.search.scan import SMALLEST, Scan, without_minus_zero

# The scan finds an end only within the tolerance of comparisons. These say what still counts as the same end.
_SAME_SHARE, _NEARLY_ZERO = 2e-8, 1e-9


@dataclass(frozen=True)
class End:
    """One end of a range. A full check passes at `value`; just beyond it, `check` does not, for this `reason`.

    `check` is None where the input's own bounds or an impossible geometry end the range. `equation` is the one that
    sympy solved for `value`, or None if it was found numerically. `load_case` is the one in which `check` is not met.
    """

    value: Value
    check: str | None = None
    reason: str = ""
    equation: str | None = None
    load_case: str | None = None


@dataclass(frozen=True)
class Range:
    """An end that is None was not found: the design passes as far as the scan goes."""

    low: End | None
    high: End | None


@dataclass(frozen=True)
class PassingRanges:
    """The ranges in which a design passes, in base units. If there are none, `reason` says what stands in the way.

    `warnings` are those of the design at the ranges' ends, and at its own value if that passes.
    """

    name: str
    title: str
    unit: str
    ranges: tuple[Range, ...]
    reason: str
    warnings: tuple[str, ...]
    _display: Unit = field(repr=False)
    # The names of the load cases, which all pass in the ranges.
    load_cases: tuple[str, ...] = ()


def passing_ranges(design: Design, library: Library, key: str) -> PassingRanges:
    """Raises InputError if the design cannot be used, or is impossible at every value of the input `key`."""
    program = choose_program(design, library)
    if not program.inputs:
        raise InputError(design.problem("application", "is not covered by this approval"))
    only_in, own_key = design.case_key(key) if key.startswith(f"{LOAD_CASES}.") else (None, key)
    try:
        node = node_for(program, own_key)
    except ValueError as error:
        raise InputError(f"{key}: {error}") from None
    if only_in is None:
        design.refuse_if_set_by_cases(key, "solve for")
    scan = Scan(Basis(design, program), node, only_in)
    ranges = _numeric_ranges(scan) if node.is_numeric else _passing_options(scan)
    if ranges:
        obstacle, reported = "", _reported_values(scan, ranges)
    else:
        value, run = _closest(scan)
        case = "" if run.design.load_case is None else f", in {cases_text([run.design.load_case])}"
        obstacle = f"closest at {format_value(value, node.display)}{case}: {reason(program, run.checks)}"
        reported = [value]
    title, warnings, cases = program.label(node), _warnings(scan, reported), tuple(design.load_cases)
    return PassingRanges(key, title, node.unit.name, tuple(ranges), obstacle, warnings, node.display, cases)


def _passing_options(scan: Scan) -> list[Range]:
    options: tuple[Value, ...] = (False, True) if scan.node.type == "boolean" else scan.node.options
    return [Range(End(option), End(option)) for option in options if scan.at(option).passes]


def _numeric_ranges(scan: Scan) -> list[Range]:
    values = scan.cover_range()
    below = {high: low for low, high in pairwise(values)}
    above = dict(pairwise(values))
    found = []
    for passes, group in groupby(values, key=lambda value: scan.at(value).passes):
        if passes:
            stretch = list(group)
            low, high = stretch[0], stretch[-1]
            found.append(Range(_end(scan, low, below.get(low)), _end(scan, high, above.get(high))))
    return found


def _end(scan: Scan, inside: float, outside: float | None) -> End | None:
    """The end of a range whose last value is `inside`, where `outside` is the nearest value that does not pass."""
    node, program = scan.node, scan.basis.program
    if outside is None:
        is_at_bound = inside in (node.minimum, node.maximum) or (node.type == "integer" and inside == 1)
        return End(inside, reason="the input allows nothing beyond") if is_at_bound else None
    beyond = scan.at(outside)
    if beyond.run is None:
        end = End(inside, reason=beyond.refusal)
    else:
        states = zip(program.checks, beyond.run.checks, strict=True)
        check = next(each.name for each, value in states if status(each, value) == beyond.run.verdict)
        end = End(inside, check, reason(program, beyond.run.checks), load_case=beyond.run.design.load_case)
    if node.type == "integer":
        return end
    return _exact_end(scan, end, inside) or replace(end, value=_rounded_end(scan, inside, outside))


def _exact_end(scan: Scan, end: End, inside: float) -> End | None:
    """The end at the root of its check's equation, if there is one and the design passes there."""
    if end.check is None:
        return None
    name = scan.node.name
    case = next(each for each in scan.basis.cases if each.design.load_case == end.load_case)
    root = nearest_root(case.program, {**case.inputs, name: inside}, name, end.check)
    if root is None or not math.isclose(root.value, inside, rel_tol=_SAME_SHARE, abs_tol=_NEARLY_ZERO):
        return None
    if not scan.at(root.value).passes:
        return None
    return replace(end, value=without_minus_zero(root.value), equation=root.equation)


def _rounded_end(scan: Scan, inside: float, outside: float) -> float:
    """The roundest number that is the same end as `inside`, and passes."""
    inward = math.copysign(1.0, inside - outside)
    if abs(inside) < _NEARLY_ZERO:
        proposals = [0.0, inward * SMALLEST]
    else:
        rounded = (float(f"{inside:.{digits}g}") for digits in range(1, 10))
        proposals = [value for value in rounded if math.isclose(value, inside, rel_tol=_SAME_SHARE)]
        proposals.append(inside + inward * abs(inside) * _SAME_SHARE / 2)
    return next((value for value in proposals if scan.at(value).passes), inside)


def _closest(scan: Scan) -> tuple[Value, Run]:
    """The value at which a design that never passes comes closest."""
    runs = {value: trial.run for value, trial in scan.trials.items() if trial.run}
    if not runs and scan.own_value is not None:
        raise InputError(scan.at(scan.own_value).refusal)
    if not runs:
        raise InputError(f"{key_of(scan.node)}: no value is possible")

    def distance(value: Value) -> tuple[Any, ...]:
        unmet = [scan.at(value).state.count(status) for status in ("not_covered", "fail", "incomplete")]
        overload = max(runs[value].utilisation or 0.0, 1.0)
        # Among equals, the design's own value is the most telling, and then a round one.
        return *unmet, overload, value != scan.own_value, len(str(value))

    closest = min(runs, key=distance)
    return closest, runs[closest]


def _reported_values(scan: Scan, ranges: list[Range]) -> list[Value]:
    """The design's own value if it passes, and the ends of the ranges; without any of these, one value inside."""
    ends = (end.value for each in ranges for end in (each.low, each.high) if end)
    # An end that only says "above zero" is no value that anybody builds with.
    values = [value for value in ends if value not in (SMALLEST, -SMALLEST)]
    if scan.own_value is not None and scan.at(scan.own_value).passes:
        values.insert(0, scan.own_value)
    return values or [next(value for value, trial in scan.trials.items() if trial.passes)]


def _warnings(scan: Scan, values: list[Value]) -> tuple[str, ...]:
    """Each warning that the design has at any of these values. One that it has only at some of them names those."""
    raised_at: dict[str, list[Value]] = {}
    values = list(dict.fromkeys(values))
    for value in values:
        for warning in warnings_of(scan.basis.run({scan.node.name: value}, scan.only_in)):
            # Whether the design wrote a unit for the very input that is solved for has no bearing on the answer.
            # In the load cases that stay as they are, it has.
            if warning.figures or warning.node is not scan.node or scan.only_in is not None:
                raised_at.setdefault(warning.text, []).append(value)
    texts = []
    for text, where in raised_at.items():
        shown = ", ".join(format_value(value, scan.node.display) for value in where)
        texts.append(text if where == values else f"At {shown}: {text}")
    return tuple(texts)
