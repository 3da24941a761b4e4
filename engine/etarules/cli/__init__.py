"""The command line. Each command is the function `command` of its own module, imported only when it is called."""

from __future__ import annotations

import gc
import importlib
import io
import os
import sys
from collections.abc import Sequence

import typer

from etarules.cli.common import UNUSABLE, echo, echo_json
from etarules.errors import MOST_PROBLEMS, InputError
from etarules.files.text import printable

COMMANDS = (
    "check",
    "explain",
    "list",
    "report",
    "batch",
    "select",
    "solve",
    "new",
    "lint",
    "test",
    "schema",
    "audit",
    "diff",
)


def _version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        echo(f"etarules {version('etarules')}")
        raise typer.Exit


def _top(version: bool = typer.Option(False, "--version", callback=_version, help="Show the version.")) -> None:
    """Check designs against European Technical Assessments.

    Exit code 0: pass or success. 1: another verdict, or findings. 2: input that cannot be used.
    """


def run(arguments: Sequence[str]) -> int:
    """Runs one command and returns its exit code."""
    app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    app.callback()(_top)
    for name in arguments[:1] if arguments and arguments[0] in COMMANDS else COMMANDS:
        app.command(name)(importlib.import_module(f"{__name__}.{name}_command").command)
    try:
        app(args=list(arguments), prog_name="etarules")
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else 0
    except (InputError, RecursionError) as fault:
        error = fault if isinstance(fault, InputError) else InputError("the rules depend on each other too deeply")
        lines = [f"error: {problem}" for problem in error.problems[:MOST_PROBLEMS]]
        lines += [f"... and {len(error.problems) - MOST_PROBLEMS} more"] * (len(error.problems) > MOST_PROBLEMS)
        print(printable("\n".join(lines)), file=sys.stderr)
        if "--json" in arguments:
            echo_json({"format": 1, "errors": [problem.to_dict() for problem in error.problems]})
        return UNUSABLE
    return 0


def main() -> None:
    # Loading makes many objects that all stay alive, so looking for garbage every 700 of them is wasted time.
    gc.set_threshold(200_000)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        code = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = 1
    gc.freeze()
    sys.exit(code)
