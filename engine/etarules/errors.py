"""Problems with what a user or an author wrote, and where they stand."""

from __future__ import annotations

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any, NamedTuple

# Past this many faults a reader stops: nobody reads more, and finding nearest spellings takes time.
MOST_PROBLEMS = 200


class Place(NamedTuple):
    """A line of a file. Line 0 stands for the whole file."""

    file: str
    line: int = 0

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file


@dataclass(frozen=True)
class Problem:
    """One fault. `other` is the second place of a conflict."""

    message: str
    place: Place | None = None
    key: str | None = None
    other: Place | None = None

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


def nearest(word: str, known: Iterable[str]) -> str | None:
    """The known word that `word` most likely misspells."""
    folded = {name.casefold(): name for name in sorted(known)}
    matches = difflib.get_close_matches(word[:200].casefold(), folded, n=1, cutoff=0.6)
    return folded[matches[0]] if matches else None


def suggestion(word: str, known: Iterable[str], *, listing: bool = False) -> str:
    """The end of a message about an unknown word: its nearest spelling, and on request the choices."""
    names = list(dict.fromkeys(known))
    match = nearest(word, names)
    text = f"; did you mean '{match}'?" if match else ""
    if listing and names:
        text += (" Choose" if match else "; choose") + f" from: {shorten(', '.join(names), 400)}"
    return text
