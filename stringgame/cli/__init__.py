"""The command line: one thin module a command.

A command's module has a docstring, whose first line is its summary and whose rest is its examples,
`configure(parser)` and `run(args)`. It imports what is slow to load inside `run`.
"""

import argparse
import importlib
import io
import os
import sys
from collections.abc import Sequence

from stringgame import __version__
from stringgame.cli import guests
from stringgame.cli.endings import run_to_end
from stringgame.collector import rare_collections

COMMANDS = (
    "verify",
    "check",
    "search",
    "ladder",
    "upper",
    "ceiling",
    "evaluate",
    "explain",
    "table",
    "duel",
    "run",
    "compare",
    "attack",
    "regenerate",
)

_EPILOG = """examples:
  stringgame verify --k 4
  stringgame search --k 6 --time 60 --out k6.json
  stringgame check k6.json

exit status: 0 on success, 1 for a wrong proof or an illegal move, 2 for bad input or usage,
3 if a solver cannot decide, 4 for an internal error, 130 if interrupted"""


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="stringgame",
        description="Machine-checked bounds for online matching with recourse.",
        epilog=_EPILOG,
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("--version", action="version", version=f"stringgame {__version__}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for name in COMMANDS:
        module = importlib.import_module(f"stringgame.cli.{name}")
        summary, _, examples = (module.__doc__ or "").partition("\n\n")
        command = commands.add_parser(
            name,
            help=summary,
            description=summary,
            epilog=examples,
            formatter_class=argparse.RawDescriptionHelpFormatter,
            allow_abbrev=False,
        )
        module.configure(command)
        command.set_defaults(run=module.run)
    return parser


def _prepare_output() -> None:
    """Redirected output is UTF-8, and a write that is cut short raises an error."""
    if sys.stderr is None:  # it was closed, and workers cannot start without one
        sys.stderr = open(os.devnull, "w", encoding="utf-8")  # noqa: SIM115
        os.set_inheritable(sys.stderr.fileno(), True)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")
    out = sys.stdout
    if isinstance(out, io.TextIOWrapper) and out is sys.__stdout__ and out.write_through:
        # PYTHONUNBUFFERED takes away the buffer, and it is the buffer that notices a short write.
        sys.stdout = open(  # noqa: SIM115
            out.fileno(), "w", buffering=1, encoding=out.encoding, errors=out.errors, closefd=False
        )


@rare_collections()
def main(argv: Sequence[str] | None = None) -> int:
    """Run a command and return its exit status."""
    _prepare_output()
    guests.forget()

    def command() -> int:
        args = _parser().parse_args(argv)
        status: int = args.run(args)
        return status

    return run_to_end(command)
