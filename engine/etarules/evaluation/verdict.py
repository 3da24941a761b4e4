"""From the values of a program's checks to a verdict, what governs it, and why."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import Any, Literal, NamedTuple

from etarules.evaluation.gaps import SKIPPED, Cause, Gap
from etarules.formulas.arithmetic import above, at_most
from etarules.packs.model import Table
from etarules.packs.program import Node, Program

Verdict = Literal["not_covered", "fail", "incomplete", "pass"]
Status = Literal["not_covered", "error", "fail", "incomplete", "pass", "skipped"]
PRECEDENCE: tuple[Status, ...] = ("not_covered", "error", "fail", "incomplete", "pass")


class Judgement(NamedTuple):
    """`verdict` may still be `error`. `utilisation` is the highest of the resistances that could be computed."""

    verdict: Status
    utilisation: float | None
    governing: str | None


def status(node: Node, value: Any) -> Status:
    if value is True:
        return "pass"
    if value is SKIPPED:
        return "skipped"
    if type(value) is Gap:
        kinds = {cause.kind for cause in value.causes}
        return "not_covered" if "not_covered" in kinds else "error" if "error" in kinds else "incomplete"
    if value is False:
        return "not_covered" if node.role == "limit" else "fail"
    return "pass" if node.role == "table" or at_most(value, 1.0) else "fail"


def judge(program: Program, values: Sequence[Any]) -> Judgement:
    """`values` are those of `program.checks`.

    What governs is the first broken limit; else the most utilised resistance, unless that holds and a detailing rule
    does not; else, where no resistance could be computed, the first check that lacks an input.
    """
    first: dict[Status, str] = {}
    utilisation, busiest = None, None
    for node, value in zip(program.checks, values, strict=True):
        if value is not True and value is not SKIPPED:
            first.setdefault(status(node, value), node.name)
            if type(value) is float and (utilisation is None or value > utilisation):
                # A tie within the tolerance goes to the first check, on every path alike.
                busiest = node.name if utilisation is None or above(value, utilisation) else busiest
                utilisation = value
    verdict: Status = next((each for each in PRECEDENCE if each in first), "pass")
    if verdict in ("not_covered", "error"):
        return Judgement(verdict, None, first[verdict])
    detail_governs = verdict == "fail" and (utilisation is None or at_most(utilisation, 1.0))
    return Judgement(verdict, utilisation, first.get(verdict) if detail_governs or not busiest else busiest)


def in_order(program: Program, causes: Iterable[Cause]) -> list[Cause]:
    return sorted(causes, key=lambda cause: (program.nodes[cause.node].index, cause.text, str(cause.source)))


def key_of(node: Node) -> str:
    """The key by which a design gives a node its value."""
    return node.name if node.role == "input" or node.settable else f"given.{node.name}"


def cause_text(program: Program, cause: Cause) -> str:
    known: dict[Cause, str] = program.caches.setdefault("causes", {})
    if cause not in known:
        known[cause] = _worded(program, cause)
    return known[cause]


def _worded(program: Program, cause: Cause) -> str:
    node = program.nodes[cause.node]
    if cause.kind == "missing":
        return f"{key_of(node)} ({cause.text})" if cause.text else key_of(node)
    if isinstance(node.body, Table):
        what = "not listed" if node.body.catalogue else "no row for these values"
    else:
        what = cause.text or "not met"
    cited = program.nodes[node.source_of or node.name]
    source = cause.source or cited.adopted or cited.source or node.source
    return f"{program.label(node)}: {what}{f' ({source})' if source else ''}"


def reason(program: Program, values: Sequence[Any]) -> str:
    """Every reason against a pass in one line, the gravest first. It holds none of the design's figures."""
    found: dict[str, list[Cause]] = {"not_covered": [], "fail": [], "missing": []}
    for node, value in zip(program.checks, values, strict=True):
        if type(value) is Gap:
            for kind in ("not_covered", "missing"):
                found[kind] += in_order(program, value.of(kind))
        elif (state := status(node, value)) in found:
            found[state].append(Cause("not_covered", node.name, "exceeded" if node.role == "resistance" else ""))
    texts = {kind: list(dict.fromkeys(cause_text(program, c) for c in causes)) for kind, causes in found.items()}
    missing = [f"Missing: {', '.join(texts['missing'])}"] if texts["missing"] else []
    return "; ".join([*texts["not_covered"], *texts["fail"], *missing])
