"""Whether a formula gives a number, a text or a truth, and in which unit."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from etarules.errors import shorten, suggestion
from etarules.formulas.arithmetic import OPERATIONS
from etarules.formulas.grammar import FormulaError
from etarules.formulas.printing import formula_text
from etarules.formulas.tree import COMPARISONS, FUNCTIONS_OF_ANGLES, FUNCTIONS_TO_ANGLES, Expr, view
from etarules.formulas.units import PURE, UNITS, Dimension, dimension_name


class Kind(NamedTuple):
    """`dimension` is None for a bare number, which fits any unit. `words` are a text's possible values, if known."""

    type: str
    dimension: Dimension | None = None
    words: tuple[str, ...] = ()

    def __str__(self) -> str:
        if self.type != "number":
            return "a text" if self.type == "text" else "a condition"
        return dimension_name(self.dimension) if self.dimension else "a number"


TRUTH = Kind("boolean")
BARE = Kind("number")
_ANGLE = Kind("number", UNITS["deg"].dimension)
_PURE = Kind("number", PURE)


def common(kinds: Sequence[Kind]) -> Kind | None:
    """The kind that several values share, or None if they do not fit together."""
    dimensions = {kind.dimension for kind in kinds} - {None}
    if len({kind.type for kind in kinds}) > 1 or len(dimensions) > 1:
        return None
    return Kind(kinds[0].type, dimensions.pop() if dimensions else None)


def check_word(word: str, words: tuple[str, ...], name: str) -> None:
    """A misspelt word would make a condition quietly false."""
    if words and word not in words:
        raise FormulaError(f"'{shorten(word)}' is no value of {name}{suggestion(word, words, listing=True)}")


def constant_of(expr: Expr) -> float | str | bool | None:
    """The value of an expression that reads no name."""
    op, args = view(expr)
    if op in ("number", "word", "name", "known", "and", "or"):
        return args[0] if op in ("number", "word") else None
    values = [constant_of(arg) for arg in args]
    try:
        return None if None in values else OPERATIONS[op](*values)
    except (ArithmeticError, ValueError, TypeError):
        return None


def _power(base: Kind, exponent: float) -> Kind:
    return Kind("number", base.dimension and tuple(round(p * exponent, 9) + 0 for p in base.dimension))


def kind_of(expr: Expr, lookup: Callable[[str], Kind], empirical: bool = False) -> Kind:
    """The kind of an expression, given that of each name. Raises FormulaError where its parts do not fit.

    In an empirical formula only names that are added to each other must still agree in their unit.
    """
    op, args = view(expr)
    if op == "name":
        return lookup(args[0])
    if op in ("number", "pi", "none"):
        return BARE
    if op == "word":
        return Kind("text")
    if op in ("true", "false", "known"):
        return TRUTH
    kinds = [kind_of(arg, lookup, empirical) for arg in args]
    if empirical and op not in ("add", "sub"):
        kinds = [kind._replace(dimension=None) for kind in kinds]

    def agree(*parts: Kind) -> Kind:
        shared = common(parts)
        if shared is None:
            found = " and ".join(dict.fromkeys(str(part) for part in parts if part != BARE or len(parts) == 2))
            raise FormulaError(f"{found} do not fit together in '{shorten(formula_text(expr), 90)}'")
        return shared

    if op in ("and", "or", "not"):
        return agree(TRUTH, *kinds)
    if op in ("eq", "ne", "in"):
        agree(*kinds)
        for arg, kind in zip(args, kinds, strict=True):
            for other in args if kind.words else ():
                if view(other)[0] == "word":
                    check_word(other.name, kind.words, formula_text(arg))
        return TRUTH
    for kind in kinds:
        agree(BARE, kind)
    if op in COMPARISONS:
        agree(*kinds)
        return TRUTH
    if op in ("mul", "div"):
        left, right = kinds[0].dimension, _power(kinds[1], 1 if op == "mul" else -1).dimension
        product = tuple(round(a + b, 9) for a, b in zip(left, right, strict=True)) if left and right else left or right
        return Kind("number", product)
    if op in ("sqrt", "pow"):
        exponent: Any = 0.5 if op == "sqrt" else constant_of(args[1])
        return agree(_PURE, *kinds) if exponent is None and kinds != [BARE, BARE] else _power(kinds[0], exponent or 0)
    if op in (*FUNCTIONS_OF_ANGLES, *FUNCTIONS_TO_ANGLES, "exp", "ln"):
        agree(_ANGLE if op in FUNCTIONS_OF_ANGLES else _PURE, *kinds)
        return BARE if kinds == [BARE] else _ANGLE if op in FUNCTIONS_TO_ANGLES else _PURE
    return agree(*kinds)
