"""`keelmark rules`: browse and maintain packs."""

import os
from collections.abc import Callable, Iterable
from fnmatch import fnmatchcase
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from checker.base.errors import InputError, Place
from checker.base.words import Words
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
from checker.resources import RULES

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

_PAGE_ENDINGS = (".html", ".htm")
_WRONG_ENDING = Words("the file's name does not say what it holds", "имя файла не соответствует его содержимому")
_NAME_IT = Words("end the name with {ending}", "закончите имя на {ending}")
_WRITTEN = Words("Wrote {file}", "Записан файл {file}")


def _editions(names: list[str] | None, rules_dir: list[Path] | None) -> "tuple[Library, list[Edition]]":
    """Those that a `PacksArgument` names, and the library that they are in."""
    from checker.engine.library import Library

    known = Library(rules_dir or ()).packs()
    packs = []
    folders = []
    for name in names or ():
        pack, _, _ = name.partition("@")
        if pack not in known and Path(name).is_dir():
            folders.append(Path(name))
        else:
            packs.append(name)
    library = Library([*(rules_dir or ()), *folders], sources=True)
    if folders or not packs:
        own_packs = [pack for pack in library.packs() if not library.is_installed(pack)]
        packs += own_packs or library.packs()
    editions = []
    for name in packs:
        if "@" in name:
            editions.append(library.edition(name))
        else:
            editions += library.editions(name)
    for warning in library.warnings(editions):
        warn(warning)
    return library, editions


def _library(rules_dir: list[Path] | None) -> "Library":
    from checker.engine.library import Library

    return Library(rules_dir or (), sources=True)


@command.command("list", cls=Command)
def list_packs(rules_dir: RulesDirOption = None, as_json: JsonOption = False, lang: LanguageOption = Lang.en) -> None:
    """List the packs, with their editions and status."""
    from checker.documents.terminal.pack_listing import pack_summaries, print_packs

    library = _library(rules_dir)
    if as_json:
        print_json({"packs": pack_summaries(library)})
    else:
        print_packs(library, lang)


@command.command(cls=Command)
def show(
    pack: PackArgument,
    item: Annotated[
        str | None, typer.Argument(metavar="CLAUSE_OR_ID", help='A clause (2.1.4, "Table 2.1.4.1"), a word, or an id.')
    ] = None,
    rules_dir: RulesDirOption = None,
    lang: LanguageOption = Lang.en,
) -> None:
    """Show which clauses a pack computes, has attested, or leaves out; or show one clause or item in full."""
    from checker.documents.common.wording import Wording
    from checker.documents.rule_book.book import Book
    from checker.documents.terminal.item_search import write_found
    from checker.documents.terminal.pack_listing import has_item, print_coverage, print_item
    from checker.documents.terminal.screen import Screen

    edition = _library(rules_dir).edition(pack)
    if item is None:
        print_coverage(edition, lang)
    elif has_item(edition, item):
        print_item(edition, item)
    else:
        screen = Screen.for_output()
        write_found(Book(edition, Wording(lang, "book")), item, screen)
        typer.echo(str(screen))


@command.command(cls=Command)
def book(
    pack: PackArgument,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="By default PACK-EDITION.pdf, or .html.")
    ] = None,
    html: Annotated[bool, typer.Option("--html", help="Write one page for a browser, in place of a PDF.")] = False,
    rules_dir: RulesDirOption = None,
    lang: LanguageOption = Lang.en,
) -> None:
    """Print an edition in the order of its clauses, to be ticked off against the source."""
    from datetime import UTC, datetime

    from checker.base.output import write_whole
    from checker.documents.pdf.remarks import gathered_remarks
    from checker.documents.rule_book.render import book_html, book_pdf
    from checker.engine.library import Library

    library = Library(rules_dir or ())
    edition = library.edition(pack)
    for warning in library.warnings([edition]):
        warn(warning)
    ending = output.suffix.lower() if output else ""
    html = html or ending in _PAGE_ENDINGS
    if output and ending not in (_PAGE_ENDINGS if html else (".pdf",)):
        # This also keeps a slip from writing over one of the pack's own files.
        raise InputError(_WRONG_ENDING, Place(str(output)), _NAME_IT.fill(ending=".html" if html else ".pdf"))
    name = f"{edition.pack}-{edition.edition}{'' if lang == Lang.en else f'-{lang}'}"
    output = output or Path(f"{name}.{'html' if html else 'pdf'}")
    with gathered_remarks() as remarks:
        data = book_html(edition, lang).encode() if html else book_pdf(edition, lang, datetime.now(UTC))
    write_whole(output, data)
    for warning in remarks.warnings:
        warn(warning)
    typer.echo(_WRITTEN.fill(file=output).say(lang))


def _option(flag: str, metavar: str, text: str) -> Any:
    return typer.Option(flag, metavar=metavar, help=f"{text} Repeatable.")


@command.command(cls=Command)
def inputs(
    pack: PackArgument,
    about: Annotated[
        str | None,
        typer.Argument(metavar="WORD_OR_CLAUSE", help="Only keys with this word, or that a clause or criterion reads."),
    ] = None,
    types: Annotated[list[str] | None, _option("--type", "TYPE", "Only what this type of ship may need.")] = None,
    needed: Annotated[bool, typer.Option("--needed", help="Only the keys that have no default.")] = False,
    rules_dir: RulesDirOption = None,
    lang: LanguageOption = Lang.en,
) -> None:
    """List what a pack reads from a ship file, with units and defaults."""
    from checker.documents.common.wording import Wording
    from checker.documents.rule_book.book import Book
    from checker.documents.terminal.input_listing import write_inputs
    from checker.documents.terminal.screen import Screen
    from checker.engine.library import load_rules

    screen = Screen.for_output()
    write_inputs(Book(load_rules(pack, rules_dir or ()), Wording(lang, "book")), screen, about, types or (), needed)
    typer.echo(str(screen))


@command.command(cls=Command)
def applies(
    pack: PackArgument,
    types: Annotated[list[str] | None, _option("--type", "TYPE", "Only this type; tug+supply is both.")] = None,
    areas: Annotated[list[str] | None, _option("--area", "AREA", "Only this area of navigation.")] = None,
    lengths: Annotated[list[str] | None, _option("--length", "LENGTH", "Only this length.")] = None,
    by: Annotated[list[str] | None, _option("--by", "KEY", "Tell ships apart by this input too.")] = None,
    given: Annotated[list[str] | None, _option("--given", "KEY=VALUE", "What every ship states.")] = None,
    only: Annotated[list[str] | None, _option("--only", "ID", "Only this criterion; an id may hold *.")] = None,
    rules_dir: RulesDirOption = None,
    as_json: JsonOption = False,
    lang: LanguageOption = Lang.en,
) -> None:
    """Show which criteria bind a ship of each type, area and length, and which clause exempts her from the rest."""
    from checker.documents.terminal.applicability import applicability_dict, write_applicability
    from checker.documents.terminal.screen import Screen
    from checker.engine.applicability.axes import axis_of, input_named, values_given
    from checker.engine.applicability.matrix import groups_of
    from checker.engine.applicability.standing import Applicability
    from checker.engine.library import Library

    library = Library(rules_dir or ())
    edition = library.edition(pack)
    for warning in library.warnings([edition]):
        warn(warning)
    applicability = Applicability(edition)
    program = applicability.program
    values = values_given(program, given or ())
    usual = {"types": types, "area": areas, "length": lengths}
    asked = {key: texts for key, texts in usual.items() if texts or key in program.inputs}
    for key in by or ():
        asked.setdefault(key, None)
    symbols = {input_named(program, key): texts for key, texts in asked.items()}
    axes = [axis_of(symbol, texts or ()) for symbol, texts in symbols.items() if texts or symbol.name not in values]
    groups = groups_of(applicability, axes, values, only or ())
    if as_json:
        print_json(applicability_dict(edition, axes, groups, lang))
    else:
        screen = Screen.for_output()
        write_applicability(edition, axes, given or (), groups, lang, screen)
        typer.echo(str(screen))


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
    from checker.documents.terminal.screen import Screen
    from checker.engine.changes.revision import Revision
    from checker.engine.library import Library
    from checker.jobs.audit.revision_json import revision_dict

    library = Library(rules_dir or ())
    revision = Revision.between(old, new, library)
    for warning in library.warnings([revision.old, revision.new]):
        warn(warning)
    if as_json:
        print_json(revision_dict(revision))
    else:
        screen = Screen.for_output()
        write_changes(revision, lang, screen)
        typer.echo(str(screen))


@command.command(cls=Command)
def lint(packs: PacksArgument = None, rules_dir: RulesDirOption = None) -> None:
    """Check every formula, unit and reference, and look for gaps, overlaps and steps that would print poorly."""
    from checker.engine.evaluation.lint import advice, advice_on_printing

    said: set[Words] = set()
    _, editions = _editions(packs, rules_dir)
    picks = _picker([], editions)
    for edition in editions:
        for line in (*advice(edition.program), *advice_on_printing(edition.program, picks)):
            if line not in said:
                said.add(line)
                warn(line)
        typer.echo(f"{edition}: sound")


def _is_installed(file: str) -> bool:
    return file.startswith(f"{RULES}{os.sep}")


def _inherited_gaps(edition: "Edition", library: "Library") -> set[str]:
    """What the examples leave unreached already in the installed edition that a user's own one amends."""
    from checker.base.yamlfile import place_of
    from checker.engine.evaluation.examples import run_examples

    places = [(ancestor, place_of(ancestor.heading)) for ancestor in library.lineage(edition)]
    installed = [ancestor for ancestor, place in places if place and _is_installed(place.file)]
    if not installed or installed[-1] is edition:
        return set()
    return set(run_examples(installed[-1]).gaps)


def _picker(only: list[str], editions: "list[Edition]") -> Callable[[str, Place], bool]:
    """Picks by an item's name and its place. Whoever tests a pack of their own is not told of the installed files."""
    from checker.base.yamlfile import place_of

    headings = [place_of(edition.heading) for edition in editions]
    tests_own = any(place and not _is_installed(place.file) for place in headings)
    endings = ["/" + Path(word).as_posix().lstrip("/") for word in only]
    folders = [f"{ending}/" for ending, word in zip(endings, only, strict=True) if "/" in word or os.sep in word]

    def picks(name: str, place: Place) -> bool:
        if not only:
            return not (tests_own and _is_installed(place.file))
        file = "/" + place.file.replace(os.sep, "/")
        in_file = file.endswith(tuple(endings)) or any(folder in file for folder in folders)
        return in_file or any(fnmatchcase(name, word) for word in only)

    return picks


@command.command(cls=Command)
def test(
    packs: PacksArgument = None,
    rules_dir: RulesDirOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="An unreached criterion or branch fails too.")] = False,
    mutate: Annotated[
        bool,
        typer.Option("--mutate", help="Change each figure and sign in turn, and report those that no example pins."),
    ] = False,
    only: Annotated[
        list[str] | None,
        typer.Option(
            "--only", metavar="FILE_OR_ID", help="Mutate only this file or item; an id may hold *. Repeatable."
        ),
    ] = None,
    percent: Annotated[
        float, typer.Option("--by", metavar="PERCENT", min=0.001, max=50, help="How far --mutate moves a figure.")
    ] = 10,
    as_json: JsonOption = False,
) -> None:
    """Run the examples beside the clauses, and report what none of them reaches or pins.

    Exit 1 if one fails, or if --mutate finds a constant or an inequality unpinned.
    """
    from checker.documents.terminal.example_report import (
        pinning_dict,
        pinning_lines,
        trial_dict,
        trial_lines,
        unsourced_lines,
    )
    from checker.engine.evaluation.examples import run_examples, unsourced
    from checker.engine.mutation.pinning import find_unpinned

    if only and not mutate:
        cause = Words("--only picks what is mutated", "--only выбирает, что подвергать мутациям")
        mend = Words("add --mutate", "добавьте --mutate")
        raise InputError(cause, mend=mend)
    library, editions = _editions(packs, rules_dir)
    picks = _picker(only or [], editions)

    def say(lines: Iterable[str]) -> None:
        if not as_json:
            for line in lines:
                typer.echo(line)

    # Mutating runs the examples too, and one who works on a single file should not wait for them twice.
    is_brief = bool(only) and not (strict or as_json)
    records = []
    failed = False
    if not is_brief:
        for edition in editions:
            trial = run_examples(edition)
            inherited = _inherited_gaps(edition, library) if trial.gaps else set()
            say(trial_lines(edition, trial, with_gaps=strict or not mutate, inherited=inherited))
            records.append(trial_dict(edition, trial))
            failed = failed or bool(trial.failures or (strict and set(trial.gaps) - inherited))
    places = dict.fromkeys(place for edition in editions for name, place in unsourced(edition) if picks(name, place))
    say(unsourced_lines(places))
    report: dict[str, object] = {
        "editions": records,
        "unsourced": [{"file": place.file, "line": place.line} for place in places],
    }
    if mutate:
        pinning = find_unpinned(reversed(editions), picks, percent / 100)
        if only and not pinning.pins:
            cause = Words("there is no figure to mutate in {names}", "в {names} нет чисел для мутаций").fill(
                names=" or ".join(only)
            )
            mend = Words(
                "name a file of the pack with its suffix, or the id of an item",
                "укажите файл пакета с расширением или id пункта",
            )
            raise InputError(cause, mend=mend)
        if is_brief:
            say(f"MISMATCH {failure}" for failure in pinning.mismatches)
        say(pinning_lines(pinning))
        report["mutation"] = pinning_dict(pinning)
        failed = failed or bool(pinning.mismatches) or not pinning.is_tight
    if as_json:
        print_json(report)
    raise typer.Exit(1 if failed else 0)
