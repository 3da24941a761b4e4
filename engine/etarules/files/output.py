"""Output files that are written whole or not at all."""

from __future__ import annotations

import os
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path

from etarules.errors import InputError, Place, Problem


@contextmanager
def whole_file(target: Path, inputs: Iterable[Path] = ()) -> Iterator[Path]:
    """A scratch path to write to, which becomes `target` only if the block ends well."""
    place = Place(str(target))
    scratch = target.parent / f".{target.name[:100]}.{secrets.token_hex(4)}.part"
    try:
        if target.exists() and not target.is_file():
            raise InputError(Problem("is not a file that can be replaced; choose another name", place))
        if target.exists() and any(path.exists() and target.samefile(path) for path in inputs):
            raise InputError(Problem("the output would overwrite an input; choose another name", place))
        scratch.touch(exist_ok=False)
        try:
            yield scratch
            os.replace(scratch, target)
        finally:
            scratch.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(Problem(f"cannot be written: {error.strerror or error}", place)) from None
