"""Words and gaps as small integers, numbered as they occur."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from typing import Any

import numpy as np

from etarules.evaluation.arrays.vectors import GAP_TYPE, WORD_TYPE, Array, GapNumbers, Kinds, Vector, distinct, void
from etarules.evaluation.gaps import Cause, CauseKind, Gap

# Arithmetic may have failed in this row. The mark survives every use, and sends the row to the single-design path.
FALLBACK = 1
# The user gave no value for this input in this row.
ABSENT = 2
_MOST_GAPS = int(np.iinfo(GAP_TYPE).max)


class Codes:
    """`causes` holds the causes of each gap number, and `words` the word of each word number."""

    def __init__(self) -> None:
        self.words: list[str] = []
        self._word_numbers: dict[str, int] = {}
        self.causes: list[frozenset[Cause]] = [frozenset()] * (ABSENT + 1)
        self._gap_numbers: dict[frozenset[Cause], int] = {frozenset(): 0}
        self._unions: dict[tuple[int, int], int] = {}
        self._filters: dict[tuple[CauseKind, ...], list[int]] = {}

    def word(self, word: str) -> int:
        if word not in self._word_numbers:
            self._word_numbers[word] = len(self.words)
            self.words.append(word)
        return self._word_numbers[word]

    def gap(self, causes: frozenset[Cause]) -> int:
        if causes not in self._gap_numbers:
            if len(self.causes) > _MOST_GAPS:
                return FALLBACK
            self._gap_numbers[causes] = len(self.causes)
            self.causes.append(causes)
        return self._gap_numbers[causes]

    def vector(self, value: Any) -> Vector:
        """One value or gap for all rows."""
        if type(value) is Gap:
            return void(self.gap(value.causes))
        return Vector(self.word(value) if isinstance(value, str) else value)

    def value(self, vector: Vector, row: int) -> Any:
        return self.values(vector, np.array([row]))[0]

    def inputs_of_row(self, inputs: Mapping[str, Vector], row: int) -> dict[str, Any]:
        """One row's inputs, as a single check takes them."""
        values = {name: self.value(vector, row) for name, vector in inputs.items()}
        return {name: value for name, value in values.items() if value is not None}

    def values(self, vector: Vector, rows: Array) -> list[Any]:
        """These rows' values or gaps, as the interpreter has them; None where one is absent or needs the fallback."""
        data, gaps = (part[rows].tolist() if isinstance(part, np.ndarray) else [part] * len(rows) for part in vector)
        if not any(gaps):
            return [self.words[number] for number in data] if type(data[0]) is int else data
        return [self._value(value, gap) for value, gap in zip(data, gaps, strict=True)]

    def _value(self, data: Any, gap: int) -> Any:
        if gap:
            return Gap(self.causes[gap]) if gap > ABSENT else None
        return self.words[data] if type(data) is int else data

    def union(self, a: int, b: int) -> int:
        if (a, b) not in self._unions:
            self._unions[a, b] = FALLBACK if FALLBACK in (a, b) else self.gap(self.causes[a] | self.causes[b])
        return self._unions[a, b]

    def join(self, a: GapNumbers, b: GapNumbers) -> GapNumbers:
        """In each row, one gap for both."""
        if type(a) is int and type(b) is int:
            return self.union(a, b) if a and b else a or b
        if a is b or (type(b) is int and not b):
            return a
        if type(a) is int and not a:
            return b
        low, high = np.minimum(a, b), np.maximum(a, b)
        rows = np.flatnonzero((low != high) & (low != 0))
        if len(rows):
            low, clashing = low[rows], high[rows]
            if (low == low[0]).all() and (clashing == clashing[0]).all():
                high[rows] = self.union(int(low[0]), int(clashing[0]))
                return high
            kinds = distinct([low, clashing])
            unions = map(self.union, low[kinds.samples].tolist(), clashing[kinds.samples].tolist())
            high[rows] = kinds.spread(np.fromiter(unions, GAP_TYPE))
        return high

    def changed(self, gaps: GapNumbers, change: Callable[[Gap], Gap]) -> GapNumbers:
        """The gaps after a change to each. FALLBACK and ABSENT stay."""

        def one(number: int) -> int:
            return self.gap(change(Gap(self.causes[number])).causes) if number > ABSENT else number

        if type(gaps) is int:
            return one(gaps)
        counts = np.bincount(gaps).tolist()
        return np.array([one(number) if count else 0 for number, count in enumerate(counts)], GAP_TYPE).take(gaps)

    def of_kinds(self, gaps: GapNumbers, *kinds: CauseKind) -> GapNumbers:
        """The gaps with only their causes of these kinds. FALLBACK stays."""
        kept = self._filters.setdefault(kinds, [0, FALLBACK, 0])
        top = gaps if type(gaps) is int else int(gaps.max())
        for causes in self.causes[len(kept) : top + 1]:
            kept.append(self.gap(frozenset(cause for cause in causes if cause.kind in kinds)))
        if type(gaps) is int:
            return kept[gaps]
        rows = np.flatnonzero(gaps != 0)
        found = np.array(kept, GAP_TYPE).take(gaps[rows])
        if not found.any():
            return 0
        result = np.zeros_like(gaps)
        result[rows] = found
        return result


def spread(kinds: Kinds, vectors: Sequence[Vector]) -> Vector:
    """Gives each row the plain vector of its kind."""
    values = [vector.data for vector in vectors if not vector.gaps]
    gaps = [vector.gaps for vector in vectors]
    data = values[0] if values else None
    if len(set(values)) > 1:
        filled = [data if vector.gaps else vector.data for vector in vectors]
        data = kinds.spread(np.array(filled, WORD_TYPE if type(data) is int else None))
    return Vector(data, kinds.spread(np.array(gaps, GAP_TYPE)) if len(set(gaps)) > 1 else gaps[0])
