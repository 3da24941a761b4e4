"""A run's checks and notes, in words and figures."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from etarules.evaluation.case_warnings import replaced_loads, replaced_loads_text
from etarules.evaluation.gaps import NOT_APPLICABLE, SKIPPED, Cause, Gap
from etarules.evaluation.interpreter import Step
from etarules.evaluation.load_cases import LOAD_CASES, in_cases, texts_by_case
from etarules.evaluation.lookup import listed_choices, listed_rows
from etarules.evaluation.run import GoverningRun, Run
from etarules.evaluation.trace import Trace, condition_text, listing
from etarules.evaluation.user_figures import value_by_rules
from etarules.evaluation.verdict import cause_text, in_order, key_of, status
from etarules.evaluation.warnings import RaisedWarning, warnings_between_cases, warnings_of
from etarules.formulas.numbers import format_value
from etarules.packs.definitions import Bound, ParsedFormula, Ratio, Reading, Source, Table
from etarules.packs.program import Node, Program

# In the order in which a result lists them.
NOTE_KINDS = ("warning", "validity", "note", "given", "default", "reading", "withheld", "unused", "outside")
_SENSES = {"at_least": "at least", "at_most": "at most"}


def plain(value: Any) -> Any:
    """A value as JSON can hold it: `none` as that word, and a gap as null."""
    return None if type(value) is Gap else "none" if value == math.inf else value


def plain_utilisation(utilisation: float | None) -> float | None:
    """A utilisation as JSON can hold it: that of a load on no capacity is null."""
    return None if utilisation == math.inf else utilisation


@dataclass(frozen=True)
class Check:
    """One check of a design.

    `kind` is limit, resistance or detailing. `actual` is the demand or what is provided, and `limit` the capacity or
    what is required, both in the base `unit`. `missing` names the keys that the check lacks.
    """

    name: str
    title: str
    kind: str
    status: str
    utilisation: float | None
    actual: float | None
    limit: float | None
    unit: str
    message: str
    missing: tuple[str, ...]
    source: Source | None

    def to_dict(self) -> dict[str, Any]:
        return {
            **vars(self),
            "utilisation": plain_utilisation(self.utilisation),
            "actual": plain(self.actual),
            "limit": plain(self.limit),
            "missing": list(self.missing),
            "source": self.source.to_dict() if self.source else None,
        }


@dataclass(frozen=True)
class Note:
    """`kind` is one of NOTE_KINDS, and `name` is what the note is about.

    `statement` is set for a default: the name and its value, without the reason that `text` adds.
    """

    kind: str
    text: str
    name: str | None = None
    source: Source | None = None
    statement: str | None = field(default=None, repr=False, compare=False)

    def to_dict(self) -> dict[str, Any]:
        source = self.source.to_dict() if self.source else None
        return {"kind": self.kind, "text": self.text, "name": self.name, "source": source}


def _cause(trace: Trace, cause: Cause) -> str:
    """A cause with this design's figures."""
    program = trace.program
    node, text = program.nodes[cause.node], cause_text(program, cause)
    if cause.kind == "missing" and node.catalogue:
        found = listed_choices(program, node, listed_rows(program, node.catalogue, trace.inputs))
        return f"{text} ({listing(found, 12)})" if listing(found) else text
    return f"{text}: {trace.table_text(node.name)}" if isinstance(node.body, Table) else text


def missing_texts(trace: Trace, causes: Iterable[Cause]) -> list[str]:
    """The keys that are missing among these causes, each with what it may be where a catalogue says so."""
    return [_cause(trace, cause) for cause in in_order(trace.program, causes) if cause.kind == "missing"]


def gap_text(trace: Trace, lacking: Gap) -> str:
    """Why there is no value."""
    causes = in_order(trace.program, lacking.causes)
    missing = missing_texts(trace, causes)
    others = [_cause(trace, cause) for cause in causes if cause.kind != "missing"]
    return "; ".join([*others, *([f"missing {', '.join(missing)}"] if missing else [])])


def _sides_text(step: Step, words: tuple[str, str], sides: tuple[float | None, float | None]) -> str:
    def shown(digits: int) -> list[str]:
        return [format_value(side or 0.0, step.node.display, digits) for side in sides]

    # Two figures that differ must not be rounded to look the same.
    enough = (digits for digits in (3, 4, 6, 9) if step.value is True or len(set(shown(digits))) == 2)
    figures = zip(words, shown(next(enough, 3)), sides, strict=True)
    return ", ".join(f"{word} {figure}" for word, figure, side in figures if side is not None)


def _message(trace: Trace, step: Step, actual: float | None, limit: float | None) -> str:
    node, figures = step.node, ""
    if isinstance(node.body, Ratio):
        figures = _sides_text(step, ("demand", "capacity"), (actual, limit))
    elif isinstance(node.body, Bound):
        figures = _sides_text(step, ("is", _SENSES[node.body.sense]), (actual, limit))
    elif step.value is False and isinstance(node.body, ParsedFormula) and node.body.names:
        figures = condition_text(trace.program, node, trace.value)
    elif isinstance(node.body, Table) and status(node, step.value) == "not_covered":
        return trace.table_text(node.name)
    return "; ".join(filter(None, [figures, gap_text(trace, step.value) if type(step.value) is Gap else ""]))


def checks(run: Run) -> list[Check]:
    """The checks that apply to a design."""
    trace, program, found = run.trace, run.program, []
    for node in program.checks:
        step = trace.step(node.name)
        if step.value is SKIPPED:
            continue
        actual, limit = (None if type(side) is Gap else side for side in step.sides or (None, None))
        missing = in_order(program, step.value.of("missing")) if type(step.value) is Gap else []
        state = status(node, step.value)
        found.append(
            Check(
                name=node.name,
                title=program.label(node),
                kind="limit" if node.role == "table" else node.role,
                status="not_covered" if state == "error" else state,
                utilisation=step.value if type(step.value) is float else None,
                actual=actual,
                limit=limit,
                unit=node.unit.name,
                message=_message(trace, step, actual, limit),
                missing=tuple(dict.fromkeys(key_of(program.nodes[cause.node]) for cause in missing)),
                source=trace.source(node.name),
            )
        )
    return found


def pack_notes(program: Program) -> Iterator[Note]:
    for pack in program.packs:
        if pack.valid_until:
            tense = "has expired: it was" if pack.expired else "is"
            yield Note("validity", f"{pack.id} of {pack.issued} {tense} valid until {pack.valid_until}", pack.id)
        if not pack.is_shipped:
            yield Note("note", f"{pack.id} is a pack of your own, not a shipped one", pack.id)
        if pack is program.approval and program.newer_issue:
            text = f"{pack.id} of {pack.issued} is superseded by the issue of {program.newer_issue}"
            yield Note("validity", text, pack.id)
        if parent := pack.parent:
            text = f"{pack.id} of {pack.issued} takes all rules that it does not state from"
            yield Note("note", f"{text} {parent.id} of {parent.issued}", pack.id)
        # What is said of a parent's figures holds for the pack that takes them over.
        for text in dict.fromkeys(each.note for each in pack.lineage if each.note):
            yield Note("note", text, pack.id)


def _both_figures(trace: Trace, node: Node) -> tuple[str, str]:
    """The user's figure with its name, and what the rules give instead."""
    own = value_by_rules(trace.program, trace.inputs, node)
    return (
        f"{node.name} = {format_value(trace.inputs[node.name], node.display)}",
        f"the rules give {'no value' if type(own) is Gap else format_value(own, node.display)}",
    )


def _given_text(trace: Trace, node: Node) -> str:
    users, rules = _both_figures(trace, node)
    return f"{users} is given by the user; {rules}"


def _with_values(trace: Trace, node: Node, text: str) -> str:
    """A note's text with the values that its rule `shows`."""
    quoted = [(trace.program.nodes[name], trace.value(name)) for name in node.shows]
    values = [f"{each.name} = {format_value(value, each.display)}" for each, value in quoted if type(value) is not Gap]
    return f"{text} ({', '.join(values)})" if values else text


def _warning_note(trace: Trace, warning: RaisedWarning) -> Note:
    node, text, figures = warning
    if figures:
        compared = "; ".join(", ".join(_both_figures(trace, each)) for each in figures)
        return Note("warning", f"{text} ({compared})", node.name)
    return Note("warning", _with_values(trace, node, text), node.name, node.source if node.role == "warning" else None)


def warning_notes(run: Run) -> list[Note]:
    """The warnings of a design without load cases, or of one case."""
    return [_warning_note(run.trace, warning) for warning in warnings_of(run)]


def _rule_notes(run: Run) -> Iterator[Note]:
    trace, program = run.trace, run.program
    yield from warning_notes(run)
    for node in (*program.of_role("note"), *program.of_role("outside")):
        if trace.value(node.name) is True:
            yield Note(node.role, _with_values(trace, node, program.label(node)), node.name, node.source)


def _origin_notes(trace: Trace) -> Iterator[Note]:
    """The values that the user put in place of a rule, and those that the user left to a default."""
    for step in map(trace.step, trace.reached_keys):
        node = step.node
        if step.origin == "given":
            yield Note("given", _given_text(trace, node), node.name)
        elif step.origin in ("default", "inferred") and type(step.value) is not Gap:
            why = "the only one listed" if step.origin == "inferred" else "default"
            statement = f"{node.name} = {format_value(step.value, node.display)}"
            yield Note("default", f"{statement} ({why})", node.name, statement=statement)


def _reading_notes(trace: Trace) -> Iterable[Note]:
    grant = trace.program.grant
    readings: list[tuple[str | None, Reading]] = [(None, reading) for reading in (grant.readings if grant else ())]
    for step in map(trace.step, trace.reached):
        if type(step.value) is not Gap or step.node.name in trace.bearing:
            readings += [(step.node.name, reading) for reading in step.readings]
    return {
        reading.encoded: Note("reading", reading.encoded, name, reading.source) for name, reading in readings
    }.values()


def _withheld_notes(run: Run) -> Iterator[Note]:
    for name, value in zip(run.program.results, run.results, strict=True):
        if type(value) is Gap and Cause("not_covered", name, NOT_APPLICABLE) not in value.causes:
            yield Note("withheld", f"{name} has no value: {gap_text(run.trace, value)}", name)


def _unused_notes(run: Run) -> Iterator[Note]:
    """The inputs that have no effect in any load case."""
    runs = list(run.load_cases.values()) or [run]
    given = dict.fromkeys(name for each in runs for name in each.inputs)
    reached = {name for each in runs for name in each.trace.reached_keys}
    unused = [name for name in given if name not in reached]
    if unused and all(each.verdict in ("pass", "fail") for each in runs):
        keys = ", ".join(key_of(run.program.nodes[name]) for name in unused)
        yield Note("unused", f"No effect on this result: {keys}")


def _subject(note: Note) -> tuple[str, str | None]:
    """What makes the notes of two load cases the same note. A default may have another figure in each."""
    return note.kind, note.name if note.kind == "default" else note.text


def _notes_of_other_cases(by_case: dict[str, list[Note]], shown: list[Note]) -> Iterator[Note]:
    """What only the other cases assume, rest on or leave out."""
    known = set(map(_subject, shown))
    having: dict[tuple[str, str | None], tuple[Note, list[str]]] = {}
    for name, own in by_case.items():
        for note in own:
            if note.kind not in ("warning", "withheld") and _subject(note) not in known:
                having.setdefault(_subject(note), (note, []))[1].append(name)
    for note, names in having.values():
        yield replace(
            note, text=in_cases(names, note.text), statement=note.statement and in_cases(names, note.statement)
        )


def _notes_of_all_cases(run: GoverningRun) -> list[Note]:
    by_case = {name: _notes_of_one(case) for name, case in run.load_cases.items()}
    warned = {name: {note.text: note for note in own if note.kind == "warning"} for name, own in by_case.items()}
    any_warning = {text: note for own in warned.values() for text, note in own.items()}
    found = [Note("warning", each.text, each.node.name) for each in warnings_between_cases(run)]
    found += [replace(any_warning[text], text=shown) for text, shown in texts_by_case(warned).items()]
    if run.whole.encoding_guessed and not "".join(by_case).isascii():
        found.append(Note("note", "The file is not UTF-8, so the cases' names were read as Windows-1252", LOAD_CASES))
    if replaced := replaced_loads(run.whole, run.program):
        found.append(Note("note", replaced_loads_text(replaced), LOAD_CASES))
    governing = [note for note in by_case[run.design.load_case or ""] if note.kind != "warning"]
    return [*found, *governing, *_notes_of_other_cases(by_case, governing)]


def _notes_of_one(run: Run) -> list[Note]:
    trace, program = run.trace, run.program
    found = list(pack_notes(program))
    if run.design.encoding_guessed and not (run.design.text("title") or "").isascii():
        found.append(Note("note", "The file is not UTF-8, so its title was read as Windows-1252", "title"))
    found += [*_rule_notes(run), *_origin_notes(trace), *_reading_notes(trace)]
    if run.verdict != "not_covered":
        found += _withheld_notes(run)
    return found


def notes(run: Run) -> list[Note]:
    """With load cases, the governing case's notes and what the others add. Every case's warnings are among them."""
    found = _notes_of_all_cases(run) if isinstance(run, GoverningRun) else _notes_of_one(run)
    found += _unused_notes(run)
    return sorted(found, key=lambda note: NOTE_KINDS.index(note.kind))
