"""Running a pack's own examples."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from etarules.errors import InputError, Place, suggestion
from etarules.evaluation.design import Design, flatten
from etarules.evaluation.findings import gap_text
from etarules.evaluation.gaps import Gap
from etarules.evaluation.run import Run, run_design
from etarules.evaluation.verdict import reason, status
from etarules.files.yaml_tree import Map
from etarules.formulas.numbers import format_value, read_quantity
from etarules.formulas.units import NO_UNIT
from etarules.packs.library import Library
from etarules.packs.pack import Pack
from etarules.packs.program import Node

TOLERANCE = 0.001


@dataclass(frozen=True)
class Example:
    title: str
    place: Place
    design: Design
    expect: Map
    tolerance: float


@dataclass
class Trial:
    """An example with its run, if the design could be used, and all that differs from what it expects."""

    example: Example
    run: Run | None = None
    failures: list[str] = field(default_factory=list)


def read_examples(pack: Pack) -> list[Example]:
    examples = []
    for file in pack.companion_files("examples"):
        common = flatten(file.get("design", {}))
        for entry in file["examples"]:
            design = common.changed(dict.fromkeys(entry.get("without", ()))).changed(entry.get("design", {}))
            tolerance = float(entry.get("tolerance", TOLERANCE))
            examples.append(Example(str(entry["title"]), entry.place, design, entry["expect"], tolerance))
    return examples


def try_example(example: Example, library: Library) -> Trial:
    wanted_error = example.expect.get("error")
    try:
        run = run_design(example.design, library)
    except InputError as error:
        expected = wanted_error is not None and wanted_error in str(error)
        return Trial(example, None, [] if expected else [str(problem) for problem in error.problems])
    if wanted_error is not None:
        return Trial(example, run, [f"expected an error with '{wanted_error}', got the verdict {run.verdict}"])
    return Trial(example, run, list(_differences(example, run)))


def _agrees(node: Node, value: Any, wanted: str, tolerance: float) -> bool:
    if type(value) is not float or wanted == "none":
        return format_value(value, NO_UNIT) == wanted
    try:
        return math.isclose(value, read_quantity(wanted, node.unit, "."), rel_tol=tolerance, abs_tol=1e-9)
    except ValueError:
        return False


def _differences(example: Example, run: Run) -> Iterator[str]:
    expect, trace, program = example.expect, run.trace, run.program
    if expect.get("verdict", run.verdict) != run.verdict:
        yield f"verdict: expected {expect['verdict']}, got {run.verdict} {reason(program, run.checks)}".rstrip()
    if "utilisation" in expect:
        wanted = float(expect["utilisation"])
        if run.utilisation is None or not math.isclose(run.utilisation, wanted, rel_tol=example.tolerance):
            yield f"utilisation: expected {wanted}, got {run.utilisation}"
    checks = {node.name: node for node in program.checks}
    for key in ("values", "modes", "withheld", "checks"):
        known = checks if key == "checks" else {**program.quantities, **checks}
        for name in expect.get(key, ()):
            if name not in known:
                yield f"{key}: unknown name '{name}'{suggestion(name, known)}"
                continue
            node, value = known[name], trace.value(name)
            if key == "withheld":
                if type(value) is not Gap:
                    yield f"{name}: expected no value, got {value}"
                continue
            text = expect[key][name]
            got = status(node, value) if key == "checks" else trace.mode(name) if key == "modes" else value
            lacking = f" ({gap_text(trace, value)})" if type(value) is Gap else ""
            if key != "values" and got != text:
                yield f"{name}: expected {text}, got {got}{lacking}"
            elif key == "values" and (lacking or not _agrees(node, value, text, example.tolerance)):
                yield f"{name}: expected {text}, got {'no value' if lacking else value}{lacking}"
