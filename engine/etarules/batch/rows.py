"""Rows that share one program: their cells laid over the design, and checked."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import Any

import numpy as np
import pandas as pd

from etarules.batch.cells import (
    EMPTY,
    FAULTY,
    FILLED,
    REMOVED,
    CellReader,
    ColumnValues,
    InputColumn,
    RowFaults,
    distinct_cells,
    note_faults,
    state_of,
)
from etarules.batch.decimal_marks import DecimalMarks
from etarules.batch.warnings import RowWarnings, carried_over_text
from etarules.errors import InputError, Problem
from etarules.evaluation.arrays.codes import ABSENT, Codes
from etarules.evaluation.arrays.plan import Plan
from etarules.evaluation.arrays.user_figures import user_figure_warnings
from etarules.evaluation.arrays.vectors import Mask, Vector, both, either, pick, settled, void
from etarules.evaluation.arrays.verdicts import CheckedRows, by_text, judge_for
from etarules.evaluation.design import HEADER, Design, node_for, read_inputs
from etarules.evaluation.findings import pack_notes
from etarules.evaluation.lookup import catalogue_of
from etarules.evaluation.run import Run
from etarules.evaluation.warnings import keys_without_unit, small_load_text
from etarules.packs.definitions import Value
from etarules.packs.program import Node, Program


@dataclass
class RowInputs:
    """What rows give their program. `columns` are the table's share in that, by the name of the node that each sets."""

    plan: Plan
    count: int
    vectors: dict[str, Vector]
    columns: dict[str, list[tuple[InputColumn, ColumnValues]]] = field(default_factory=dict)
    empty: dict[str, Mask] = field(default_factory=dict)
    faults: RowFaults = field(default_factory=dict)

    def from_design(self, name: str) -> Mask:
        """The rows that leave a node to the design."""
        return reduce(both, (values.rows_in(EMPTY) for _, values in self.columns.get(name, ())), True)

    def of_row(self, row: int) -> dict[str, Value]:
        return self.plan.codes.inputs_of_row(self.vectors, row)

    def note(self, rows: Mask, message: str) -> None:
        note_faults(self.faults, np.broadcast_to(rows, self.count), message)


def _is_makers_word(program: Program, node: Node) -> bool:
    """Whether an input is a catalogue's own name for a variant: not what the catalogue is entered by first."""
    if not node.catalogue or not node.open_options or node.default is not None:
        return False
    owner, table = catalogue_of(program, node.catalogue)
    return owner.refs[table.keys[0]] != node.name


def _states_only(cells: pd.Series[Any]) -> ColumnValues:
    places, found = distinct_cells(cells)
    return ColumnValues(places, np.array([state_of(cell) for cell in found]).take(places), [], [])


class RowChecker:
    """With `other_approval`, the design's words for variants that this approval does not have are left out."""

    def __init__(self, program: Program, design: Design, *, other_approval: bool) -> None:
        self.program, self.design, self.other_approval = program, design, other_approval
        self.common: dict[str, Value] = {}
        # The design's values that this program refuses, by key. They are faults of the rows that do not replace them.
        self.refused: dict[str, Problem] = {}
        try:
            self.common = read_inputs(design, program)
        except InputError as error:
            self.refused = {problem.key or "": problem for problem in error.problems}
            entries = {key: raw for key, raw in design.entries.items() if key not in self.refused}
            self.common = read_inputs(replace(design, entries=entries), program)
        for key in list(self.refused) if other_approval else ():
            if key in program.inputs and _is_makers_word(program, program.inputs[key]):
                del self.refused[key]

    def check(
        self, columns: Mapping[InputColumn, pd.Series[Any]], count: int, marks: DecimalMarks
    ) -> tuple[RowInputs, CheckedRows, RowWarnings]:
        judge = judge_for(self.program)
        codes = judge.plan.codes
        inputs = self._read(columns if self.program.inputs else {}, count, marks, judge.plan)
        checked = judge.run(inputs.vectors, count)
        # A row is at fault as a whole, so its messages name keys but no line of the design's file.
        design = Design({**self.design.entries, **{column.key: "" for column in columns}})
        self._check_singly(inputs, checked, design)
        warnings = {
            **user_figure_warnings(judge.plan, inputs.vectors, checked),
            **by_text(checked.warnings),
            **dict(self._small_loads(inputs, checked)),
            **dict(self._carried_over(inputs, codes)),
            **dict.fromkeys(self._expired(), True),
        }
        return inputs, checked, warnings

    def _check_singly(self, inputs: RowInputs, checked: CheckedRows, design: Design) -> None:
        """The rows that the arrays left open go through the single check, which has the last word."""
        messages: dict[Any, list[str]] = {}
        for row in np.flatnonzero(checked.numbers == 0).tolist():
            cause = checked.impossible.get(row, row)
            if cause in messages:
                inputs.faults.setdefault(row, messages[cause])
            elif row not in inputs.faults:
                try:
                    checked.record(row, Run(self.program, inputs.of_row(row), design))
                except InputError as error:
                    inputs.faults[row] = messages[cause] = list(map(str, error.problems))

    def _read(
        self, columns: Mapping[InputColumn, pd.Series[Any]], count: int, marks: DecimalMarks, plan: Plan
    ) -> RowInputs:
        codes = plan.codes
        inputs = RowInputs(plan, count, {name: codes.vector(value) for name, value in self.common.items()})
        for column, cells in columns.items():
            if column.key in HEADER:
                values = _states_only(cells)
            else:
                values = self._read_column(inputs, column, cells, marks, codes)
            inputs.empty[column.key] = values.rows_in(EMPTY)
        for key, problem in self.refused.items():
            inputs.note(inputs.empty.get(key, True), str(problem))
        return inputs

    def _read_column(
        self, inputs: RowInputs, column: InputColumn, cells: pd.Series[Any], marks: DecimalMarks, codes: Codes
    ) -> ColumnValues:
        """Lays a column over the inputs so far."""
        try:
            node = node_for(self.program, column.key)
        except ValueError as error:
            values = _states_only(cells)
            inputs.note(values.filled, f"{column.key}: {error}")
            return values
        values = CellReader(node, column, marks, codes).read(cells)
        if values.states is not None and values.messages:
            for row in np.flatnonzero(values.states >= FAULTY).tolist():
                inputs.faults.setdefault(row, []).append(
                    f"{column.key}: {values.messages[values.states[row] - FAULTY]}"
                )
        for _, earlier in inputs.columns.get(node.name, ()):
            inputs.note(both(values.filled, earlier.filled), f"{column.key}: is given twice, once under 'given'")
        inputs.columns.setdefault(node.name, []).append((column, values))
        otherwise = pick(values.rows_in(EMPTY), inputs.vectors.get(node.name, void(ABSENT)), void(ABSENT))
        inputs.vectors[node.name] = pick(values.filled, Vector(values.data), otherwise)
        return values

    def _small_loads(self, inputs: RowInputs, checked: CheckedRows) -> Iterator[tuple[str, Mask]]:
        """Loads that look like kN, where neither the cell, nor its heading, nor the design shows a unit."""
        for name, is_small in by_text(checked.small_loads).items():
            is_bare = name in keys_without_unit(self.design, self.program) and inputs.from_design(name)
            for column, values in inputs.columns.get(name, ()):
                if column.unit is None:
                    is_bare = either(is_bare, values.rows_in(FILLED))
            yield small_load_text(self.program.nodes[name]), both(is_bare, settled(is_small))

    def _carried_over(self, inputs: RowInputs, codes: Codes) -> Iterator[tuple[str, Mask]]:
        """The design's own figures for its catalogue entry, in rows that choose another entry."""
        nodes = self.program.nodes
        catalogue_keys = [node for node in self.program.inputs.values() if node.catalogue]
        for name in self.common:
            keys = [key for key in catalogue_keys if key.part == nodes[name].part]
            if keys and nodes[name].role != "input":
                changed = reduce(either, (self._changed(inputs, key, codes) for key in keys), self.other_approval)
                yield carried_over_text(name), both(changed, inputs.from_design(name))

    def _changed(self, inputs: RowInputs, node: Node, codes: Codes) -> Mask:
        """The rows whose value of an input is not the design's."""
        changed: Mask = False
        for _, values in inputs.columns.get(node.name, ()):
            differs: Mask = True
            if node.name in self.common:
                differs = settled(values.data != codes.vector(self.common[node.name]).data)
                changed = either(changed, values.rows_in(REMOVED))
            changed = either(changed, both(values.filled, differs))
        return changed

    def _expired(self) -> list[str]:
        expired = {pack.id for pack in self.program.packs if pack.expired}
        if self.program.approval and self.program.newer_issue:
            expired.add(self.program.approval.id)
        return [note.text for note in pack_notes(self.program) if note.name in expired and note.kind != "note"]
