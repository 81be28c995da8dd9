"""The command line. Each command is the function or group `command` of the module that bears its name.

`keelmark --help` imports all those modules. So each imports the engine, numpy and the PDF libraries only inside its
command, which spares the help, and a mistyped option, most of a second.
"""

import atexit
import gc
import importlib
import keyword
import os
import sys
from typing import Annotated

import typer

from checker.base.collector import tune_collector
from checker.base.errors import MOST_PROBLEMS, InputError, system_words
from checker.base.recursion import deep_recursion, on_wide_stack
from checker.base.words import Words, joined
from checker.base.workers import sharing_work
from checker.cli.help import Command, Group
from checker.cli.language import said, speaking_for
from checker.cli.options import UNUSABLE_INPUT, print_error
from checker.cli.progress import showing_progress
from checker.resources import VERSION

_COMMANDS = (
    "serve",
    "init",
    "import",
    "check",
    "explain",
    "dossier",
    "sign",
    "verify",
    "renew",
    "tables",
    "limits",
    "booklet",
    "audit",
    "rules",
    "schema",
    "launcher",
)
"""In the order of the help."""

_OUTPUT = Words("the output", "вывод")
_COUNT = Words("{count} problems were found.", "Найдено ошибок: {count}.")
_STOPPED = Words("The search stopped at {count} problems.", "Найдено ошибок: {count}; поиск остальных прекращён.")


def _show_version(wanted: bool) -> None:
    if wanted:
        typer.echo(f"keelmark {VERSION}")
        raise typer.Exit


def _top(
    version: Annotated[
        bool, typer.Option("--version", help="Print the version.", callback=_show_version, is_eager=True)
    ] = False,
) -> None:
    """Check a ship against regulations kept as data, and issue signed documents that anyone can recompute.

    Exit status: 0 pass or restricted, 1 fail, 2 unusable input, 3 undetermined, 4 waived.
    """


def _application(first_argument: str) -> typer.Typer:
    """With only the command that the first argument names, or with all if it names none."""
    application = typer.Typer(cls=Group, add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False)
    application.callback()(_top)
    names = [first_argument] if first_argument in _COMMANDS else _COMMANDS
    for name in names:
        module = f"{name}_" if keyword.iskeyword(name) else name
        command = importlib.import_module(f"{__name__}.{module}").command
        if isinstance(command, typer.Typer):
            application.add_typer(command, name=name)
        else:
            application.command(name, cls=Command)(command)
    return application


def _prepare_process() -> None:
    """Settings of the whole process, which a command may change and a library call may not."""
    tune_collector()
    # The arrays are small: a pool of threads costs more to start than it saves.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Or pydantic reads the entry points of every installed package, in search of plugins that we do not use.
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    for stream in (sys.stdout, sys.stderr):
        if hasattr(stream, "reconfigure"):
            # A file or a pipe would get the system's code page, and none of those of Windows has ≥ or Δ.
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


@deep_recursion()
@on_wide_stack
def main(arguments: list[str] | None = None) -> None:
    """Run one command, by default that of `sys.argv`, and exit with its status."""
    if arguments is None:
        arguments = sys.argv[1:]
        atexit.register(gc.freeze)  # Or Python walks every object once more on its way out.
    _prepare_process()
    with speaking_for(arguments):
        try:
            with showing_progress(), sharing_work():
                _application(arguments[0] if arguments else "")(arguments, prog_name="keelmark")
        except InputError as error:
            _print_problems(error)
            sys.exit(UNUSABLE_INPUT)
        except OSError as error:
            print_error(joined([Words(str(error.filename)) if error.filename else _OUTPUT, system_words(error)], ": "))
            sys.exit(UNUSABLE_INPUT)


def _print_problems(error: InputError) -> None:
    problems = error.problems
    for problem in problems:
        print_error(problem.words)
    if len(problems) >= MOST_PROBLEMS:
        typer.echo(said(_STOPPED.fill(count=len(problems))), err=True)
    elif len(problems) > 1:
        typer.echo(said(_COUNT.fill(count=len(problems))), err=True)
