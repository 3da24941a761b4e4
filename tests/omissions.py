"""Leaving one input out of a design, and what its result gains by that."""

import etarules

ROUNDING = 1e-6


def check(design):
    """The result, or None if the design is refused as an error."""
    try:
        return etarules.check(design)
    except etarules.InputError:
        return None


def passes(result):
    return result is not None and result.verdict == "pass"


def keys_of(design):
    for key, value in design.items():
        if isinstance(value, dict):
            yield from (f"{key}.{inner}" for inner in value)
        elif key not in ("approval", "application"):
            yield key


def without(design, key):
    part, _, name = key.rpartition(".")
    if part:
        return design | {part: without(design[part], name)}
    return {other: value for other, value in design.items() if other != name}


def gains(true, guessed, capacities):
    """What the result of a design with an input left out has over the true one."""
    if guessed is None:
        return []
    shared = [name for name in capacities if name in true and name in guessed]
    raised = [name for name in shared if guessed[name] > true[name] * (1 + ROUNDING)]
    return [*raised, "pass"] if passes(guessed) and not passes(true) else raised
