"""A user's figures in place of the rules' own, and whether a pass depends on them."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any

from etarules.errors import InputError
from etarules.evaluation.compiler import compiled
from etarules.evaluation.design import Design
from etarules.evaluation.gaps import Cause, Gap
from etarules.evaluation.run import Run
from etarules.packs.definitions import Value
from etarules.packs.program import Node, Program


def user_figures(program: Program, names: Iterable[str]) -> list[Node]:
    """The derived values among the names that a design sets, in the program's order."""
    nodes = (program.quantities[name] for name in names if name in program.quantities)
    return sorted((node for node in nodes if node.role != "input"), key=lambda node: node.index)


def value_by_rules(program: Program, inputs: Mapping[str, Value], node: Node) -> Any:
    """The value or gap that a node would have if the design did not set it."""
    code = compiled(program)
    others = {name: value for name, value in inputs.items() if name != node.name}
    return code.value(code.start(others), node.name)


def is_asked_for(program: Program, node: Node, causes: Collection[Cause]) -> bool:
    """Whether a node with this gap is one that the rules leave to the user, because a table lacks its figure.

    A settable value may also stand for a lacking figure behind it.
    """
    if not causes or any(cause.kind != "missing" for cause in causes):
        return False
    lacking = [program.nodes[cause.node] for cause in causes]
    return all(each is node or (node.settable and each.role != "input") for each in lacking)


def passes(program: Program, inputs: Mapping[str, Value]) -> bool:
    try:
        return Run(program, inputs, Design({})).verdict == "pass"
    except InputError:
        return False


def figures_behind_pass(run: Run) -> list[Node]:
    """The figures that replace the rules' own, if the design passes with them and not without. Otherwise none."""
    program, replacing = run.program, []
    for node in user_figures(program, run.inputs) if run.verdict == "pass" else ():
        own = value_by_rules(program, run.inputs, node)
        if type(own) is not Gap or not is_asked_for(program, node, own.causes):
            replacing.append(node)
    if not replacing:
        return []
    others = {name: value for name, value in run.inputs.items() if program.nodes[name] not in replacing}
    return [] if passes(program, others) else replacing


def user_figures_text(figures: Iterable[Node]) -> str:
    """It holds no figure of the design, so rows of a table can share it."""
    names = ", ".join(node.name for node in figures)
    return f"The design passes with your own {names}, but not by the rules alone"
