"""`keelmark booklet`."""

from datetime import UTC, datetime
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from checker.base.errors import InputError
from checker.base.progress import report
from checker.base.words import Words
from checker.cli.options import JsonOption, RulesDirOption, RulesOption, ShipArgument, finish, print_json, warn
from checker.cli.signing import (
    KeyLabelOption,
    KeyOption,
    NameOption,
    RevisionOption,
    TimestampOption,
    TokenLabelOption,
    TokenOption,
    signer_from,
)

_TYPESETTING = "Typesetting"


class Kind(StrEnum):
    """The keys of `rules/booklets.yaml`."""

    stability = "stability"
    grain = "grain"


class Languages(StrEnum):
    en = "en"
    ru = "ru"
    both = "both"


def _warn_without_bar(warning: Words | str) -> None:
    """Take the bar away first, or the warning would be written over it."""
    report(_TYPESETTING, 1, 1)
    warn(warning)


def command(
    ship: ShipArgument,
    output: Annotated[Path | None, typer.Option("--output", "-o", metavar="FILE.pdf", help="Write it, signed.")] = None,
    html: Annotated[Path | None, typer.Option("--html", metavar="FILE", help="Write a quick preview.")] = None,
    kind: Annotated[Kind, typer.Option(help="Which booklet.")] = Kind.stability,
    contents: Annotated[
        str | None, typer.Option(metavar="PACK[@EDITION]", help="The pack that lists its contents, if not the usual.")
    ] = None,
    lang: Annotated[Languages, typer.Option("--lang", help="The language of the booklet.")] = Languages.en,
    everything: Annotated[bool, typer.Option("--all", help="List every item, not only the missing.")] = False,
    skeleton: Annotated[
        bool, typer.Option("--skeleton", help="Only print the keys that the ship file lacks, with guidance.")
    ] = False,
    rules: RulesOption = None,
    rules_dir: RulesDirOption = None,
    as_json: JsonOption = False,
    key: KeyOption = None,
    pkcs11: TokenOption = None,
    token: TokenLabelOption = None,
    key_label: KeyLabelOption = None,
    timestamp: TimestampOption = None,
    name: NameOption = "",
    document_revision: RevisionOption = "",
) -> None:
    """Write the ship's signed booklet, and report what it still lacks.

    While an item is missing, every page says DRAFT and the exit status is 3. Otherwise it is that of the verdict.
    """
    from checker.base.output import refuse_overwriting, write_whole
    from checker.documents.booklet import render
    from checker.documents.booklet.completeness import report_dict, write_report
    from checker.documents.booklet.skeleton import skeleton_text
    from checker.documents.common.issue import Issue
    from checker.documents.terminal.screen import Screen
    from checker.engine.packs.pack_reader import yaml_files
    from checker.jobs.all_problems import naming_all_problems
    from checker.jobs.booklet.checklist import checklist
    from checker.jobs.booklet.contents import make_booklet, usual_contents
    from checker.ship.model import load_ship

    with naming_all_problems(ship, rules, rules_dir):
        loaded = load_ship(ship)
    if skeleton:
        if output or html:
            cause = Words("--skeleton writes no booklet", "--skeleton не создаёт Информацию")
            mend = Words(
                "leave out -o and --html, and redirect it with >", "уберите -o и --html и перенаправьте вывод знаком >"
            )
            raise InputError(cause, mend=mend)
        wanted = checklist(loaded, contents or usual_contents(kind), rules, rules_dir or ())
        if as_json:
            print_json(wanted.to_dict())
        else:
            typer.echo(skeleton_text(wanted, lang))
        return
    signer = signer_from(key, pkcs11, token, key_label, timestamp, name) if output else None
    folders = rules_dir or ()
    made = make_booklet(loaded, contents or usual_contents(kind), rules, folders)
    inputs = [ship, ship / loaded.file_name]
    inputs += [path for folder in folders for path in yaml_files(folder)]
    if html is not None:
        refuse_overwriting(html, [*inputs, *loaded.files.paths, output])
        write_whole(
            html, render.booklet_page(made, Issue(datetime.now(UTC), "", revision=document_revision), lang).encode()
        )
    page_numbers: dict[str, int] = {}
    if output is not None and signer is not None:
        from checker.signed.issuing import issue_document
        from checker.signed.kinds.booklet import sources_of

        report(_TYPESETTING, 0, 1)
        issue_document(
            "booklet",
            made,
            sources_of(made),
            lang,
            signer,
            output,
            inputs,
            _warn_without_bar,
            revision=document_revision,
        )
        report(_TYPESETTING, 1, 1)
        page_numbers = render.item_pages(output.read_bytes(), made)
    for warning in made.booklet.result.warnings:
        warn(warning)
    if as_json:
        print_json(report_dict(made, page_numbers))
    else:
        screen = Screen.for_output()
        write_report(made, page_numbers, "ru" if lang == "ru" else "en", screen, everything)
        typer.echo(screen)
    for path in filter(None, (html, output)):
        typer.echo(f"Wrote {path}", err=True)
    verdict = made.booklet.result.verdict
    finish("undetermined" if made.draft and verdict != "fail" else verdict)
