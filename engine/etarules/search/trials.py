"""Checking many catalogue entries at once, each with a layout of its own."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from etarules.errors import InputError
from etarules.evaluation.arrays.codes import ABSENT
from etarules.evaluation.arrays.evaluator import ArrayEvaluator
from etarules.evaluation.arrays.findings import Finding
from etarules.evaluation.arrays.plan import ORIGINAL_ROW, Plan
from etarules.evaluation.arrays.repeats import downstream, keeping_all_values, share_values
from etarules.evaluation.arrays.user_figures import user_figure_warnings
from etarules.evaluation.arrays.vectors import GAP_TYPE, WORD_TYPE, Array, Vector
from etarules.evaluation.arrays.verdicts import Judge, by_text
from etarules.evaluation.run import Run
from etarules.evaluation.user_figures import user_figures
from etarules.evaluation.verdict import VERDICTS_BY_NEARNESS
from etarules.evaluation.warnings import keys_without_unit, small_load_text
from etarules.packs.definitions import SearchSpace, Value
from etarules.packs.program import Node, Program
from etarules.search import catalogue
from etarules.search.basis import Basis, refusal_text


def ranking_values(program: Program) -> list[Node]:
    """The numbers that the packs rank candidates by."""
    return [node for node in program.quantities.values() if node.rank is not None]


def noted_values(program: Program) -> list[Node]:
    """The numbers that stand beside a candidate. The keys of its entry stand there already."""
    ranking = (node for node in ranking_values(program) if not node.catalogue)
    return list(dict.fromkeys([*ranking, *_shown_values(program)]))


def _shown_values(program: Program) -> list[Node]:
    """Those that the search names, or else those that the notes show."""
    if (shown := program.application.search.shows) is not None:
        return [program.nodes[name] for name in shown]
    names = dict.fromkeys(name for note in program.of_role("note") for name in note.shows)
    return [program.nodes[name] for name in names if program.nodes[name].is_numeric]


def open_space(basis: Basis) -> SearchSpace:
    """The application's search without the counts and dimensions that the design gives."""
    space = basis.program.application.search
    counts = tuple(count for count in space.counts if count.name not in basis.inputs)
    dimensions = tuple(dimension for dimension in space.dimensions if dimension.name not in basis.inputs)
    return replace(space, counts=counts, dimensions=dimensions)


def _moving_with_counts(program: Program, space: SearchSpace) -> set[str]:
    """The nodes that other counts may change, also by way of the range of a dimension."""
    moving = downstream(program, *(count.name for count in space.counts))
    while fresh := [d.name for d in space.dimensions if d.name not in moving and moving & {d.least, d.most}]:
        moving |= downstream(program, *fresh)
    return moving


class EntryChecker:
    """Checks the entries of one catalogue on one design. `space` holds what the design leaves open beside them.

    After the catalogue's keys, each entry holds a value for each of `more_keys`.
    """

    def __init__(self, basis: Basis, entries: Sequence[catalogue.Entry], more_keys: Sequence[Node] = ()) -> None:
        program = basis.program
        self.basis, self.entries, self.space = basis, entries, open_space(basis)
        self.keys = [*catalogue.keys(program), *more_keys]
        self.results = [name for name in program.results if program.nodes[name].is_numeric]
        self.noted = [node.name for node in noted_values(program)]
        # The array evaluator keeps only a program's results, so the noted values join them.
        self.program = replace(program, results=tuple(dict.fromkeys([*program.results, *self.noted])), caches={})
        self.judge = Judge(Plan(self.program))
        self.moves_with_count = _moving_with_counts(program, self.space)
        self.moves_with_layout = downstream(program, *self.space.layout)
        self.loads_without_unit = keys_without_unit(basis.design, program)
        # Messages by all that they depend on, so that rows which are impossible alike share one.
        self.refusals: dict[Any, Finding] = {}
        columns = zip(self.keys, zip(*entries, strict=True), strict=True)
        self._inputs = {name: self.judge.plan.codes.vector(value) for name, value in basis.inputs.items()}
        self._inputs |= {node.name: self._vector(node, values) for node, values in columns}
        if self.space.layout:
            share_values(self.judge.plan, self._inputs, len(entries), self.moves_with_layout)

    def _vector(self, node: Node, values: tuple[Any, ...]) -> Vector:
        if node.type == "text":
            numbers = {word: self.judge.plan.codes.word(word or "") for word in dict.fromkeys(values)}
            data = np.array([numbers[word] for word in values], WORD_TYPE)
        else:
            data = np.array([value or 0 for value in values], float if node.is_numeric else bool)
        if None not in values:
            return Vector(data)
        return Vector(data, np.array([ABSENT if value is None else 0 for value in values], GAP_TYPE))

    def vectors(self, entries: Array, layouts: Mapping[str, Array]) -> dict[str, Vector]:
        """The inputs of one row for each of these entries, given by their numbers. NaN leaves an input open."""
        found = {name: vector.rows(entries) for name, vector in self._inputs.items()}
        for name, values in layouts.items():
            is_open = np.isnan(values)
            if not is_open.any():
                found[name] = Vector(values)
            elif not is_open.all():
                found[name] = Vector(np.where(is_open, 1.0, values), np.multiply(is_open, ABSENT, dtype=GAP_TYPE))
        return found | {ORIGINAL_ROW: Vector(entries)}

    def quantities(self, names: Sequence[str], entries: Array, layouts: Mapping[str, Array]) -> dict[str, Array]:
        """Only these quantities, without a check. True is 1, and a row without a value has NaN."""
        plan = keeping_all_values(self.judge.plan)
        chunk = ArrayEvaluator(plan, self.vectors(entries, layouts), len(entries))
        found = {name: np.full(len(entries), np.nan) for name in names}
        with np.errstate(all="call", under="ignore", call=plan.alarm), suppress(RecursionError):
            for name, column in found.items():
                if (vector := chunk.value(name)).data is not None:
                    np.copyto(column, vector.data, where=vector.has_value)
        chunk.release()
        return found

    def keys_of(self, entry: int) -> dict[str, Value]:
        pairs = zip(self.keys, self.entries[entry], strict=True)
        return {node.name: value for node, value in pairs if value is not None}

    def run_alone(self, entry: int, layout: Mapping[str, float]) -> Run:
        """One entry on the path of a single design. Raises InputError if it is impossible."""
        return Run(self.program, {**self.basis.inputs, **self.keys_of(entry), **layout}, self.basis.design)


class Trials:
    """One row for each pair of an entry's number and a layout, checked together.

    `nearness` is each row's place in VERDICTS_BY_NEARNESS. `is_final` is true where other counts cannot do better,
    and `is_hopeless` where no other layout at all can.
    """

    def __init__(self, checker: EntryChecker, entries: Array, layouts: Mapping[str, Array]) -> None:
        self.checker, self.entries, self.layouts = checker, entries, layouts
        self._rows = rows = checker.judge.run(checker.vectors(entries, layouts), len(entries))
        self.utilisation = rows.utilisation
        undecided = np.flatnonzero(rows.numbers == 0).tolist()
        for row in undecided:
            if row not in rows.impossible:
                self._check_alone(row)
        # The rows that are left at finding 0 are impossible. Their messages are worded only on demand.
        self.utilisation[rows.numbers == 0] = np.nan
        nearness = [VERDICTS_BY_NEARNESS.index(finding.verdict or "error") for finding in rows.findings]
        self.nearness: Array = np.array(nearness).take(rows.numbers)
        self.is_final = self._is_stuck(checker.moves_with_count)
        self.is_hopeless = self._is_stuck(checker.moves_with_layout)
        fixed = {node for node in checker.program.of_role("possible") if node.name not in checker.moves_with_count}
        self.is_final[list(rows.impossible)] = [not fixed.isdisjoint(causes) for causes in rows.impossible.values()]

    def _is_stuck(self, moving: set[str]) -> Array:
        """The rows that are kept from a pass by a check which is not among the `moving` nodes."""
        findings = self._rows.findings
        stuck = [each.verdict in ("fail", "not_covered") and each.governing not in moving for each in findings]
        return np.array(stuck).take(self._rows.numbers)

    def searched(self, row: int) -> dict[str, float]:
        """A row's counts, and the dimensions that it gives a value."""
        found = {name: float(column[row]) for name, column in self.layouts.items()}
        return {name: value for name, value in found.items() if not math.isnan(value)}

    def _check_alone(self, row: int) -> None:
        """Settles a row that the arrays leave open, because it is impossible or its arithmetic may have failed."""
        rows = self._rows
        try:
            rows.record(row, self.checker.run_alone(int(self.entries[row]), self.searched(row)))
        except InputError as error:
            rows.numbers[row], rows.utilisation[row] = len(rows.findings), np.nan
            rows.findings.append(Finding("error", None, refusal_text(error)))

    def finding(self, row: int) -> Finding:
        rows, refusals = self._rows, self.checker.refusals
        if rows.numbers[row] != 0:
            return rows.findings[int(rows.numbers[row])]
        causes = rows.impossible[row]
        if causes not in refusals:
            self._check_alone(row)
            refusals[causes] = self.finding(row)
        return refusals[causes]

    def values(self, row: int, names: Sequence[str]) -> dict[str, float]:
        """Those of these results and noted values that the row has."""
        found = {name: float(self._rows.results[name][row]) for name in names}
        return {name: value for name, value in found.items() if math.isfinite(value)}

    @cached_property
    def _user_figure_warnings(self) -> dict[str, Array]:
        """They need a second check, so they are found only for trials that end in the selection."""
        if not user_figures(self.checker.program, self.checker.basis.inputs):
            return {}
        return user_figure_warnings(
            self.checker.judge.plan, self.checker.vectors(self.entries, self.layouts), self._rows
        )

    def warnings(self, row: int) -> tuple[str, ...]:
        """The texts of a row's warnings, as its full check words them, but without the values that they show."""
        rows, nodes = self._rows, self.checker.program.nodes
        bare = self.checker.loads_without_unit
        small = [name for name, marked in by_text(rows.small_loads).items() if marked[row] and name in bare]
        texts = [small_load_text(nodes[name], bare[name]) for name in small]
        marks = self._user_figure_warnings | by_text(rows.warnings)
        return (*texts, *(text for text, marked in marks.items() if marked[row]))
