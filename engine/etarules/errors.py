"""Problems with what a user or an author wrote, and where they stand."""

from __future__ import annotations

import difflib
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

# Past this many faults a reader stops: nobody reads more, and finding nearest spellings takes time.
MOST_PROBLEMS = 200

_PIECE = re.compile(r"[^\W\d_]+|\d+")


class Place(NamedTuple):
    """A line of a file. Line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Problem:
    """One fault. `other` is the second place of a conflict.

    `kind` marks the faults that other code must recognise, and `name` is the name that such a fault is about.
    """

    message: str
    place: Place | None = None
    key: str | None = None
    other: Place | None = None
    kind: Literal["unknown_name", "undeclared", "defined_twice", "cycle"] | None = None
    name: str | None = None

    def __str__(self) -> str:
        text = ": ".join(str(part) for part in (self.place, self.key, self.message) if part)
        return f"{text} (see also {self.other})" if self.other else text

    def to_dict(self) -> dict[str, Any]:
        return {
            "file": self.place.file if self.place else None,
            "line": self.place.line or None if self.place else None,
            "key": self.key,
            "message": self.message,
            "other": self.other._asdict() if self.other else None,
        }


class InputError(ValueError):
    """A design, a table or a rule pack cannot be used. `problems` lists every fault found."""

    def __init__(self, *problems: Problem | str) -> None:
        super().__init__(*problems)
        self.problems = tuple(dict.fromkeys(Problem(p) if isinstance(p, str) else p for p in problems))

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.problems)


def shorten(text: object, width: int = 60) -> str:
    """Text cut to a length that suits a message."""
    whole = str(text)
    return whole if len(whole) <= width else whole[: width - 3] + "..."


def _pieces(name: str) -> list[str]:
    """A name's runs of letters, in lower case, and its numbers, without leading zeros."""
    return [piece.lstrip("0") or "0" for piece in _PIECE.findall(name[:200].casefold())]


def _is_symbol(piece: str) -> bool:
    return piece.isdigit() or len(piece) <= 2


def _has_doubled_letter(written: str, known: str) -> bool:
    return known.isalpha() and any(written == known[: i + 1] + known[i:] for i in range(len(known)))


def _likeness(written: list[str], known: list[str]) -> float:
    """How surely one name is meant for the other, from 1 down to 0 for a different thing.

    Only words can be misspelt. Another number or another short symbol names something else: D24 is not D45 or C24.
    """
    if "".join(written) == "".join(known):
        return 1.0
    extra = list((Counter(written) - Counter(known)).elements())
    lacking = list((Counter(known) - Counter(written)).elements())
    if not extra:
        # The same pieces in another order, or only some of them.
        return 0.5 if len(lacking) <= len(written) and not all(map(str.isdigit, written)) else 0.0
    if len(extra) == len(lacking) == 1 and _has_doubled_letter(extra[0], lacking[0]):
        return 0.9
    if any(map(_is_symbol, (*extra, *lacking))):
        return 0.0
    return _word_likeness("".join(extra), "".join(lacking))


def _word_likeness(written: str, known: str) -> float:
    shorter, longer = sorted((written, known), key=len)
    if sorted(written) == sorted(known):
        return 0.9
    if len(known) < 4 or (longer.endswith(shorter) and len(longer) >= len(shorter) + 2):
        # Three letters are an abbreviation, and a prefix turns a word into its opposite: loaded and unloaded.
        return 0.0
    ratio = difflib.SequenceMatcher(None, written, known).ratio()
    # Words that begin differently must be nearly the same: shear is not washer.
    if ratio >= (0.72 if written[0] == known[0] else 0.8):
        return ratio
    return 0.6 if len(shorter) >= 4 and longer.startswith(shorter) else 0.0


def _most_alike(word: str, known: Iterable[str]) -> list[str]:
    written = _pieces(word)
    likeness = {name: _likeness(written, _pieces(name)) for name in known} if written else {}
    best = max(likeness.values(), default=0.0)
    return [name for name, value in likeness.items() if value == best > 0]


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` misspells, if there is just one. It is never the name of a different thing."""
    matches = _most_alike(word, known)
    return matches[0] if len(matches) == 1 else None


def as_many_pieces(word: str, other: str) -> bool:
    """Whether two names have the same number of words, symbols and numbers, or differ only in their separators."""
    pieces, others = _pieces(word), _pieces(other)
    return len(pieces) == len(others) or "".join(pieces) == "".join(others)


def suggestion(word: str, known: Iterable[str], *, listing: bool = False) -> str:
    """The end of a message about an unknown word: what it may misspell, and on request the choices."""
    names = list(dict.fromkeys(known))
    matches = _most_alike(word, names)
    text = f"; did you mean {' or '.join(repr(str(match)) for match in matches)}?" if 1 <= len(matches) <= 3 else ""
    if listing and names:
        text += (" Choose" if text else "; choose") + f" from: {shorten(', '.join(names), 600)}"
    return text
