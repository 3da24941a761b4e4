"""Verdicts for many rows. `judge` and `reason` read no figures, so they run once for each pattern of checks."""

from __future__ import annotations

import threading
from collections.abc import Mapping
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from etarules.evaluation.columns.codes import DOUBT
from etarules.evaluation.columns.evaluator import NO_RATIO, Chunk, Plan
from etarules.evaluation.columns.operations import at_least
from etarules.evaluation.columns.vectors import (
    GAP_TYPE,
    Array,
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
from etarules.evaluation.gaps import SKIPPED, Gap
from etarules.evaluation.verdict import judge, reason
from etarules.packs.model import Ratio
from etarules.packs.program import Program

# Large enough to spread Python's cost per operation, small enough for the processor's cache.
CHUNK_ROWS = 32_768
_MOST_REMEMBERED = 100_000
# A check's state in a row is one of these, or its gap number.
_HOLDS, _BROKEN, _SKIPPED = 0, -1, -2


class Finding(NamedTuple):
    """A `verdict` of None leaves the row to the single-design path: it is in doubt, or needs an error message."""

    verdict: str | None
    governing: str | None = None
    reason: str = ""


class Outcome(NamedTuple):
    """`numbers` gives each row's place in `findings`. A number without a value is NaN, and any other result None.

    `impossible` holds, for rows with impossible input, all that their message depends on.
    """

    numbers: Array
    findings: list[Finding]
    utilisation: Array
    results: dict[str, Array]
    impossible: dict[int, tuple[Any, ...]]


class Judge:
    """Checks rows under one program. The inputs' words must be numbered by `plan.codes`."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.findings = [Finding(None)]
        self._known: dict[bytes, int] = {}

    def run(self, inputs: Mapping[str, Vector], count: int) -> Outcome:
        nodes, names = self.plan.program.nodes, self.plan.program.results
        results = {name: np.empty(count, float if nodes[name].is_numeric else object) for name in names}
        outcome = Outcome(np.zeros(count, np.intp), self.findings, np.empty(count), results, {})
        for start in range(0, count, CHUNK_ROWS):
            rows = slice(start, min(start + CHUNK_ROWS, count))
            chunk = Chunk(self.plan, {name: vector.rows(rows) for name, vector in inputs.items()})
            try:
                with np.errstate(all="call", under="ignore", call=chunk.calculator.flag):
                    self._judge(chunk, outcome, rows)
            except RecursionError:
                outcome.numbers[rows] = 0
            chunk.release()
        return outcome

    @property
    def size(self) -> int:
        """How much is remembered from the rows so far."""
        plan = self.plan
        looked_up = sum(len(lookup.known) for lookup in plan.lookups.values())
        return len(self._known) + looked_up + len(plan.codes.words) + 10 * len(plan.codes.causes)

    def _judge(self, chunk: Chunk, outcome: Outcome, rows: slice) -> None:
        program, codes = self.plan.program, self.plan.codes
        undecided = self._possible(chunk, outcome, rows)
        faulty: Mask = False
        for name, column in outcome.results.items():
            vector = chunk.value(name)
            undecided = either(undecided, settled(vector.gaps == DOUBT))
            faulty = either(faulty, settled(codes.of_kinds(vector.gaps, "error") != 0))
            self._store(vector, program.nodes[name].type, column[rows])
        states, highest, busiest = [], np.full(rows.stop - rows.start, NO_RATIO), np.zeros(1, GAP_TYPE)
        for place, node in enumerate(program.checks):
            vector = chunk.value(node.name)
            if isinstance(node.body, Ratio) and vector.data is not None:
                ratio = pick(vector.has_value, Vector(vector.data), Vector(NO_RATIO)).data
                busiest = np.maximum(busiest, np.multiply(~at_least(highest, ratio), place, dtype=GAP_TYPE))
                highest = np.maximum(highest, ratio)
                states.append(_state(vector, negated(_within(ratio)), settled(ratio == NO_RATIO)))
            else:
                states.append(_state(vector, split(vector)[1], False))
        numbers, patterns = _patterns([*states, busiest if len(busiest) > 1 else int(busiest[0]), faulty, undecided])
        places = [self._known[key] if key in self._known else self._learn(key) for key in patterns]
        outcome.numbers[rows] = places[0] if numbers is None else np.array(places).take(numbers)
        rated = np.array([self.findings[place].verdict != "not_covered" for place in places])
        highest[(highest == NO_RATIO) | ~(rated[0] if numbers is None else rated.take(numbers))] = np.nan
        outcome.utilisation[rows] = highest

    def _possible(self, chunk: Chunk, outcome: Outcome, rows: slice) -> Mask:
        """The rows whose input is, or may be, impossible."""
        count = rows.stop - rows.start
        broken: Mask = False
        doubt: Mask = False
        for node in self.plan.program.of_role("possible"):
            vector = chunk.value(node.name)
            doubt = either(doubt, settled(vector.gaps == DOUBT))
            if (mask := split(vector)[1]) is False:
                continue
            broken, found = either(broken, mask), np.flatnonzero(np.broadcast_to(mask, count))
            read = [chunk.value(name) for name in node.refs.values()]
            doubt = either(doubt, both(mask, reduce(either, (settled(each.gaps == DOUBT) for each in read), False)))
            parts = [np.broadcast_to(part, count)[found].tolist() for each in read for part in each]
            for row, *values in zip((found + rows.start).tolist(), *parts, strict=True):
                outcome.impossible[row] = (*outcome.impossible.get(row, ()), node, *values)
        for row in np.flatnonzero(np.broadcast_to(both(doubt, broken), count)).tolist():
            del outcome.impossible[row + rows.start]
        return either(broken, doubt)

    def _store(self, vector: Vector, kind: str, target: Array) -> None:
        if vector.data is not None:
            target[:] = np.array(self.plan.codes.words, object)[vector.data] if kind == "text" else vector.data
        if (lacking := negated(vector.has_value)) is not False:
            target[slice(None) if lacking is True else np.flatnonzero(lacking)] = None

    def _learn(self, pattern: bytes) -> int:
        *states, busiest, faulty, undecided = np.frombuffer(pattern, GAP_TYPE).tolist()
        self._known[pattern] = 0
        if not undecided and DOUBT not in states:
            program = self.plan.program
            values = [self._stand_in(place, state, place == busiest) for place, state in enumerate(states)]
            verdict, _, governing = judge(program, values)
            if verdict == "not_covered" or not (faulty or verdict == "error"):
                self._known[pattern] = len(self.findings)
                self.findings.append(Finding(verdict, governing, reason(program, values)))
        return self._known[pattern]

    def _stand_in(self, place: int, state: int, is_busiest: bool) -> Any:
        """A check's value that leads to the same verdict and reason as the real one."""
        if state > 0:
            return Gap(self.plan.codes.causes[state])
        if state == _SKIPPED:
            return SKIPPED
        if isinstance(self.plan.program.checks[place].body, Ratio):
            return (2.0 if state == _BROKEN else 0.5) + 0.25 * is_busiest
        return state == _HOLDS


def judge_for(program: Program) -> Judge:
    """This thread's judge. It keeps what it has looked up, and is replaced before that can outgrow the memory."""
    kept = vars(program.caches.setdefault("judges", threading.local()))
    if "judge" not in kept or kept["judge"].size > _MOST_REMEMBERED:
        kept["judge"] = Judge(Plan(program))
    judge: Judge = kept["judge"]
    return judge


def _within(ratio: Any) -> Mask:
    return settled(at_least(1.0, ratio))


def _state(vector: Vector, broken: Mask, skipped: Mask) -> Any:
    """A check's state in each row, or the mask of broken rows where that says it all."""
    skipped = both(skipped, vector.has_value)
    if skipped is False and type(vector.gaps) is int and not vector.gaps:
        return broken
    state = np.multiply(broken, _BROKEN, dtype=GAP_TYPE) + np.multiply(skipped, _SKIPPED, dtype=GAP_TYPE) + vector.gaps
    return state if is_array(state) else int(state)


def _patterns(states: list[Any]) -> tuple[Array | None, list[bytes]]:
    """Each row's number, and for each number the states as bytes. A mask counts as `_BROKEN`."""
    varying = [state for state in states if is_array(state)]
    numbers, samples = distinct(varying) if varying else (None, np.zeros(1, np.intp))
    table = np.empty((len(states), len(samples)), GAP_TYPE)
    for line, state in zip(table, states, strict=True):
        line[:] = state[samples] if is_array(state) else state
        if type(state) is bool or (is_array(state) and state.dtype == bool):
            line *= _BROKEN
    return numbers, np.ascontiguousarray(table.T).view(f"V{len(states) * table.itemsize}").ravel().tolist()
