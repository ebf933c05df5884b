"""The `ailette` command."""

import argparse
import os
import sys
from collections.abc import Callable
from importlib import import_module
from importlib.metadata import version
from pathlib import Path
from types import ModuleType
from typing import Any

from django.core.management import execute_from_command_line

from ailette.launcher.serving import serve
from operations.addresses import Address
from operations.data_folder import find_data_folder, make_data_folder


def main(arguments: list[str] | None = None) -> int:
    arguments = sys.argv[1:] if arguments is None else arguments
    try:
        if arguments[:1] == ["manage"]:
            _manage(arguments[1:])
        else:
            options = _parser().parse_args(arguments)
            return options.run(options) or 0
    except ValueError as error:
        print(error, file=sys.stderr)
        return 1
    return 0


def _manage(arguments: list[str]) -> None:
    os.environ["DJANGO_SETTINGS_MODULE"] = "config.settings"
    os.environ["AILETTE_DATA_DIR"] = str(find_data_folder())
    make_data_folder(find_data_folder())
    execute_from_command_line(["ailette manage", *arguments])


def _serve(options: argparse.Namespace) -> None:
    folder = find_data_folder(options.data_dir)
    serve(address=Address(options.host.strip("[]"), options.port), folder=folder, demo=options.demo)


def _solve(options: argparse.Namespace) -> None:
    _load("solve").solve(
        problem=options.problem,
        textbook=options.textbook,
        seed=options.seed,
        settings=options.set,
        as_json=options.json,
    )


def _check(options: argparse.Namespace) -> int:
    return 0 if _load("check").check(problems=options.problems, as_json=options.json) else 1


def _load(command: str) -> ModuleType:
    """Only on use: `serve` would hold the solver and Typst in memory for as long as it runs."""
    return import_module(f"ailette.commands.{command}")


def _run_lazily(command: str, function: str) -> Callable[[argparse.Namespace], Any]:
    def run(options: argparse.Namespace) -> Any:
        arguments = {name: value for name, value in vars(options).items() if name != "run"}
        return getattr(_load(command), function)(**arguments)

    return run


def _port(text: str) -> int:
    if not (text.isdecimal() and int(text) <= 65535):
        raise argparse.ArgumentTypeError(f"“{text}” is not a port. Give a number up to 65535.")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    # An abbreviated flag that works today would break when a like-named one is added.
    parser = argparse.ArgumentParser(
        prog="ailette", description="Auto-graded engineering exercises.", allow_abbrev=False
    )
    parser.add_argument("--version", action="version", version=f"Ailette {version('ailette')}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    serving = commands.add_parser("serve", help="run the site on this machine", allow_abbrev=False)
    serving.set_defaults(run=_serve)
    serving.add_argument("--demo", action="store_true", help="add a course and accounts to try")
    serving.add_argument("--host", default=Address.host, help="default: %(default)s")
    serving.add_argument(
        "--port", type=_port, default=Address.port, help="default: %(default)s; 0 picks a free one"
    )
    serving.add_argument("--data-dir", type=Path, metavar="DIR", help="default: ./ailette-data")

    solving = commands.add_parser("solve", help="print a variant's answers", allow_abbrev=False)
    solving.set_defaults(run=_solve)
    solving.add_argument("problem", metavar="PROBLEM", help="a slug of the bank, or a path")
    values = solving.add_mutually_exclusive_group()
    values.add_argument("--textbook", action="store_true", help="use the textbook's values")
    values.add_argument("--seed", type=int, metavar="N", help="draw the values from this seed")
    solving.add_argument(
        "--set", action="append", default=[], metavar="'NAME=VALUE UNIT'", help="change a given"
    )
    solving.add_argument("--json", action="store_true", help="print JSON, unrounded")

    working = commands.add_parser("work", help="check a student's lines", allow_abbrev=False)
    working.set_defaults(run=_run_lazily("work", "work"))
    working.add_argument("problem", metavar="PROBLEM", help="a slug of the bank, or a path")
    working.add_argument("file", type=Path, metavar="FILE", help="plain text, line by line")
    values = working.add_mutually_exclusive_group()
    values.add_argument("--textbook", action="store_true", help="use the textbook's values")
    values.add_argument("--seed", type=int, metavar="N", help="draw the values from this seed")
    working.add_argument("--lang", choices=("en", "fr"), default="en")
    working.add_argument("--json", action="store_true", dest="as_json", help="print JSON")

    checking = commands.add_parser("check", help="audit templates", allow_abbrev=False)
    checking.set_defaults(run=_check)
    checking.add_argument("problems", nargs="*", metavar="PROBLEM", help="default: the whole bank")
    checking.add_argument("--json", action="store_true", help="print JSON")

    printing = commands.add_parser("paper", help="print an exam", allow_abbrev=False)
    printing.set_defaults(run=_run_lazily("paper", "print_papers"))
    printing.add_argument("problems", nargs="+", metavar="PROBLEM", help="slugs or paths")
    people = printing.add_mutually_exclusive_group(required=True)
    people.add_argument("--copies", type=int, metavar="N", help="so many copies with no name")
    people.add_argument("--roster", type=Path, metavar="FILE", help="a copy for each student")
    printing.add_argument("--out", type=Path, metavar="DIR", required=True)
    printing.add_argument("--lang", choices=("en", "fr"), default="en")
    printing.add_argument("--seed", type=int, metavar="N", help="default: a random one")
    printing.add_argument("--size", choices=("a4", "letter"), default="a4")
    printing.add_argument("--title")
    printing.add_argument("--force", action="store_true", help="replace an earlier run in DIR")

    importing = commands.add_parser(
        "import-moodle", help="convert a Moodle XML bank", allow_abbrev=False
    )
    importing.set_defaults(run=_run_lazily("moodle", "import_bank"))
    importing.add_argument("file", type=Path, metavar="FILE")
    importing.add_argument("--out", type=Path, metavar="DIR", required=True)
    importing.add_argument("--force", action="store_true", help="replace files in DIR")

    exporting = commands.add_parser(
        "export-moodle", help="write variants as Moodle XML", allow_abbrev=False
    )
    exporting.set_defaults(run=_run_lazily("moodle", "export_bank"))
    exporting.add_argument("problems", nargs="+", metavar="PROBLEM", help="slugs or paths")
    exporting.add_argument("--variants", type=int, metavar="N", required=True)
    exporting.add_argument("--out", type=Path, metavar="FILE", required=True)
    exporting.add_argument("--lang", choices=("en", "fr"), default="en")
    exporting.add_argument("--seed", type=int, metavar="N", default=1)
    exporting.add_argument("--force", action="store_true", help="replace FILE")

    for name, function, summary in (
        ("backup", "back_up", "save the whole site in one file, even while it serves"),
        ("restore", "restore", "load a backup into an empty install"),
    ):
        keeping = commands.add_parser(name, help=summary, allow_abbrev=False)
        keeping.set_defaults(run=_run_lazily("backup", function))
        keeping.add_argument("file", type=Path, metavar="FILE")
        keeping.add_argument("--data-dir", type=Path, metavar="DIR", help="default: ./ailette-data")

    commands.add_parser("manage", help="run one of Django's commands")
    return parser
