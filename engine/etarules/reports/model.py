"""What a report says. The HTML and the PDF only lay it out."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from importlib.metadata import version

from etarules.evaluation import findings
from etarules.evaluation.design import HEADER
from etarules.evaluation.findings import Check, Note
from etarules.evaluation.gaps import Gap
from etarules.evaluation.run import Run
from etarules.evaluation.verdict import in_order
from etarules.packs.program import Node
from etarules.reports.calculation import STATUS_WORDS, Calculation, Row, value_text
from etarules.reports.drawing import Figure, figures
from etarules.reports.outline import Outline, has_value
from etarules.reports.summary import utilisation_text
from etarules.reports.typeset import Box

REVIEW = "This calculation was made by a program. It needs the review of an engineer before anything is built on it."
_MEANINGS = {
    "pass": "Every check ran and holds.",
    "fail": "A resistance or a detailing rule is not met.",
    "incomplete": "Nothing fails so far, but inputs are missing.",
    "not_covered": "The rules do not cover this design. Values that rest on a broken limit are withheld.",
}
_NOTES = {"validity": "Validity", "note": "Note", "given": "Given", "reading": "Reading", "withheld": "Withheld"}
_NOTES |= {"unused": "Unused"}


@dataclass(frozen=True)
class Bar:
    """A resistance. `share` is the utilisation, or None; `figures` are demand and capacity."""

    title: str
    status: str
    share: float | None
    utilisation: str
    figures: str
    source: str
    governs: bool


@dataclass(frozen=True)
class Remark:
    label: str
    text: str
    source: str = ""
    status: str = ""


@dataclass(frozen=True)
class Cell:
    """`kind` is input, assumed, given or missing; empty where a part has no such input."""

    text: str = ""
    kind: str = ""


@dataclass(frozen=True)
class Stated:
    """A quantity without its working, with a value for each column."""

    title: str
    symbol: list[Box]
    cells: list[Cell]


@dataclass(frozen=True)
class Inputs:
    """The inputs of one part, or of several alike side by side."""

    heads: list[str]
    rows: list[Stated]


@dataclass(frozen=True)
class Topic:
    title: str
    entries: list[list[Row]]


@dataclass(frozen=True)
class Report:
    """`inputs` are in two columns and `figures` in rows. `scale` is the utilisation at which a bar is full."""

    title: str
    subject: str
    verdict: str
    verdict_word: str
    utilisation: str
    meaning: str
    reasons: list[Remark]
    bars: list[Bar]
    scale: float
    tally: str
    results: list[Stated]
    figures: list[list[Figure]]
    inputs: list[list[Inputs]]
    legend: str
    notes: list[Remark]
    conventions: str
    topics: list[Topic]
    packs: list[Remark]
    program: str
    review: str = REVIEW


def _reasons(run: Run, checks: list[Check]) -> Iterator[Remark]:
    """Each reason against a pass once, though many checks may rest on it. The bars speak for the resistances."""
    causes = in_order(run.program, {cause for value in run.checks if type(value) is Gap for cause in value.causes})
    by_name, blamed = {check.name: check for check in checks}, {cause.node for cause in causes}

    def cited(check: Check) -> Remark:
        words = ": ".join(filter(None, [check.title, check.message]))
        return Remark(STATUS_WORDS[check.status].capitalize(), words, str(check.source or ""), check.status)

    for check in checks:
        if check.status == "not_covered" and (run.trace.value(check.name) is False or check.name in blamed):
            yield cited(check)
    for cause in causes:
        if cause.kind != "missing" and cause.node not in by_name:
            yield Remark("Not covered", findings.gap_text(run.trace, Gap([cause])), status="not_covered")
    yield from (cited(check) for check in checks if check.status == "fail" and check.kind != "resistance")
    if missing := [cause for cause in causes if cause.kind == "missing"]:
        yield Remark("Missing", findings.gap_text(run.trace, Gap(missing)).removeprefix("missing "), "", "incomplete")


def _bar(run: Run, check: Check) -> Bar:
    unit, used = run.program.nodes[check.name].display, check.utilisation
    sides = [value_text(side, unit, 3) for side in (check.actual, check.limit) if side is not None]
    return Bar(
        title=check.title,
        # Outside the rules no bar may look like a pass.
        status="not_covered" if run.verdict == "not_covered" and check.status == "pass" else check.status,
        share=None if used is None else min(used, 2.0),
        utilisation=STATUS_WORDS[check.status] if used is None else utilisation_text(used),
        figures="no demand" if used == 0 else " of ".join(sides) if unit.name and len(sides) == 2 else "",
        source=str(check.source or ""),
        governs=check.name == run.governing,
    )


def _tally(checks: list[Check]) -> str:
    counts = []
    for kind, title in (("limit", "Limits of use"), ("detailing", "Detailing rules")):
        if found := [check.status for check in checks if check.kind == kind]:
            counts.append(f"{title}: {found.count('pass')} of {len(found)} met.")
    return " ".join(counts)


def _cell(run: Run, node: Node, missing: set[str]) -> Cell | None:
    if node.name in run.inputs:
        return Cell(value_text(run.inputs[node.name], node.display, 9), "input" if node.role == "input" else "given")
    if node.name in missing:
        return Cell("missing", "missing")
    if node.role == "input" and node.name in run.trace.reached and has_value(step := run.trace.step(node.name)):
        return Cell(value_text(step.value, node.display), "assumed")
    return None


def _inputs(run: Run, outline: Outline) -> list[Inputs]:
    program = run.program
    if not program.inputs:
        written = [(key, value) for key, value in run.design.entries.items() if key not in HEADER]
        return [Inputs(["As written", ""], [Stated(key, [], [Cell(str(value), "input")]) for key, value in written])]
    gaps = (value for value in run.checks if type(value) is Gap)
    missing = {cause.node for value in gaps for cause in value.of("missing")}
    written_order = {name: count for count, name in enumerate(run.inputs)}
    parts: dict[str, dict[str, tuple[Node, Cell]]] = {part: {} for part in ("", *program.application.parts)}
    for node in sorted(program.quantities.values(), key=lambda node: written_order.get(node.name, len(written_order))):
        if cell := _cell(run, node, missing):
            parts[node.part][node.name.removeprefix(f"{node.part}.")] = node, cell
    for part, found in parts.items():
        if part and len(found) == 1:
            parts[""] |= {node.name: (node, cell) for node, cell in found.values()}
            found.clear()
    alike: list[list[str]] = []
    for part in filter(parts.get, parts):
        keys = parts[part].keys()
        fits = (g for g in alike if g[0] and len(g) < 3 and len(keys & parts[g[0]]) > len(keys | parts[g[0]]) / 2)
        if group := next(fits, None):
            group.append(part)
        else:
            alike.append([part])
    tables = []
    for group in alike:
        rows = []
        for key, (node, _) in {key: entry for part in group for key, entry in parts[part].items()}.items():
            symbol = outline.plain_symbol(node.name)
            cells = [parts[part][key][1] if key in parts[part] else Cell() for part in group]
            title = node.title if group[0] else program.label(node)
            rows.append(Stated(title, [symbol] if node.is_numeric and symbol.kind != "text" else [], cells))
        titles = [program.application.parts[part].title if part else "General" for part in group]
        tables.append(Inputs([*titles, ""] if len(group) == 1 else ["", *titles], rows))
    return tables


def _two_columns(tables: list[Inputs]) -> list[list[Inputs]]:
    def height(some: list[Inputs]) -> float:
        return sum(1.5 + sum(1 + 0.8 * (len(row.title) // 50) for row in table.rows) for table in some)

    if len(tables) == 1 and len(rows := tables[0].rows) > 8:
        tables = [
            Inputs(tables[0].heads, half) for half in (rows[: (len(rows) + 1) // 2], rows[(len(rows) + 1) // 2 :])
        ]
    columns: list[list[Inputs]] = [[], []]
    for table in sorted(tables, key=lambda table: -height([table])):
        min(columns, key=height).append(table)
    ordered = [sorted(column, key=tables.index) for column in columns]
    return sorted(ordered, key=lambda column: tables.index(column[0]) if column else len(tables))


def _notes(run: Run, notes: list[Note]) -> Iterator[Remark]:
    for note in notes:
        if note.kind in _NOTES and (note.kind != "withheld" or run.verdict != "incomplete"):
            yield Remark(_NOTES[note.kind], note.text, str(note.source or ""))
    if outside := [note.text for note in notes if note.kind == "outside"]:
        yield Remark("Not checked", " · ".join(outside))


def _topics(outline: Outline, checks: list[Check]) -> Iterator[Topic]:
    calculation = Calculation(outline, checks)
    for title, members in outline.topics().items():
        yield Topic(title, [calculation.entry(name) for name in members])
    if limits := [calculation.check(check.name) for check in checks if check.kind == "limit"]:
        yield Topic("Limits of use", limits)
    if outline.further:
        yield Topic("Further values, which no check needs", [calculation.further(name) for name in outline.further])


def _conventions(outline: Outline) -> str:
    parts = outline.program.application.parts
    marks = [f"“{outline.marks[name]}” is {part.title}" for name, part in parts.items() if name in outline.marks]
    return " ".join(
        [
            "Numbers are put in as N, mm, kg/m³, degrees and minutes. They are printed rounded and carried unrounded.",
            *([f"Where parts share a symbol, its last index names the part: {', '.join(marks)}."] if marks else []),
        ]
    )


def _results(run: Run, outline: Outline) -> Iterator[Stated]:
    for name, value in zip(run.program.results, run.results, strict=True):
        if type(value) is not Gap:
            node, mode = run.program.nodes[name], run.trace.mode(name)
            title = run.program.label(node) + (f" ({mode})" if mode else "")
            yield Stated(title, [outline.symbol(name)], [Cell(value_text(value, node.display, 3), "input")])


def build_report(run: Run) -> Report:
    program, checks, outline = run.program, findings.checks(run), Outline(run.trace)
    bars = [_bar(run, check) for check in checks if check.kind == "resistance"]
    chosen = [f"{p.id} of {p.issued}" if p.issued else p.title for p in program.packs if p.kind != "shared"]
    governing = [f"Governing: {check.title}." for check in checks if check.name == run.governing]
    inputs = _inputs(run, outline)
    kinds = {cell.kind for table in inputs for row in table.rows for cell in row.cells}
    legend = {"assumed": "* assumed: a default, or the only one listed", "given": "† given in place of a rule's value"}
    return Report(
        title=" ".join((run.design.text("title") or "").split()) or program.application.title,
        subject=" · ".join([program.application.title, *chosen]),
        verdict=run.verdict,
        verdict_word=run.verdict.replace("_", " ").upper(),
        utilisation="" if run.utilisation is None else utilisation_text(run.utilisation),
        meaning=" ".join([_MEANINGS[run.verdict], *(governing if run.verdict in ("pass", "fail") else [])]),
        reasons=list(_reasons(run, checks)),
        bars=bars,
        scale=max([1.2, *(bar.share or 0 for bar in bars)]),
        tally=_tally(checks),
        results=list(_results(run, outline)),
        figures=figures(run.trace),
        inputs=_two_columns(inputs),
        legend="; ".join(words for kind, words in legend.items() if kind in kinds),
        notes=list(_notes(run, findings.notes(run))),
        conventions=_conventions(outline),
        topics=list(_topics(outline, checks)),
        packs=[Remark(f"{p.id} of {p.issued}" if p.issued else p.id, p.title, p.fingerprint) for p in program.packs],
        program=f"etarules {version('etarules')}",
    )
