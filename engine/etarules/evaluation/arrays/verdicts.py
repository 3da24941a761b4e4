"""Checks many rows, chunk by chunk, and sorts them by the pattern of their checks' states."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from functools import reduce
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from etarules.evaluation.arrays.codes import ABSENT, FALLBACK
from etarules.evaluation.arrays.evaluator import NO_RATIO, ArrayEvaluator
from etarules.evaluation.arrays.findings import BROKEN, NOT_APPLIED, Finding, Findings
from etarules.evaluation.arrays.operations import at_least
from etarules.evaluation.arrays.plan import Plan
from etarules.evaluation.arrays.vectors import (
    GAP_TYPE,
    Array,
    GapNumbers,
    Kinds,
    Mask,
    Vector,
    both,
    distinct,
    either,
    is_array,
    negated,
    pick,
    settled,
    split,
)
from etarules.evaluation.gaps import Gap
from etarules.evaluation.run import Run
from etarules.evaluation.verdict import reason
from etarules.evaluation.warnings import rule_warnings, small_loads, undecided_text
from etarules.packs.program import Program

# Large enough to spread Python's cost per operation, small enough to keep the arrays near the processor.
CHUNK_ROWS = 200_000
_FIRST_CHUNK_ROWS = 16_384
_MOST_REMEMBERED = 100_000


# The marked rows, by a node's index and a text.
Marks = dict[tuple[int, str], Array]


def by_text(marks: Marks) -> dict[str, Array]:
    """The marks in the order of the rules, so that no other row changes the order of a row's warnings."""
    return {text: marks[index, text] for index, text in sorted(marks)}


class CheckedRows(NamedTuple):
    """`numbers` gives each row's place in `findings`. A number without a value is NaN, and any other result None.

    `impossible` holds, for rows with impossible input, all that their message depends on.
    `warnings` marks the rows that have each warning's text. `small_loads` marks, by a load's name, the rows in which
    it is too small to be meant without a unit. Both hold only what some row has.
    """

    numbers: Array
    findings: list[Finding]
    utilisation: Array
    results: dict[str, Array]
    impossible: dict[int, tuple[Any, ...]]
    warnings: Marks
    small_loads: Marks

    @property
    def passes(self) -> Array:
        return np.array([finding.verdict == "pass" for finding in self.findings]).take(self.numbers)

    def mark(self, marks: Marks, key: tuple[int, str], rows: int | slice, mask: Mask = True) -> None:
        """Marks rows in `warnings` or `small_loads`."""
        if mask is not False:
            if key not in marks:
                marks[key] = np.zeros(len(self.numbers), bool)
            marks[key][rows] |= mask

    def record(self, row: int, run: Run) -> None:
        """Takes a row that the arrays left open from the single-design path."""
        self.numbers[row] = len(self.findings)
        self.findings.append(Finding(run.verdict, run.governing, reason(run.program, run.checks)))
        self.utilisation[row] = run.utilisation
        for name, value in zip(run.program.results, run.results, strict=True):
            self.results[name][row] = None if type(value) is Gap else value
        for marked in (*self.warnings.values(), *self.small_loads.values()):
            marked[row] = False
        for warning in rule_warnings(run):
            self.mark(self.warnings, (warning.node.index, warning.text), row)
        for load in small_loads(run):
            self.mark(self.small_loads, (load.index, load.name), row)


class _State(NamedTuple):
    """A check in many rows. No row is in more than one of the three."""

    broken: Mask
    skipped: Mask
    gaps: GapNumbers


class Judge:
    """Checks rows under one program. The inputs' words must be numbered by `plan.codes`."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.findings = [Finding(None)]
        self._known: dict[bytes, int] = {}
        self._finder = Findings(plan.program, plan.codes)

    def run(self, inputs: Mapping[str, Vector], count: int) -> CheckedRows:
        nodes, names = self.plan.program.nodes, self.plan.program.results
        results = {name: np.empty(count, float if nodes[name].is_numeric else object) for name in names}
        checked = CheckedRows(np.zeros(count, np.intp), self.findings, np.empty(count), results, {}, {}, {})
        # A chunk frees its values early only if one before it has shown how often they are read.
        first = _FIRST_CHUNK_ROWS if not self.plan.reads and count > 4 * _FIRST_CHUNK_ROWS else 0
        for start, stop in pairwise(sorted({0, *range(first, count, CHUNK_ROWS), count})):
            rows = slice(start, stop)
            chunk = ArrayEvaluator(
                self.plan, {name: vector.rows(rows) for name, vector in inputs.items()}, stop - start
            )
            try:
                with np.errstate(all="call", under="ignore", call=self.plan.alarm):
                    self._judge(chunk, checked, rows)
            except RecursionError:
                checked.numbers[rows] = 0
            chunk.release()
        # The caller may add findings of its own, which the next run must not see.
        return checked._replace(findings=list(self.findings))

    @property
    def size(self) -> int:
        """How much is remembered from the rows so far."""
        plan = self.plan
        looked_up = sum(len(lookup.known) for lookup in plan.lookups.values())
        return len(self._known) + looked_up + len(plan.codes.words) + 10 * len(plan.codes.causes)

    def _judge(self, chunk: ArrayEvaluator, checked: CheckedRows, rows: slice) -> None:
        program, codes = self.plan.program, self.plan.codes
        undecided = self._possible(chunk, checked, rows)
        faulty: Mask = False
        for name, column in checked.results.items():
            vector = chunk.value(name)
            undecided = either(undecided, settled(vector.gaps == FALLBACK))
            faulty = either(faulty, settled(codes.of_kinds(vector.gaps, "error") != 0))
            self._store(vector, program.nodes[name].type, column[rows])
        states, highest, most_utilised = self._states(chunk)
        kinds, patterns = _patterns(states, [most_utilised, faulty, undecided])
        places = [self._known[key] if key in self._known else self._learn(key) for key in patterns]
        checked.numbers[rows] = kinds.spread(np.array(places))
        rated = np.array([self.findings[place].verdict != "not_covered" for place in places])
        highest[(highest == NO_RATIO) | ~kinds.spread(rated)] = np.nan
        checked.utilisation[rows] = highest
        self._warn(chunk, checked, rows)

    def _states(self, chunk: ArrayEvaluator) -> tuple[list[_State], Array, Array]:
        """The state of each check, the highest utilisation, and the place of the check that has it."""
        program = self.plan.program
        states, highest, most_utilised = [], np.full(chunk.count, NO_RATIO), np.zeros(chunk.count, GAP_TYPE)
        for place, node in enumerate(program.checks):
            vector = chunk.value(node.name)
            if place in self._finder.ratios and vector.data is not None:
                ratio = pick(vector.has_value, Vector(vector.data), Vector(NO_RATIO)).data
                # Places only rise, so this takes the place in the rows where the ratio is above all before it.
                most_utilised = np.maximum(most_utilised, np.multiply(~at_least(highest, ratio), place, dtype=GAP_TYPE))
                highest = np.maximum(highest, ratio)
                skipped = both(settled(ratio == NO_RATIO), vector.has_value)
                states.append(_State(negated(settled(at_least(1.0, ratio))), skipped, vector.gaps))
            else:
                states.append(_State(split(vector)[1], False, vector.gaps))
        return states, highest, most_utilised

    def _warn(self, chunk: ArrayEvaluator, checked: CheckedRows, rows: slice) -> None:
        program = self.plan.program
        for load, test in program.small_load_tests.items():
            if load.name in chunk.inputs:
                is_small = both(
                    self._true_rows(chunk.value(test.name), checked, rows), chunk.inputs[load.name].has_value
                )
                checked.mark(checked.small_loads, (load.index, load.name), rows, is_small)
        for node in program.of_role("warning"):
            applies = chunk.applies(node)
            checked.mark(
                checked.warnings, (node.index, program.label(node)), rows, self._true_rows(applies, checked, rows)
            )
            if applies.has_value is True:
                continue
            passes = np.array([finding.verdict == "pass" for finding in self.findings]).take(checked.numbers[rows])
            gaps = applies.gaps * passes
            for number in (number for number in np.unique(gaps).tolist() if number > ABSENT):
                if text := undecided_text(program, node, self.plan.codes.causes[number]):
                    checked.mark(checked.warnings, (node.index, text), rows, gaps == number)

    def _true_rows(self, condition: Vector, checked: CheckedRows, rows: slice) -> Mask:
        """Where a condition is true. Rows in which its arithmetic may have failed go to the single-design path."""
        if (unsure := settled(condition.gaps == FALLBACK)) is not False:
            checked.numbers[rows] *= negated(unsure)
        return split(condition)[0]

    def _possible(self, chunk: ArrayEvaluator, checked: CheckedRows, rows: slice) -> Mask:
        """The rows whose input is, or may be, impossible."""
        count = chunk.count
        broken: Mask = False
        unsure: Mask = False
        for node in self.plan.program.of_role("possible"):
            vector = chunk.value(node.name)
            unsure = either(unsure, settled(vector.gaps == FALLBACK))
            if (mask := split(vector)[1]) is False:
                continue
            broken, found = either(broken, mask), np.flatnonzero(np.broadcast_to(mask, count))
            read = [chunk.value(name) for name in node.refs.values()]
            unsure = either(
                unsure, both(mask, reduce(either, (settled(each.gaps == FALLBACK) for each in read), False))
            )
            parts = [np.broadcast_to(part, count)[found].tolist() for each in read for part in each]
            causes = zip([node] * len(found), *parts, strict=True)
            for row, cause in zip((found + rows.start).tolist(), causes, strict=True):
                checked.impossible[row] = checked.impossible.get(row, ()) + cause
        for row in np.flatnonzero(np.broadcast_to(both(unsure, broken), count)).tolist():
            del checked.impossible[row + rows.start]
        return either(broken, unsure)

    def _store(self, vector: Vector, kind: str, target: Array) -> None:
        if vector.data is not None:
            target[:] = np.array(self.plan.codes.words, object)[vector.data] if kind == "text" else vector.data
        if (lacking := negated(vector.has_value)) is not False:
            target[slice(None) if lacking is True else np.flatnonzero(lacking)] = None

    def _learn(self, pattern: bytes) -> int:
        *states, most_utilised, faulty, undecided = memoryview(pattern).cast("h").tolist()
        finding = None if undecided else self._finder.of(states, most_utilised, bool(faulty))
        self._known[pattern] = len(self.findings) if finding else 0
        if finding:
            self.findings.append(finding)
        return self._known[pattern]


def judge_for(program: Program) -> Judge:
    """A judge that no concurrent caller shares. It keeps its lookups, and is replaced before they outgrow memory."""
    kept = vars(program.caches.setdefault("judges", threading.local()))
    if "judge" not in kept or kept["judge"].size > _MOST_REMEMBERED:
        kept["judge"] = Judge(Plan(program))
    judge: Judge = kept["judge"]
    return judge


def _patterns(states: list[_State], others: list[Any]) -> tuple[Kinds, list[bytes]]:
    """The kinds of rows, and for each kind its checks' states and the other figures, as bytes."""
    masks = {id(mask): mask for state in states for mask in state[:2] if is_array(mask)}
    gaps = {id(state.gaps): state.gaps for state in states if is_array(state.gaps)}
    columns = [*masks.values(), *filter(is_array, others)]
    if gaps:
        # Few rows have any gap, so only those are told apart by their gaps.
        lacking = reduce(np.maximum, gaps.values())
        rows = np.flatnonzero(lacking != 0)
        few = distinct([each[rows] for each in gaps.values()])
        columns.append(np.zeros(len(lacking), np.int32))
        columns[-1][rows] = few.spread(np.arange(1, len(few.samples) + 1))
    kinds = distinct(columns)

    def sampled(part: Any) -> Any:
        return part[kinds.samples] if is_array(part) else part

    table = np.empty((len(states) + len(others), len(kinds.samples)), GAP_TYPE)
    for line, state in zip(table, states, strict=False):
        broken, skipped, gap = map(sampled, state)
        line[:] = np.where(broken, BROKEN, np.where(skipped, NOT_APPLIED, gap))
    for line, other in zip(table[len(states) :], others, strict=True):
        line[:] = sampled(other)
    return kinds, np.ascontiguousarray(table.T).view(f"V{len(table) * table.itemsize}").ravel().tolist()
