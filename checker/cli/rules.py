"""`keelmark rules`: browse and maintain packs."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.cli.help import Command, Group
from checker.cli.options import (
    JsonOption,
    Lang,
    LanguageOption,
    NewArgument,
    OldArgument,
    RulesDirOption,
    print_json,
    warn,
)

if TYPE_CHECKING:
    from checker.engine.edition import Edition
    from checker.engine.library import Library

command = typer.Typer(cls=Group, help="Browse and maintain packs of rules.", no_args_is_help=True)

PackArgument = Annotated[str, typer.Argument(metavar="PACK[@EDITION]", help="As `rules list` names it.")]
PacksArgument = Annotated[
    list[str] | None,
    typer.Argument(
        metavar="PACK_OR_DIR", help="Packs, editions or folders. Without any: those in --rules-dir, or else all."
    ),
]


def _editions(names: list[str] | None, rules_dir: list[Path] | None) -> "list[Edition]":
    from checker.engine.library import Library

    known = Library(rules_dir or ()).packs()
    folders = [Path(name) for name in names or () if name.partition("@")[0] not in known and Path(name).is_dir()]
    library = Library([*(rules_dir or ()), *folders], sources=True)
    packs = [name for name in names or () if Path(name) not in folders]
    if folders or not packs:
        packs += [pack for pack in library.packs() if not library.is_installed(pack)] or library.packs()
    return [each for name in packs for each in ([library.edition(name)] if "@" in name else library.editions(name))]


def _library(rules_dir: list[Path] | None) -> "Library":
    from checker.engine.library import Library

    return Library(rules_dir or (), sources=True)


@command.command("list", cls=Command)
def list_packs(rules_dir: RulesDirOption = None, as_json: JsonOption = False, lang: LanguageOption = Lang.en) -> None:
    """List the packs, with their editions and status."""
    from checker.documents.packs import pack_summaries, print_packs

    library = _library(rules_dir)
    if as_json:
        print_json({"packs": pack_summaries(library)})
    else:
        print_packs(library, lang)


@command.command(cls=Command)
def show(
    pack: PackArgument,
    item: Annotated[str | None, typer.Argument(metavar="ID", help="One criterion, quantity or table.")] = None,
    rules_dir: RulesDirOption = None,
    lang: LanguageOption = Lang.en,
) -> None:
    """Show which clauses a pack computes, has attested, or leaves out; or show one item in full."""
    from checker.documents.packs import print_coverage, print_item

    edition = _library(rules_dir).edition(pack)
    if item is None:
        print_coverage(edition, lang)
    else:
        print_item(edition, item)


@command.command(cls=Command)
def inputs(pack: PackArgument, rules_dir: RulesDirOption = None, lang: LanguageOption = Lang.en) -> None:
    """List what a pack reads from a ship file, with units and defaults."""
    from checker.documents.packs import print_inputs
    from checker.engine.library import load_rules

    print_inputs(load_rules(pack, rules_dir or ()), lang)


@command.command(cls=Command)
def diff(
    old: OldArgument,
    new: NewArgument,
    rules_dir: RulesDirOption = None,
    as_json: JsonOption = False,
    lang: LanguageOption = Lang.en,
) -> None:
    """Compare two editions by meaning, or two packs over the ids that they share."""
    from checker.documents.audit.changes import write_changes
    from checker.documents.terminal import Screen
    from checker.engine.changes.revision import Revision
    from checker.engine.library import Library
    from checker.jobs.audit.data import revision_dict

    revision = Revision.between(old, new, Library(rules_dir or ()))
    if as_json:
        print_json(revision_dict(revision))
    else:
        write_changes(revision, lang, screen := Screen.for_output())
        typer.echo(str(screen))


@command.command(cls=Command)
def lint(packs: PacksArgument = None, rules_dir: RulesDirOption = None) -> None:
    """Check every formula, unit and reference, and look for gaps and overlaps among cases."""
    from checker.engine.evaluation.linting import advice

    said: set[str] = set()
    for edition in _editions(packs, rules_dir):
        for line in advice(edition.program):
            if line not in said:
                said.add(line)
                warn(line)
        typer.echo(f"{edition}: sound")


@command.command(cls=Command)
def test(
    packs: PacksArgument = None,
    rules_dir: RulesDirOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="An unreached criterion or branch fails too.")] = False,
) -> None:
    """Run the examples beside the clauses, and report what none of them reaches. Exit 1 if one fails."""
    from checker.engine.evaluation.examples import run_examples

    failed = False
    for edition in _editions(packs, rules_dir):
        trial = run_examples(edition)
        gaps = [f"criterion {gap}" for gap in trial.unreached_criteria] + trial.unreached_branches
        reach = f"{len(gaps)} gaps in their reach" if gaps else "every criterion and branch is reached"
        typer.echo(f"{edition}: {trial.count} examples, {len(trial.failures) or 'no'} mismatches; {reach}")
        for line in [*(f"MISMATCH {failure}" for failure in trial.failures), *(f"unreached: {gap}" for gap in gaps)]:
            typer.echo(f"  {line}")
        failed = failed or bool(trial.failures or (strict and gaps))
    raise typer.Exit(int(failed))
