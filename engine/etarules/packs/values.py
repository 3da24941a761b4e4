"""From what a user wrote for a quantity to its value."""

from __future__ import annotations

import math
from numbers import Real

from etarules.errors import shorten, suggestion
from etarules.formulas.numbers import finite, format_value, read_quantity
from etarules.packs.model import Value
from etarules.packs.program import Node

_TRUTHS = {"true": True, "yes": True, "false": False, "no": False}


def fold(text: str) -> str:
    return " ".join(text.split()).casefold()


def read_value(node: Node, raw: object, decimal: str | None = ".") -> Value:
    """Raises ValueError with the cause. `decimal` is the decimal mark of numbers in text, or None if unknown."""
    if type(raw).__module__ == "numpy" and getattr(raw, "ndim", None) == 0:
        raw = raw.item()  # type: ignore[attr-defined]
    if not isinstance(raw, str | Real):
        raise ValueError(f"expected a single value, found a {'mapping' if isinstance(raw, dict) else 'list'}")
    if node.type == "text":
        return _read_word(node, raw if isinstance(raw, str) else str(raw).lower().removesuffix(".0"))
    if node.type == "boolean":
        truth = _TRUTHS.get(fold(str(raw)))
        if truth is None:
            raise ValueError(f"expected true or false, found '{shorten(raw)}'")
        return truth
    if isinstance(raw, bool):
        raise ValueError(f"expected a number, found {str(raw).lower()}")
    if isinstance(raw, str) and fold(raw) == "none":
        if node.allow_none:
            return math.inf
        raise ValueError("needs a number; 'none' is not possible here")
    number = read_quantity(raw, node.unit, decimal) if isinstance(raw, str) else finite(raw)  # type: ignore[arg-type]
    if node.type == "integer" and number != int(number):
        raise ValueError(f"must be a whole number, not {number:g}")
    if node.minimum is None and number <= 0:
        raise ValueError(f"must be greater than 0, not {format_value(number, node.unit, 6)}")
    check_bounds(node, number)
    return number + 0.0


def check_bounds(node: Node, number: float) -> None:
    too_low = node.minimum is not None and number < node.minimum
    if too_low or number > node.maximum:
        sense, bound = ("least", node.minimum or 0.0) if too_low else ("most", node.maximum)
        found, allowed = (format_value(value, node.unit, 6) for value in (number, bound))
        raise ValueError(
            f"must be at {sense} {allowed}, not {found}{'; check the unit' if node.unit.name and bound else ''}"
        )


def _read_word(node: Node, text: str) -> str:
    if text in node.options:
        return str(text)
    for spellings in ({word: word for word in node.options}, node.aliases):
        words = [word for spelling, word in spellings.items() if fold(spelling) == fold(text)]
        if len(words) == 1:
            return words[0]
    if node.options:
        raise ValueError(f"unknown name '{shorten(text)}'{suggestion(text, node.options, listing=True)}")
    return " ".join(text.split())
