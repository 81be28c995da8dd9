"""`keelmark verify`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.base.words import Words
from checker.cli.language import said
from checker.cli.options import JsonOption, Lang, LanguageOption, RulesDirOption, print_json
from checker.cli.signing import CrlOption, TrustOption, TrustTimestampsOption, trust_from


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE.pdf", help="A dossier, booklet or audit.")],
    trust: TrustOption = None,
    trust_timestamps: TrustTimestampsOption = None,
    crl: CrlOption = None,
    current: Annotated[
        bool, typer.Option("--current", help="Also fail if rules that were corrected since give another verdict.")
    ] = False,
    extract: Annotated[
        Path | None, typer.Option("--extract", metavar="DIR", help="Also save the attachments in this folder.")
    ] = None,
    no_pages: Annotated[
        bool,
        typer.Option("--no-pages", help="Skip setting the pages again. The cover and the summary are still read."),
    ] = False,
    rules_dir: RulesDirOption = None,
    lang: LanguageOption = Lang.en,
    as_json: JsonOption = False,
) -> None:
    """Say whether a document is genuine, rests on the released rules, and is still right. It works offline.

    Exit status: 0 if all three hold, whatever the ship's verdict; 1 if not; 2 for unusable input.
    A document that was returned may still be genuine: the last line, and `decision` in JSON, give the decision.
    """
    from checker.base.files import read_file
    from checker.base.output import write_folder
    from checker.engine.library import Library
    from checker.signed.verifying.checks import Document

    document = Document(read_file(file), str(file))
    trusted = trust_from(trust, trust_timestamps, crl)
    verification = document.verify(trusted, Library(rules_dir or ()), pages=not no_pages, current=current)
    if as_json:
        print_json(verification.to_dict())
    else:
        typer.echo(verification.to_text(lang))
    if extract is not None:
        files = document.bundle.extracted_files()
        write_folder(extract, files)
        typer.echo(
            said(
                Words("Saved {n} attachments in {folder}", "Вложения ({n}) сохранены в {folder}").fill(
                    n=len(files), folder=extract
                )
            ),
            err=True,
        )
    raise typer.Exit(0 if verification.verified else 1)
