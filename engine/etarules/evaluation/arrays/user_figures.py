"""The rows that pass only with a user's figures in place of the rules' own. It mirrors `evaluation.user_figures`."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from functools import reduce

import numpy as np

from etarules.evaluation.arrays.codes import ABSENT
from etarules.evaluation.arrays.evaluator import ArrayEvaluator
from etarules.evaluation.arrays.plan import Plan
from etarules.evaluation.arrays.repeats import keeping_all_values
from etarules.evaluation.arrays.vectors import (
    Array,
    Mask,
    Vector,
    both,
    distinct,
    either,
    is_array,
    pick,
    settled,
    void,
)
from etarules.evaluation.arrays.verdicts import CheckedRows, Judge
from etarules.evaluation.user_figures import is_asked_for, passes, user_figures, user_figures_text
from etarules.packs.program import Node

# All values of these rows may be in memory at once.
_ROWS_AT_ONCE = 65_536


def user_figure_warnings(plan: Plan, inputs: Mapping[str, Vector], checked: CheckedRows) -> dict[str, Array]:
    """The rows that have each warning's text. `checked` is the outcome of these inputs under this plan."""
    figures = user_figures(plan.program, inputs)
    if not figures:
        return {}
    own_plan = keeping_all_values(plan)
    # Values that rows share with their originals rest on the user's figures.
    own_plan.shared, own_plan.original_value = frozenset(), None
    judge = Judge(own_plan)
    passing = np.flatnonzero(checked.passes)
    found: dict[str, Array] = {}
    for start in range(0, len(passing), _ROWS_AT_ONCE):
        rows = passing[start : start + _ROWS_AT_ONCE]
        some = {name: vector.rows(rows) for name, vector in inputs.items()}
        for text, is_warned in _warnings(judge, figures, some, len(rows)):
            found.setdefault(text, np.zeros(len(checked.numbers), bool))[rows] = is_warned
    return found


def _warnings(judge: Judge, figures: list[Node], inputs: dict[str, Vector], count: int) -> Iterator[tuple[str, Mask]]:
    """For rows that all pass: one warning for each combination of figures that replace the rules' own."""
    replacing = {node: _replacing_rows(judge.plan, node, inputs, count) for node in figures}
    if reduce(either, replacing.values()) is False:
        return
    removed = {node.name: pick(rows, void(ABSENT), inputs[node.name]) for node, rows in replacing.items()}
    is_warned = ~_passing_rows(judge, inputs | removed, count)
    kinds = distinct([rows for rows in replacing.values() if is_array(rows)])
    numbers = kinds.spread(np.arange(len(kinds.samples)))
    for number, sample in enumerate(kinds.samples):
        named = [node for node, rows in replacing.items() if (rows[sample] if is_array(rows) else rows)]
        if (rows := settled(is_warned & (numbers == number))) is not False:
            yield user_figures_text(named), rows


def _replacing_rows(plan: Plan, node: Node, inputs: Mapping[str, Vector], count: int) -> Mask:
    """The rows that set a node which the rules do not leave to the user."""
    others = {name: vector for name, vector in inputs.items() if name != node.name}
    chunk = ArrayEvaluator(keeping_all_values(plan), others, count)
    with np.errstate(all="call", under="ignore", call=plan.alarm):
        gaps = chunk.value(node.name).gaps
    chunk.release()
    asked = [gap for gap in np.unique(gaps).tolist() if is_asked_for(plan.program, node, plan.codes.causes[gap])]
    return both(inputs[node.name].has_value, settled(np.isin(gaps, asked, invert=True)))


def _passing_rows(judge: Judge, inputs: Mapping[str, Vector], count: int) -> Array:
    checked = judge.run(inputs, count)
    found = checked.passes
    for row in np.flatnonzero(checked.numbers == 0).tolist():
        if row not in checked.impossible:
            found[row] = passes(judge.plan.program, judge.plan.codes.inputs_of_row(inputs, row))
    return found
