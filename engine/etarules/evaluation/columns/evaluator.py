"""Nodes on vectors. Each method mirrors the interpreter's of the same name, and tests hold the two together."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property, partial, reduce
from typing import Any

import numpy as np

from etarules.evaluation.columns.codes import ABSENT, DOUBT, Codes, spread
from etarules.evaluation.columns.expressions import Alarm, Calculator, Term, doubted, term_of
from etarules.evaluation.columns.lookup import Found, Lookup, classes, key_edges
from etarules.evaluation.columns.vectors import (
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
    only,
    pick,
    put,
    settled,
    split,
    void,
)
from etarules.evaluation.gaps import CauseKind, gap
from etarules.evaluation.interpreter import empty_cell, unsupplied
from etarules.evaluation.lookup import candidates, catalogue_of, catalogue_option, find_row
from etarules.formulas.tree import Expr, build
from etarules.packs.model import Body, Bound, Cases, Column, Extreme, Formula, Lost, Ratio, Source, Table, Uncovered
from etarules.packs.program import Node, Program

TRUE = Vector(True)
# The utilisation of a resistance that does not apply. Any other check that does not apply is simply true.
NO_RATIO = -1.0
# A branch gets a chunk of its own if less than this share of a chunk of at least this many rows takes it.
_FEW, _LEAST_TO_SPLIT = 0.25, 4096

# The rows that take a body, the body, and the closest source.
Taken = tuple[Mask, Body, Source | None]


class Plan:
    """What the chunks of one table share."""

    def __init__(self, program: Program) -> None:
        self.program = program
        self.codes = Codes()
        self.alarm = Alarm()
        # How often the latest chunk read each node.
        self.reads: dict[str, int] = {}
        self.formulas: dict[tuple[Node, Expr], Formula] = {}
        self.terms: dict[tuple[Node, Formula], Term] = {}
        self.lookups: dict[tuple[str, str], Lookup] = {}
        self.options: dict[tuple[Node, int], Vector] = {}
        self.cells: dict[tuple[Node, int], Vector | Formula] = {}

    @cached_property
    def edges(self) -> dict[str, Array]:
        return key_edges(self.program)

    @cached_property
    def may_be_infinite(self) -> set[Node]:
        """The numbers that read `none`. In any other, infinity comes only from a fault, which is a doubt already."""
        nodes = self.program.nodes
        return {
            node
            for node in nodes.values()
            if node.is_quantity and node.is_numeric
            if any(nodes[name].allow_none for name in node.refs.values())
            or any(formula.expr.has(build("none")) for formula in node.formulas())
        }

    def row(self, node: Node, table: Table, keys: list[Any]) -> Vector:
        if any(key is None for key in keys):
            return void(DOUBT)
        return self.codes.vector(find_row(node, table, keys))

    def option(self, node: Node, rows: int) -> Vector:
        """The only value that these rows of its catalogue leave a key."""
        if (node, rows) not in self.options:
            value = catalogue_option(self.program, node, {}, rows)
            self.options[node, rows] = void(ABSENT) if value is None else self.codes.vector(value)
        return self.options[node, rows]

    def cell(self, node: Node, column: Column, index: int) -> Vector | Formula:
        if (node, index) not in self.cells:
            row = column.table.rows[index]
            cell: Any = row.cells.get(column.name)
            cell = empty_cell(node, row) if cell is None or isinstance(cell, Lost) else cell
            self.cells[node, index] = (
                self.formulas.setdefault((node, cell.expr), cell)
                if isinstance(cell, Formula)
                else self.codes.vector(cell)
            )
        return self.cells[node, index]


class Chunk:
    """Evaluates nodes on demand for some rows.

    A branch that no row takes is skipped. One that few rows take is evaluated in a smaller chunk of just these `rows`
    of a `parent`. numpy must report floating-point faults to the plan's `alarm`.
    """

    def __init__(
        self, plan: Plan, inputs: Mapping[str, Vector], count: int, parent: Chunk | None = None, rows: Any = None
    ) -> None:
        self.plan, self.program, self.codes = plan, plan.program, plan.codes
        self.inputs, self.count, self.parent, self.rows = inputs, count, parent, rows
        self.calculator = Calculator(plan.codes, plan.alarm, self.value)
        self.values: dict[str, Vector] = {}
        self._reads: dict[str, int] = {}
        self._found: dict[tuple[str, str], Found] = {}
        self._uses: dict[Any, Mask] = {}
        self._blocks: dict[str, GapNumbers] = {}
        # These are keyed by the identity of arrays, so each entry also keeps its arrays alive.
        self._classes: dict[tuple[str, int], tuple[Any, Any]] = {}
        self._kinds: dict[frozenset[int], tuple[Kinds, Any]] = {}
        self._children: dict[int, tuple[Chunk, Mask]] = {}

    def release(self) -> None:
        """Frees the arrays now. The chunk and its calculator refer to each other, so they would linger."""
        for child, _ in self._children.values():
            child.release()
        if self.parent is None:
            self.plan.reads = self._reads
        vars(self).clear()

    def value(self, name: str) -> Vector:
        vector = self.values.get(name)
        if vector is None:
            vector = self.values[name] = self._evaluate(self.program.nodes[name])
        if self.parent is None:
            # After as many reads as the last chunk made, the memory is better used by the next node while it is still
            # in the cache. Should the value be needed after all, it is evaluated again.
            self._reads[name] = reads = self._reads.get(name, 0) + 1
            if reads == self.plan.reads.get(name):
                del self.values[name]
        return vector

    def _evaluate(self, node: Node) -> Vector:
        parent = self.parent
        if parent and (node.role == "input" or node.name in parent._reads or node.name in self.plan.reads):
            return parent.value(node.name).rows(self.rows)
        return self._input(node) if node.role == "input" else self._guarded(node)

    def _given(self, name: str) -> Vector:
        vector = self.inputs.get(name, void(ABSENT))
        return vector.rows(self.rows) if self.parent else vector

    def _merged(self, taken: list[Taken], node: Node, rest: Vector | None = None) -> Vector:
        """Each body's value in its rows, and `rest` in the others. Without `rest`, the bodies cover all rows."""
        shares = [self.count if mask is True else int(np.count_nonzero(mask)) for mask, _, _ in taken]
        for share, (mask, body, source) in sorted(zip(shares, taken, strict=True), key=lambda each: -each[0]):
            if rest is None:
                rest = self._body(body, node, source)
            elif self.parent is None and self.count * _FEW > share and self.count >= _LEAST_TO_SPLIT and _is_work(body):
                if id(mask) not in self._children:
                    self._children[id(mask)] = Chunk(self.plan, self.inputs, share, self, np.flatnonzero(mask)), mask
                child = self._children[id(mask)][0]
                rest = put(child.rows, child._body(body, node, source), rest, self.count)
            else:
                rest = pick(mask, self._body(body, node, source), rest)
        assert rest is not None
        return rest

    def _gap(self, kind: CauseKind, node: Node, text: str = "", source: Source | None = None) -> Vector:
        return self.codes.vector(gap(kind, node.name, text, source))

    def _guarded(self, node: Node) -> Vector:
        if not node.guards:
            return self._node(node)
        blocked = void(reduce(self.calculator.join, map(self._blocked, node.guards)))
        free = blocked.has_value
        return blocked if free is False else pick(free, self._node(node), blocked)

    def _blocked(self, name: str) -> GapNumbers:
        if name not in self._blocks:
            guard, state = self.program.nodes[name], self.value(name)
            broken = split(state)[1] if guard.role != "table" else False
            own = only(broken, self._gap("not_covered", guard).gaps) if broken is not False else 0
            self._blocks[name] = self.codes.join(own, self.codes.of_kinds(state.gaps, "not_covered", "error"))
        return self._blocks[name]

    def _node(self, node: Node) -> Vector:
        applies = self._formula(node.when, node) if node.when else TRUE
        if not node.is_quantity and node.role != "table":
            return self._check(node, applies)
        holds, fails, unknown = split(applies)
        value = void(applies.gaps)
        if holds is not False:
            given = self._given(node.name)
            is_given = given.has_value
            value = given if is_given is True else pick(is_given, given, self._derived(node))
        if fails is not False:
            value = pick(fails, self._gap("not_covered", node, "does not apply here"), value)
        return pick(unknown, void(applies.gaps), value)

    def _derived(self, node: Node) -> Vector:
        if node.body is None:
            return self.codes.vector(unsupplied(self.program, node))
        return self._checked(node, self._body(node.body, node))

    def _checked(self, node: Node, vector: Vector) -> Vector:
        if vector.data is None or node not in self.plan.may_be_infinite:
            return vector
        usable = vector.data > -math.inf if node.allow_none else np.isfinite(vector.data)
        broken = negated(settled(usable if isinstance(usable, np.ndarray) else bool(usable)))
        if broken is False:
            return vector
        return pick(both(broken, vector.has_value), self._gap("error", node, "no finite real value"), vector)

    def _input(self, node: Node) -> Vector:
        value = self._given(node.name)
        if node.catalogue:
            owner, table = catalogue_of(self.program, node.catalogue)
            kinds, listed = self._find(owner, table, "listed")
            is_given = value.has_value
            if is_given is not True:
                value = pick(is_given, value, spread(kinds, [self.plan.option(node, rows) for rows in listed]))
            if 0 in listed:
                value = pick(self._unlisted(owner, kinds, listed), self.plan.option(node, 0), value)
        absent = settled(value.gaps == ABSENT)
        if absent is False:
            return value
        if node.default_from:
            default = self._checked(node, self._body(node.default_from, node))
        else:
            default = self._gap("missing", node) if node.default is None else self.codes.vector(node.default)
        return pick(absent, default, value)

    def _unlisted(self, owner: Node, kinds: Kinds, listed: list[int]) -> Mask:
        if owner not in self._uses:
            self._uses[owner] = len(listed) == 1 or kinds.spread(np.array([not rows for rows in listed]))
        return self._uses[owner]

    def _check(self, node: Node, applies: Vector) -> Vector:
        is_ratio = isinstance(node.body, Ratio)
        skipped = Vector(NO_RATIO) if is_ratio else TRUE
        _, fails, unknown = split(applies)
        if fails is True:
            return skipped
        assert node.body is not None
        outcome = self._body(node.body, node)
        if unknown is not False:
            # It is unknown whether the check applies: one that holds anyway is settled, and no other is.
            holds = False if is_ratio else both(split(outcome)[0], settled(applies.gaps != DOUBT))
            lacking = self.codes.join(applies.gaps, self.codes.of_kinds(outcome.gaps, "missing"))
            outcome = pick(both(unknown, negated(holds)), void(lacking), outcome)
        return pick(fails, skipped, outcome)

    def _body(self, body: Body, node: Node, source: Source | None = None) -> Vector:
        match body:
            case Formula():
                return self._formula(body, node)
            case Cases():
                return self._cases(body, node, source)
            case Extreme():
                return self._extreme(body, node)
            case Uncovered():
                return self._gap("not_covered", node, body.reason, source)
            case Table():
                kinds, rows = self._find(node, body, "row")
                return spread(kinds, [void(row.gaps) if row.gaps else TRUE for row in rows])
            case Column():
                return self._cell(body, node)
            case Ratio():
                return self._ratio(body, node)
            case Bound():
                provided = self._formula(body.provided, node)
                at_least = body.sense == "at_least"
                endless = at_least and both(provided.has_value, settled(provided.data == math.inf))
                if endless is True:
                    return TRUE
                holds = self.calculator.apply("ge" if at_least else "le", provided, self._formula(body.required, node))
                return pick(endless, TRUE, holds)

    def _cases(self, body: Cases, node: Node, source: Source | None) -> Vector:
        taken: list[Taken] = []
        lacking: list[tuple[Mask, Vector]] = []
        rest: Mask = True
        for case in body.branches:
            condition = self._formula(case.when, node) if case.when else TRUE
            holds, fails, unknown = split(condition)
            if (rows := both(rest, unknown)) is not False:
                lacking.append((rows, void(condition.gaps)))
            if (rows := both(rest, holds)) is not False:
                taken.append((rows, case.body, case.source or source))
            if (rest := both(rest, fails)) is False:
                break
        else:
            lacking.append((rest, self._gap("not_covered", node, "no case holds")))
        value = self._merged(taken, node) if taken else lacking.pop()[1]
        for rows, vector in lacking:
            value = pick(rows, vector, value)
        return value

    def _extreme(self, body: Extreme, node: Node) -> Vector:
        op, neutral = ("min", Vector(math.inf)) if body.pick == "least" else ("max", Vector(-math.inf))
        values = []
        some: Mask = False
        for mode in body.branches:
            applies = self._formula(mode.when, node) if mode.when else TRUE
            holds, fails, unknown = split(applies)
            if fails is not True:
                value = neutral if holds is False else pick(holds, self._body(mode.body, node), neutral)
                values.append(pick(unknown, void(applies.gaps), value))
                some = either(some, negated(fails))
        found = self.calculator.apply(op, *values) if values else neutral
        return found if some is True else pick(some, found, self._gap("not_covered", node, "no mode applies"))

    def _ratio(self, body: Ratio, node: Node) -> Vector:
        demand = self._formula(body.demand, node)
        idle = demand.data is not None and both(demand.has_value, settled(demand.data <= 0))
        if idle is True:
            return Vector(0.0)
        capacity = self._formula(body.capacity, node)
        gaps = self.calculator.join(demand.gaps, capacity.gaps)
        if demand.data is None or capacity.data is None:
            return pick(idle, Vector(0.0), void(gaps))
        some = settled(capacity.data > 0)
        ratio = pick(some, Vector(some is not False and demand.data / capacity.data, gaps), Vector(math.inf, gaps))
        finite = both(*(settled(abs(side.data) < math.inf) for side in (demand, capacity)))
        return pick(idle, Vector(0.0), doubted(negated(finite), ratio))

    def _find(self, node: Node, table: Table, question: str) -> Found:
        """A table's `row` for the values of its keys, or the rows that are `listed` for what the user gave."""
        name = node.name, question
        if name not in self._found:
            if name not in self.plan.lookups:
                ask = partial(self.plan.row, node, table) if question == "row" else partial(candidates, table)
                self.plan.lookups[name] = Lookup(self.codes, ask)
            names = [node.refs[key] for key in table.keys]
            keys = [self.value(key) if question == "row" else self._given(key) for key in names]
            parts = [*map(self._classes_of, names, keys), *(key.gaps for key in keys)]
            varying = {id(part): part for part in parts if is_array(part)}
            if (held := frozenset(varying)) not in self._kinds:
                self._kinds[held] = distinct(list(varying.values())), varying
            self._found[name] = self.plan.lookups[name].find(keys, parts, self._kinds[held][0])
        return self._found[name]

    def _classes_of(self, name: str, key: Vector) -> Any:
        if (name, id(key.data)) not in self._classes:
            self._classes[name, id(key.data)] = classes(key.data, self.plan.edges[name]), key.data
        return self._classes[name, id(key.data)][0]

    def _cell(self, column: Column, node: Node) -> Vector:
        owner = self.program.nodes[node.refs[column.table_name]]
        if owner.guards or owner.when:
            state = self.value(owner.name)
            return pick(state.has_value, self._cells(column, node, owner), void(state.gaps))
        return self._cells(column, node, owner)

    def _cells(self, column: Column, node: Node, owner: Node) -> Vector:
        kinds, rows = self._find(owner, column.table, "row")
        cells = [row if row.gaps else self.plan.cell(node, column, row.data) for row in rows]
        taken: list[Taken] = []
        for formula in dict.fromkeys(cell for cell in cells if isinstance(cell, Formula)):
            uses = tuple(cell is formula for cell in cells)
            if (owner, uses) not in self._uses:
                self._uses[owner, uses] = all(uses) or kinds.spread(np.array(uses))
            taken.append((self._uses[owner, uses], formula, None))
        plain = next((cell for cell in cells if isinstance(cell, Vector)), None)
        rest = plain and spread(kinds, [cell if isinstance(cell, Vector) else plain for cell in cells])
        return self._merged(taken, node, rest)

    def _formula(self, formula: Formula, node: Node) -> Vector:
        term = self.plan.terms.get((node, formula))
        if term is None:
            term = self.plan.terms[node, formula] = term_of(formula.expr, node, self.program, self.codes)
        return self.calculator.evaluate(term)


def _is_work(body: Body) -> bool:
    return not isinstance(body, Uncovered) and not (isinstance(body, Formula) and body.expr.is_Number)
