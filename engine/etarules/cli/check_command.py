from __future__ import annotations

from etarules.cli.common import AsJson, DesignFile, Rules, Settings, echo, echo_json, finish, read_design
from etarules.result import check


def command(design: DesignFile, settings: Settings = None, rules: Rules = None, as_json: AsJson = False) -> None:
    """Check a design, and print the verdict with what governs it."""
    result = check(read_design(design, settings), rules=rules)
    if as_json:
        echo_json(result.to_dict())
    else:
        echo(str(result))
    finish(result.verdict == "pass")
