"""A design: what the user wrote, flattened to dotted keys, and then bound to a program."""

from __future__ import annotations

import os
import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from etarules.errors import MOST_PROBLEMS, InputError, Place, Problem, as_many_pieces, nearest, shorten, suggestion
from etarules.evaluation.load_cases import LOAD_CASES, TAKEN_OUT, case_and_key, cases_text, named_cases
from etarules.evaluation.saved import is_saved_result, saved_cases, saved_design, warned_of
from etarules.files.text import decode_file, spelling_key
from etarules.files.yaml_tree import MAX_DEPTH, Text, is_null, parse_tree, place_of
from etarules.packs.definitions import Value
from etarules.packs.library import Library
from etarules.packs.pack import Pack
from etarules.packs.program import Node, Program
from etarules.packs.values import read_value

FORMAT = 1
HEADER = ("format", "title", "approval", "application", "national")
GIVEN = "given."
TABLE_COLUMNS = "table_columns"
# The keys that hold more than one value of the design itself.
SECTIONS = (TABLE_COLUMNS, LOAD_CASES)

_DECIMAL_COMMA = re.compile(r"\s*[-+]?\d+,\d+\s*\S*\s*")
_MAYBE_THOUSANDS = re.compile(r"\s*[-+]?[1-9]\d{0,2}\.\d\d(\d)\s*(\D\S*)?\s*")


@dataclass(frozen=True)
class Design:
    """`entries` holds each dotted key's raw value; `places` where it stands, if it came from a file."""

    entries: Mapping[str, Any]
    places: Mapping[str, Place] = field(default_factory=dict)
    path: Path | None = None
    # The saved result that this design was read from.
    saved: Mapping[str, Any] | None = None
    encoding_guessed: bool = False
    # The keys whose bare numbers are surely meant in base units, because a saved result wrote them.
    in_base_units: frozenset[str] = frozenset()
    # The column map for tables, as it was written. A single check ignores it.
    table_columns: Mapping[str, Any] = field(default_factory=dict)
    # What each load case lays over the design, by its name. An entry that is None takes the design's value out.
    load_cases: Mapping[str, Design] = field(default_factory=dict)
    # In the design of a single load case, its name.
    load_case: str | None = None
    # Whether a load case that was split off from this design writes a decimal comma.
    has_commas_elsewhere: bool = False

    def problem(self, key: str, message: str) -> Problem:
        whole = Place(str(self.path)) if self.path else None
        return Problem(message, self.places.get(key) or whole, shorten(key, 100))

    def text(self, key: str) -> str | None:
        value = self.entries.get(key)
        return None if value is None else str(value)

    def changed(self, changes: Mapping[str, Any], place: Place | None = None) -> Design:
        """This design with other values laid over it. None takes a key, or a whole part, out.

        `load_cases.NAME.KEY` changes one load case. Raises InputError for a change that a load case would override.
        """
        new = flatten(changes, keep_empty=True)
        places = dict.fromkeys(new.entries, place) if place else new.places
        design = replace(self, load_cases=new.load_cases) if LOAD_CASES in changes else self
        common = {}
        for key, value in new.entries.items():
            if key.startswith(f"{LOAD_CASES}."):
                design = design._with_case_changed(key, value, places.get(key))
                continue
            if LOAD_CASES not in changes:
                design.refuse_if_set_by_cases(key, "change", places.get(key))
            common[key] = value
        return design._under(Design(common, places))

    def _under(self, new: Design) -> Design:
        gone = tuple(f"{key}." for key, value in new.entries.items() if value is None)
        merged = {**{k: v for k, v in self.entries.items() if not k.startswith(gone)}, **new.entries}
        places = {key: place for key, place in self.places.items() if key not in new.entries} | dict(new.places)
        entries = {key: value for key, value in merged.items() if value is not None}
        in_base_units = self.in_base_units.difference(new.entries) | new.in_base_units
        return replace(self, entries=entries, places=places, in_base_units=in_base_units)

    def _with_case_changed(self, key: str, value: Any, place: Place | None) -> Design:
        name, inner = self.case_key(key, place)
        cases = dict(self.load_cases)
        if inner:
            changed = cases[name]._under(Design({inner: value}, {inner: place} if place else {}))
            # The case's other entries that take a value out stay as they are.
            taking_out = {other: None for other, raw in cases[name].entries.items() if raw is None and other != inner}
            cases[name] = _as_load_case(replace(changed, entries={**taking_out, **changed.entries}))
        elif value is None and len(cases) > 1:
            del cases[name]
        else:
            cause = "is the only load case" if value is None else f"needs a key, as in {key}.loads.NAME"
            raise InputError(Problem(cause, place, key))
        return replace(self, load_cases=cases)

    def case_key(self, key: str, place: Place | None = None) -> tuple[str, str]:
        """The load case and its key that `load_cases.NAME.KEY` names. Raises InputError if there is no such case."""
        if found := case_and_key(key, self.load_cases):
            return found
        advice = suggestion(key.split(".")[1], self.load_cases, listing=True) or "; the design has none"
        raise InputError(Problem(f"unknown load case{advice}", place, shorten(key, 100)))

    def cases_setting(self, key: str) -> list[str]:
        """The names of the load cases that set this key, a key within it, or the part that it is in."""
        wanted = f"{key.removeprefix(GIVEN)}."

        def overlaps(other: str) -> bool:
            other = f"{other.removeprefix(GIVEN)}."
            return other.startswith(wanted) or wanted.startswith(other)

        return [name for name, case in self.load_cases.items() if any(map(overlaps, case.entries))]

    def refuse_if_set_by_cases(self, key: str, verb: str, place: Place | None = None) -> None:
        """Raises InputError if a load case would override a value that is put into the design."""
        if names := self.cases_setting(key):
            advice = f"to {verb} it in one case, write '{LOAD_CASES}.{names[0]}.{key}'"
            other = self.load_cases[names[0]].places.get(key)
            raise InputError(Problem(f"is set by {cases_text(names)}; {advice}", place, shorten(key, 100), other))

    def without_cases(self) -> Design:
        if not self.load_cases:
            return self
        has_commas = any(map(_has_decimal_commas, (self, *self.load_cases.values())))
        return replace(self, load_cases={}, has_commas_elsewhere=has_commas)

    def case_designs(self) -> list[Design]:
        """A design for each load case, with that case laid over it. Without load cases, only this design."""
        common, designs = self.without_cases(), []
        for name, case in self.load_cases.items():
            # A case replaces the design's value whether or not either of them stands under 'given'.
            replaced = {key.removeprefix(GIVEN) for key in case.entries}
            kept = {k: v for k, v in self.entries.items() if k in case.entries or k.removeprefix(GIVEN) not in replaced}
            designs.append(replace(common, entries=kept, saved=None, load_case=name)._under(case))
        return designs or [self]


DesignSource = Design | Mapping[str, Any] | str | os.PathLike[str]


def flatten(data: Mapping[str, Any], *, keep_empty: bool = False) -> Design:
    """Nesting and dotted names are the same thing. An empty value counts as not given."""
    entries: dict[str, Any] = {}
    places: dict[str, Place] = {}
    problems: list[Problem] = []

    def descend(mapping: Mapping[Any, Any], prefix: str, depth: int) -> None:
        for name, value in mapping.items():
            key, kind = f"{prefix}{name}", type(value)
            if kind is not float and kind is not int and kind is not str:
                if isinstance(value, Mapping):
                    if depth >= MAX_DEPTH:
                        raise InputError(f"the design is nested deeper than the limit of {MAX_DEPTH} levels")
                    descend(value, f"{key}.", depth + 1)
                    continue
                if is_null(value):
                    # In `{x: 4,5 kN}` YAML reads the comma as a separator, and `5 kN` as a key without a value.
                    if type(name) is Text and name[:1].isdigit():
                        cause = "a comma inside {...} splits a value in two; use a decimal point, or put it in quotes"
                        problems.append(Problem(cause, name.place, next(reversed(entries), key)))
                    if not keep_empty:
                        continue
                    value = None
            if key in entries:
                problems.append(Problem("is given twice", place_of(name), key, places.get(key)))
            entries[key] = value
            if type(name) is Text:
                places[key] = name.place

    columns, cases = data.get(TABLE_COLUMNS), data.get(LOAD_CASES)
    has_sections = TABLE_COLUMNS in data or LOAD_CASES in data
    descend({k: v for k, v in data.items() if k not in SECTIONS} if has_sections else data, "", 1)
    if not is_null(columns) and not isinstance(columns, Mapping):
        problems.append(Problem("needs lines of the form 'input: formula'", place_of(columns), TABLE_COLUMNS))
    if problems:
        raise InputError(*problems)
    load_cases = {} if is_null(cases) else _load_cases(cases, next(place_of(k) for k in data if k == LOAD_CASES))
    return Design(entries, places, table_columns=columns if isinstance(columns, Mapping) else {}, load_cases=load_cases)


def _load_cases(written: Any, place: Place | None) -> dict[str, Design]:
    cases: dict[str, Design] = {}
    problems: list[Problem] = []
    for name, keys in named_cases(written, place).items():
        try:
            _refuse_keys_of_the_whole({key: place_of(key) for key in keys})
            cases[name] = _as_load_case(flatten(keys))
        except InputError as error:
            problems += [replace(each, message=f"{each.message} (in {cases_text([name])})") for each in error.problems]
    if problems:
        raise InputError(*problems)
    return cases


def _refuse_keys_of_the_whole(keys: Mapping[str, Place | None]) -> None:
    cause = "belongs to the design as a whole, so a load case cannot set it"
    if problems := [Problem(cause, place, str(key)) for key, place in keys.items() if key in (*HEADER, *SECTIONS)]:
        raise InputError(*problems)


def _as_load_case(case: Design) -> Design:
    """As in a table's row, an empty value leaves the design's in force, and '-' takes it out."""
    _refuse_keys_of_the_whole({key: case.places.get(key) for key in case.entries})
    taken_out = [key for key, raw in case.entries.items() if isinstance(raw, str) and raw.strip() == TAKEN_OUT]
    return replace(case, entries={**case.entries, **dict.fromkeys(taken_out)})


def _as_saved(design: Design, saved: Mapping[str, Any]) -> Design:
    """A saved result's numbers are in base units, but a load whose unit it warned of keeps its warning."""
    unconfirmed = set() if design.load_cases else warned_of(saved)
    outcomes, cases = saved_cases(saved), {}
    for name, case in design.load_cases.items():
        warned = warned_of(outcomes.get(name, {}))
        unconfirmed |= warned.difference(case.entries)
        cases[name] = replace(case, in_base_units=frozenset(case.entries) - warned)
    return replace(design, saved=saved, in_base_units=frozenset(design.entries) - unconfirmed, load_cases=cases)


def load_design(source: DesignSource) -> Design:
    if isinstance(source, Design):
        return source
    if not isinstance(source, dict | Mapping | str | os.PathLike):
        raise TypeError(f"a design is a path or a mapping, not {type(source).__name__}")
    path = Path(source) if isinstance(source, str | os.PathLike) else None
    text, guessed = decode_file(path) if path else ("", False)
    data: Any = parse_tree(text, str(path)) if path else source
    saved = data if is_saved_result(data) else None
    design = flatten(saved_design(saved) if saved else data)
    if saved:
        design = _as_saved(design, saved)
    return replace(design, path=path, encoding_guessed=guessed) if path else design


def _pack(design: Design, library: Library, key: str) -> Pack | None:
    name = design.text(key)
    try:
        return None if name is None else library.find(name, key)
    except InputError as error:
        raise InputError(design.problem(key, str(error))) from None


def _lacking(design: Design, key: str, choices: list[str]) -> InputError:
    stray = [other for other in design.entries if nearest(other, [key]) and other not in HEADER]
    if stray:
        return InputError(design.problem(stray[0], f"unknown key; did you mean '{key}'?"))
    return InputError(design.problem(key, f"is missing; choose from: {', '.join(choices)}"))


def choose_program(design: Design, library: Library) -> Program:
    """The program that a design's header asks for."""
    entries = design.entries
    if str(entries.get("format", FORMAT)).removesuffix(".0") != str(FORMAT):
        raise InputError(design.problem("format", f"this release reads format {FORMAT}; a newer one may read yours"))
    header = tuple(design.text(key) for key in ("approval", "application", "national"))
    if header not in library.chosen:
        approval, national = _pack(design, library, "approval"), _pack(design, library, "national")
        applications = library.applications(approval)
        if header[1] is None:
            raise _lacking(design, "application", list(applications))
        exact = (name for name in applications if name.casefold() == header[1].strip().casefold())
        alike = (name for name in applications if spelling_key(name) == spelling_key(header[1]))
        name = next(exact, None) or next(alike, None)
        if name is None:
            advice = suggestion(header[1], applications, listing=True)
            raise InputError(design.problem("application", f"unknown application '{shorten(header[1])}'{advice}"))
        if approval is None and not applications[name].open:
            raise _lacking(design, "approval", [pack.id for pack in library.of_kind("approval")])
        library.chosen[header] = library.program(approval, name, national)
    return library.chosen[header]


def node_for(program: Program, key: str) -> Node:
    """The node that a design's key sets. Raises ValueError with the cause if there is none."""
    if key in program.inputs:
        return program.inputs[key]
    name = key.removeprefix(GIVEN)
    if name != key and name in program.quantities:
        return program.quantities[name]
    if name != key:
        raise ValueError(f"unknown name{suggestion(name, program.quantities)}")
    if key in program.quantities:
        raise ValueError("is calculated, not an input; to replace it with a value of your own, put it under 'given'")
    if key == "given" or any(other.startswith(f"{key}.") for other in program.inputs):
        raise ValueError("needs keys of its own, as 'name: value', not a single value")
    raise ValueError(f"unknown key{_key_advice(program, key)}")


def _key_advice(program: Program, key: str) -> str:
    meant = [other for other in program.inputs if other.endswith(f".{key}") and "." not in key]
    if meant := meant or list(filter(None, [program.key_named(key)])):
        return f"; did you mean {' or '.join(map(repr, meant))}?"
    alike = [other for other in (*program.inputs, *HEADER, *SECTIONS) if _may_misspell(key, other)]
    if advice := suggestion(key, alike):
        return advice
    part = key.rpartition(".")[0]
    beside = [other.rpartition(".")[2] for other in program.inputs if other.rpartition(".")[0] == part]
    owner = f"'{part}'" if part else "the top level"
    return f"; {owner} takes: {shorten(', '.join(beside), 400)}" if beside else ""


def _may_misspell(key: str, other: str) -> bool:
    """A piece of a name is another thing: depth is not joist_depth. So is a letter in the other case: N is not n."""
    part, _, name = key.rpartition(".")
    other_part, _, other_name = other.rpartition(".")
    if name == other_name:
        return True
    if len(name) == 1:
        return False
    is_same_part = spelling_key(part) == spelling_key(other_part)
    return spelling_key(key) == spelling_key(other) or (is_same_part and as_many_pieces(name, other_name))


def _has_decimal_commas(design: Design) -> bool:
    return any(isinstance(raw, str) and _DECIMAL_COMMA.fullmatch(raw) for raw in design.entries.values())


def _decimal_mark(design: Design, node: Node, raw: str) -> str | None:
    """The point is the decimal mark, unless three digits follow it where a thousands mark is as likely.

    That is so if they end in 0, if they would be thousandths of a newton, or if the design has decimal commas.
    """
    match = _MAYBE_THOUSANDS.fullmatch(raw)
    if not match or (isinstance(raw, Text) and raw.plain and raw.place.file.lower().endswith(".json")):
        return "."
    commas = design.has_commas_elsewhere or _has_decimal_commas(design)
    return None if match[1] == "0" or (match[2] or node.unit.name) == "N" or commas else "."


def read_inputs(design: Design, program: Program) -> dict[str, Value]:
    """A design's values by node name, in base units. Raises InputError with every fault."""
    if design.load_cases:
        raise InputError(design.problem(LOAD_CASES, "this takes one case at a time; give a design without load cases"))
    inputs: dict[str, Value] = {}
    problems: list[Problem] = []
    if not program.inputs:
        # The application is not granted, so there are no rules to read the keys by.
        return inputs
    known: dict[Any, tuple[str, Value]] = program.caches.setdefault("values", {})
    for key, raw in design.entries.items():
        kind = type(raw)
        remember = kind is float or kind is int or kind is bool or (kind is str and "." not in raw)
        found = known.get((key, kind, raw)) if remember else None
        if found is None:
            if key in HEADER:
                if isinstance(raw, list):
                    problems.append(design.problem(key, "expected a single value, found a list"))
                continue
            try:
                node = node_for(program, key)
                mark = _decimal_mark(design, node, raw) if isinstance(raw, str) else "."
                found = node.name, read_value(node, raw, mark)
            except ValueError as error:
                problems.append(design.problem(key, str(error)))
                if len(problems) >= MOST_PROBLEMS:
                    break
                continue
            if remember:
                if len(known) > 20_000:
                    known.clear()
                known[key, kind, raw] = found
        if found[0] in inputs:
            problems.append(design.problem(key, "is given twice, once under 'given'"))
        inputs[found[0]] = found[1]
    if problems:
        raise InputError(*problems)
    return inputs
