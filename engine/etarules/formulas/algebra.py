"""From formulas as written to expressions that sympy's algebra can work on, and whether two are the same."""

from __future__ import annotations

import operator
import random
from collections.abc import Callable, Mapping
from typing import Any

import sympy

from etarules.formulas.tree import COMPARISONS, Expr, view

_DEGREE = sympy.pi / 180
_RELATIONS = {"lt": sympy.Lt, "le": sympy.Le, "gt": sympy.Gt, "ge": sympy.Ge, "eq": sympy.Eq, "ne": sympy.Ne}


def _unevaluated(cls: Any) -> Callable[..., Any]:
    return lambda *args: cls(*args, evaluate=False)


_PLAIN: dict[str, Callable[..., Any]] = {
    "add": operator.add,
    "sub": operator.sub,
    "mul": operator.mul,
    "div": operator.truediv,
    "neg": operator.neg,
    "pow": operator.pow,
    "pi": lambda: sympy.pi,
    "none": lambda: sympy.oo,
    "sqrt": sympy.sqrt,
    "abs": sympy.Abs,
    "floor": sympy.floor,
    "ceil": sympy.ceiling,
    "exp": sympy.exp,
    "ln": sympy.log,
    "sin": lambda x: sympy.sin(x * _DEGREE),
    "cos": lambda x: sympy.cos(x * _DEGREE),
    "tan": lambda x: sympy.tan(x * _DEGREE),
    "asin": lambda x: sympy.asin(x) / _DEGREE,
    "acos": lambda x: sympy.acos(x) / _DEGREE,
    "atan": lambda x: sympy.atan(x) / _DEGREE,
    "min": _unevaluated(sympy.Min),
    "max": _unevaluated(sympy.Max),
    **{op: _unevaluated(relation) for op, relation in _RELATIONS.items()},
}


def to_sympy(expr: Expr, operations: Mapping[str, Callable[..., Any]] = _PLAIN) -> Any:
    """An expression in sympy's own terms. Angles stay in degrees."""
    done: dict[int, Any] = {}

    def convert(part: Expr) -> Any:
        if id(part) not in done:
            op, args = view(part)
            if op == "name":
                done[id(part)] = part
            elif op == "number":
                done[id(part)] = operations["number"](args[0]) if "number" in operations else part
            else:
                done[id(part)] = operations[op](*map(convert, args))
        return done[id(part)]

    return convert(expr)


def _mean(order: int) -> Callable[..., Any]:
    return lambda *args: sympy.Add(*(arg**order for arg in args)) ** sympy.Rational(1, order)


def _power(base: Any, exponent: Any) -> Any:
    # 9**9**9**9 would take for ever.
    if exponent.is_number and not abs(exponent) < 1000:
        raise OverflowError
    return base**exponent


# Smooth stand-ins with the same symmetries, so that sameness at a few points is sameness everywhere:
# min(1, 200 / t) and min(1, 220 / t) agree on whole ranges, but their stand-ins nowhere.
_SMOOTH: dict[str, Callable[..., Any]] = _PLAIN | {
    "number": lambda value: sympy.Float(repr(value), 40),
    "pow": _power,
    "none": lambda: sympy.Symbol("(none)"),
    "min": _mean(-3),
    "max": _mean(3),
    "abs": lambda x: sympy.sqrt(x**2 + 1),
    "floor": lambda x: x + sympy.sin(x),
    "ceil": lambda x: x + sympy.cos(x),
}
_MIRRORED = {"gt": "lt", "ge": "le"}


def _samples(expr: Any) -> list[complex]:
    values = []
    for point in range(4):
        at = {s: sympy.Float(random.Random(f"{s.name} {point}").uniform(0.5, 3), 40) for s in expr.free_symbols}
        values.append(complex(expr.xreplace(at).evalf(30)))
    return values


def _proportional(first: Any, second: Any, factor: Callable[[complex], bool]) -> bool:
    """Whether one expression is the other times a constant that `factor` accepts."""
    if first == second:
        return True
    try:
        ratios = [a / b if b else 1 if not a else 0 for a, b in zip(_samples(first), _samples(second), strict=True)]
    except (TypeError, ArithmeticError, ValueError):
        return False
    return all(abs(ratio - ratios[0]) <= 1e-12 * abs(ratios[0]) for ratio in ratios) and factor(ratios[0])


def _flattened(op: str, args: tuple[Expr, ...]) -> list[Expr]:
    return [each for arg in args for each in (_flattened(op, view(arg)[1]) if view(arg)[0] == op else [arg])]


def _same_set(first: list[Expr], second: list[Expr]) -> bool:
    return all(any(equivalent(a, b) for b in others) for one, others in ((first, second), (second, first)) for a in one)


def equivalent(first: Expr, second: Expr) -> bool:
    """Whether two formulas are the same but for their arrangement. In doubt they are not."""
    if first == second:
        return True
    (op, args), (other_op, other_args) = view(first), view(second)
    if op in _MIRRORED:
        op, args = _MIRRORED[op], args[::-1]
    if other_op in _MIRRORED:
        other_op, other_args = _MIRRORED[other_op], other_args[::-1]
    if op == other_op == "not":
        return equivalent(args[0], other_args[0])
    if op == other_op and op in ("and", "or"):
        return _same_set(_flattened(op, args), _flattened(op, other_args))
    if op == other_op == "in":
        return equivalent(args[0], other_args[0]) and _same_set(list(args[1:]), list(other_args[1:]))
    if op == other_op and op in ("eq", "ne") and _same_set(list(args), list(other_args)):
        return True
    try:
        if op == other_op and op in COMPARISONS:
            a, b = (to_sympy(left, _SMOOTH) - to_sympy(right, _SMOOTH) for left, right in (args, other_args))
            return _proportional(a, b, lambda ratio: ratio.real > 0 or (op in ("eq", "ne") and ratio != 0))
        if op in COMPARISONS or other_op in COMPARISONS:
            return False
        return _proportional(to_sympy(first, _SMOOTH), to_sympy(second, _SMOOTH), lambda ratio: abs(ratio - 1) < 1e-12)
    except (KeyError, AttributeError, TypeError, ArithmeticError):
        # Words and truths have no algebra.
        return False
