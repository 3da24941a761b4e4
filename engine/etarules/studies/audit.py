"""Every rule that bears on an approval, with where it came from and what rests on it."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from etarules.errors import InputError, shorten, suggestion
from etarules.evaluation.explanation import body_text
from etarules.evaluation.findings import plain
from etarules.formulas.numbers import format_value
from etarules.formulas.printing import formula_text
from etarules.formulas.tree import Expr, build
from etarules.packs.library import Library
from etarules.packs.model import Body, Bound, Cases, Column, Extreme, Formula, Ratio, Reading, Section, Source, Table
from etarules.packs.model import Uncovered as UncoveredBody
from etarules.packs.pack import Pack
from etarules.packs.program import Node, Program


@dataclass(frozen=True)
class Line:
    """One line of a rule as it is shown: a formula or a text, perhaps under a condition or as a named mode."""

    depth: int
    label: str = ""
    when: Expr | None = None
    formula: Expr | None = None
    text: str = ""
    source: Source | None = None

    def to_dict(self) -> dict[str, Any]:
        exprs = {
            key: None if e is None else formula_text(e) for key, e in (("when", self.when), ("formula", self.formula))
        }
        return {**vars(self), **exprs, "source": _source(self.source)}


@dataclass
class Entry:
    """A rule, however many parts and applications it serves.

    `origin` is own (the approval's), adopted (a model that it takes up) or shared (it applies under any approval).
    """

    node: Node
    name: str
    origin: str
    lines: list[Line]
    readings: list[Reading]
    quantities: dict[str, None] = field(default_factory=dict)
    applications: dict[str, None] = field(default_factory=dict)
    uses: dict[str, None] = field(default_factory=dict)
    used_by: dict[str, None] = field(default_factory=dict)
    dependents: list[str] | None = None

    @property
    def sections(self) -> tuple[Section, ...]:
        return self.node.body.sections if isinstance(self.node.body, Table) else ()

    @property
    def sources(self) -> list[Source]:
        node = self.node
        tabled = node.body.table.sections if isinstance(node.body, Column) else self.sections
        own = [s.source for s in tabled if not isinstance(node.body, Column) or node.body.name in s.units]
        return list(
            dict.fromkeys(filter(None, [node.adopted, node.source, *own, *(line.source for line in self.lines)]))
        )

    @property
    def replaces(self) -> list[dict[str, Any]]:
        found, node = [], self.node.previous
        while node:
            found.append({"owner": node.rule.owner, "formula": body_text(node.body), "source": _source(node.source)})
            node = node.previous
        return found

    def to_dict(self) -> dict[str, Any]:
        node = self.node
        return {
            "name": self.name,
            "title": node.title,
            "kind": node.role,
            "unit": node.unit.name,
            "origin": self.origin,
            "model": node.rule.owner if node.rule.owner != node.rule.pack and node.rule.group else None,
            "source": _source(node.source),
            "adopted_by": _source(node.adopted),
            "replaces": self.replaces,
            "lines": [line.to_dict() for line in self.lines],
            "tables": [printed_table(section) for section in self.sections],
            "readings": [_reading(reading) for reading in self.readings],
            **{key: list(getattr(self, key)) for key in ("quantities", "applications", "uses", "used_by")},
            **({} if self.dependents is None else {"dependents": self.dependents}),
            "file": node.rule.place.file,
            "line": node.rule.place.line,
        }


@dataclass
class Audit:
    pack: Pack
    packs: list[Pack]
    applications: list[str]
    entries: list[Entry]
    readings: list[Reading]
    account: list[dict[str, Any]]
    narrowed: str | None = None

    def to_dict(self) -> dict[str, Any]:
        identity = ("id", "title", "holder", "issued", "valid_until", "fingerprint")
        return {
            "format": 1,
            **{key: getattr(self.pack, key) for key in identity},
            "packs": [{"id": pack.id, "fingerprint": pack.fingerprint} for pack in self.packs],
            "applications": self.applications,
            "rules": [entry.to_dict() for entry in self.entries],
            "readings": [_reading(reading) for reading in self.readings],
            "account": self.account,
        }


def _source(source: Source | None) -> dict[str, str] | None:
    return source.to_dict() if source else None


def _reading(reading: Reading) -> dict[str, Any]:
    return {key: getattr(reading, key) for key in ("kind", "printed", "encoded", "why")} | {
        "source": _source(reading.source)
    }


def _cell(cell: Any) -> str:
    return ", ".join(cell) if isinstance(cell, list) else str(cell)


def printed_table(section: Section) -> dict[str, Any]:
    """A table section as its author wrote it, in the printed units."""
    raw = section.raw
    columns = [f"{name} [{unit.name}]" if unit.name else name for name, unit in section.units.items()]
    across = [f"{key} = {_cell(cell)}" for key, cells in raw.get("across", {}).items() for cell in cells]
    return {
        "title": section.title,
        "source": _source(section.source),
        "for": {str(key): _cell(cell) for key, cell in raw.get("for", {}).items()},
        "gives": columns,
        "header": [*(f"{key} ({how})" for key, how in raw.get("by", {}).items()), *(across or columns)],
        "rows": [[_cell(cell) for cell in row] for row in raw["rows"]],
    }


def _body_lines(body: Body | None, head: Line, readings: list[Reading]) -> Iterator[Line]:
    def headed(**fields: Any) -> Line:
        return Line(**{**vars(head), **fields})

    match body:
        case Formula():
            yield headed(formula=body.expr)
        case Ratio():
            yield headed(formula=build("le", body.demand.expr, body.capacity.expr))
        case Bound():
            yield headed(
                formula=build("ge" if body.sense == "at_least" else "le", body.provided.expr, body.required.expr)
            )
        case UncoveredBody():
            yield headed(text=f"not covered: {body.reason}")
        case Column():
            yield headed(text=f"from the table {body.table_name}")
        case Cases() | Extreme():
            silent = isinstance(body, Cases) and head == Line(0)
            yield from [] if silent else [headed(text=f"{body.pick} of" if isinstance(body, Extreme) else "by cases")]
            for branch in body.branches:
                readings += branch.readings
                label = branch.name or ("" if branch.when else "otherwise")
                when = branch.when.expr if branch.when else None
                yield from _body_lines(
                    branch.body, Line(head.depth + (not silent), label, when, source=branch.source), readings
                )


def _entry(node: Node, approval: Pack) -> Entry:
    readings = [*node.readings, *(r for s in getattr(node.body, "sections", ()) for r in s.readings)]
    lines = [Line(0, "applies", node.when.expr)] if node.when else []
    if node.default_from:
        lines.append(Line(0, "default", formula=node.default_from.expr))
    elif node.default is not None:
        lines.append(Line(0, "default", text=format_value(plain(node.default), node.unit, 9)))
    elif node.role not in ("note", "outside"):
        lines += _body_lines(node.body, Line(0), readings)
    if node.role == "value" and node.body is None:
        lines.append(Line(0, text="not covered: the approval gives no rule"))
    tabled = [section.pack for section in getattr(node.body, "sections", ())]
    mine = approval.id in (node.rule.pack, *tabled) or (
        node.role == "input" and node.source and node.source.document == approval.id
    )
    name = f"{node.rule.group or node.part}.{node.rule.name}"
    readings = [reading._replace(source=reading.source or node.source) for reading in readings]
    return Entry(node, name, "own" if mine else "adopted" if node.adopted else "shared", lines, readings)


def _collect(programs: list[Program], approval: Pack) -> list[Entry]:
    entries: dict[Any, Entry] = {}
    for program in programs:
        nodes = [node for name, node in program.nodes.items() if name in program.in_use and not node.hidden]
        found = {}
        for node in nodes:
            key = node.rule.place, node.rule.name, node.role, node.default
            found[node.name] = entry = entries.get(key) or entries.setdefault(key, _entry(node, approval))
            entry.quantities[node.name] = entry.applications[program.application.name] = None
        for node in nodes:
            for used in (found[name] for name in _needs(program, node) if name in found):
                found[node.name].uses[used.name] = used.used_by[found[node.name].name] = None
    return list(entries.values())


def _needs(program: Program, node: Node) -> Iterator[str]:
    """What a node reads, seen through the hidden nodes of replaced rules."""
    for name in node.refs.values():
        yield from _needs(program, program.nodes[name]) if program.nodes[name].hidden else [name]


def within(clause: str, wanted: str) -> bool:
    """Whether a clause is the wanted one or lies below it: 3.7.4.1 lies below 3.7.4, but 3.7.10 not below 3.7.1."""
    start = re.escape(wanted.strip().casefold().removeprefix("annex ").rstrip("."))
    return bool(
        re.match(
            rf"(annex )?{start}(?![0-9a-z])" if start[-1:].isdigit() else rf"(annex )?{start}(?![a-z])",
            clause.casefold(),
        )
    )


def clause_order(source: Source | None) -> list[Any]:
    parts = re.findall(r"\d+|[^\d.\s]+", source.clause if source else "~")
    return [(0, int(part[:9]), "") if part.isdecimal() else (1, 0, part) for part in parts]


def _narrow(audit: Audit, programs: list[Program], clause: str | None, quantity: str | None) -> None:
    everything, entries = audit.entries, audit.entries
    if clause:
        audit.account = [item for item in audit.account if within(item["clause"], clause)]
        named = {name for item in audit.account for name in item["rules"]}

        def cites(entry: Entry, own: bool) -> bool:
            return any(within(s.clause, clause) for s in entry.sources if (s.document == audit.pack.id) == own)

        entries = [entry for entry in everything if cites(entry, True) or entry.name in named]
        entries = entries or ([] if audit.account else [entry for entry in everything if cites(entry, False)])
        if not entries and not audit.account:
            clauses = (source.clause for entry in everything for source in entry.sources)
            raise InputError(f"no rule cites the clause '{shorten(clause)}'{suggestion(clause, clauses)}")
    if quantity:
        spellings = {id(e): (e.name, e.node.rule.name, *e.quantities) for e in everything}
        if not any(quantity in names for names in spellings.values()):
            advice = suggestion(quantity, (name for names in spellings.values() for name in names))
            raise InputError(f"unknown quantity '{shorten(quantity)}'{advice}")
        entries = [entry for entry in entries if quantity in spellings[id(entry)]]
        audit.account = [item for item in audit.account if any(e.name in item["rules"] for e in entries)]
    for entry in entries:
        entry.dependents = _dependents(entry, programs)
    tables = {id(entry.node.body.table.sections[0]) for entry in entries if isinstance(entry.node.body, Column)}
    entries += [
        e for e in everything if e.sections and id(e.sections[0]) in tables and not any(e is x for x in entries)
    ]
    audit.entries, audit.readings = entries, []
    audit.narrowed = ", ".join(filter(None, [clause and f"clause {clause}", quantity]))


def _dependents(entry: Entry, programs: list[Program]) -> list[str]:
    """The quantities and checks that rest on a rule, the nearest first."""
    found: dict[str, None] = {}
    for program in programs:
        readers: dict[str, list[str]] = {}
        for name in (name for name in program.nodes if name in program.in_use):
            for used in program.nodes[name].needs():
                readers.setdefault(used, []).append(name)
        queue = [
            name
            for name, node in program.nodes.items()
            if (node.rule.place, node.rule.name) == (entry.node.rule.place, entry.node.rule.name)
        ]
        start = len(queue)
        for name in queue:
            queue += [reader for reader in readers.get(name, ()) if reader not in queue]
        found.update(dict.fromkeys(name for name in queue[start:] if not program.nodes[name].hidden))
    return list(found)


def audit(library: Library, approval: Pack, clause: str | None = None, quantity: str | None = None) -> Audit:
    """The approval's own and adopted rules come first, in the order of its clauses."""
    applications = library.covered(approval)
    programs = [library.program(approval, name) for name in applications]
    entries = [e for e in _collect(programs, approval) if e.node.role != "input" or e.lines or quantity]

    def order(entry: Entry) -> tuple[Any, ...]:
        source = entry.sources[0] if entry.sources else None
        return (
            entry.origin == "shared",
            source is None,
            (source and source.document != approval.id and source.document) or "",
            clause_order(source),
        )

    account = [
        {
            key: str(item[key]) if key in item else None
            for key in ("clause", "equation", "table", "title", "status", "note")
        }
        | {"rules": list(map(str, item.get("rules", ())))}
        for file in approval.companion_files("account")
        for item in file["account"]
    ]
    granted = [reading for program in programs if program.grant for reading in program.grant.readings]
    result = Audit(approval, library.of_kind("shared"), applications, sorted(entries, key=order), granted, account)
    if clause or quantity:
        _narrow(result, programs, clause, quantity)
    readings = [*(reading for entry in result.entries for reading in entry.readings), *result.readings]
    result.readings = list({(reading.place, reading.encoded): reading for reading in readings}.values())
    return result
