"""`keelmark audit`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.base.errors import InputError
from checker.base.words import Words, joined
from checker.cli.options import (
    UNUSABLE_INPUT,
    JsonOption,
    Lang,
    LanguageOption,
    NewArgument,
    OldArgument,
    RulesDirOption,
    print_error,
    print_json,
    warn,
)
from checker.cli.signing import (
    KeyLabelOption,
    KeyOption,
    NameOption,
    NumberOption,
    RevisionOption,
    TimestampOption,
    TokenLabelOption,
    TokenOption,
    signer_from,
)


def command(
    old: OldArgument,
    new: NewArgument,
    ships: Annotated[
        list[Path] | None,
        typer.Argument(metavar="SHIP_OR_DIR", help="Ship files, earlier dossiers, and folders of them."),
    ] = None,
    probe: Annotated[
        bool, typer.Option("--probe", help="Also vary each ship, to find where the editions disagree.")
    ] = False,
    rules_dir: RulesDirOption = None,
    as_json: JsonOption = False,
    csv: Annotated[Path | None, typer.Option("--csv", metavar="FILE", help="Also write a table.")] = None,
    html: Annotated[Path | None, typer.Option("--html", metavar="FILE", help="Also write one HTML page.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE.pdf", help="Also write a signed PDF.")
    ] = None,
    workers: Annotated[
        int | None, typer.Option("--workers", min=1, max=60, metavar="N", help="Processes; by default one a core.")
    ] = None,
    lang: LanguageOption = Lang.en,
    key: KeyOption = None,
    pkcs11: TokenOption = None,
    token: TokenLabelOption = None,
    key_label: KeyLabelOption = None,
    timestamp: TimestampOption = None,
    name: NameOption = "",
    number: NumberOption = "",
    document_revision: RevisionOption = "",
) -> None:
    """Show what a revision of the rules does to a fleet, and which change does it.

    Exit status: 0 if no outcome flips, 1 if one does, 2 if a ship or anything else cannot be read.
    """
    from checker.base.output import refuse_overwriting, write_whole
    from checker.documents.audit.changes import write_changes
    from checker.documents.audit.render import audit_csv, audit_html, write_audit
    from checker.documents.terminal.screen import Screen
    from checker.engine.changes.revision import Revision
    from checker.engine.library import Library
    from checker.engine.packs.pack_reader import yaml_files
    from checker.jobs.audit.fleet_run import audit_fleet
    from checker.signed.fleet import ship_files, ship_sources_of

    folders = rules_dir or ()
    outputs = [path for path in (csv, html, output) if path is not None]
    if probe and not ships:
        cause = Words("--probe varies a ship, and none is given", "--probe варьирует судно, а оно не задано")
        mend = Words("name a ship file after the two editions", "укажите файл судна после двух редакций")
        raise InputError(cause, mend=mend)
    if len({path.resolve() for path in outputs}) < len(outputs):
        cause = Words("two outputs have the same name", "у двух выходных файлов одно имя")
        mend = Words("give each its own file", "дайте каждому своё имя")
        raise InputError(cause, mend=mend)
    library = Library(folders)
    revision = Revision.between(old, new, library)
    warnings = library.warnings([revision.old, revision.new])
    files = ship_files(ships or ())
    signer = signer_from(key, pkcs11, token, key_label, timestamp, name) if output else None
    ship_sources = ship_sources_of(files)
    audit = audit_fleet(
        revision, ship_sources, rules_dirs=folders, workers=workers, probe=probe, keep=bool(output), warnings=warnings
    )
    # An earlier report in the folder is passed over, and may be written anew.
    reports = {skipped.file for skipped in audit.skipped if skipped.file.lower().endswith(".pdf")}
    inputs = [path for path, source in zip(files, ship_sources, strict=True) if source.file not in reports]
    inputs += [path for ship in audit.ships for path in ship.paths]
    inputs += [path for folder in folders for path in yaml_files(folder)]
    for path in outputs:
        refuse_overwriting(path, [*inputs, key])
    # These are written last, so that a failure to sign leaves no part of the output behind.
    unsigned = {}
    if csv:
        unsigned[csv] = audit_csv(audit)
    if html:
        unsigned[html] = audit_html(audit, lang).encode()
    if output and signer:
        from checker.signed.issuing import issue_document
        from checker.signed.kinds.audit import sources_of

        issue_document(
            "audit",
            audit,
            sources_of(audit),
            lang,
            signer,
            output,
            warn=warn,
            number=number,
            revision=document_revision,
        )
    for path, data in unsigned.items():
        write_whole(path, data)
    for unread in audit.unreadable:
        message = unread.error or Words(unread.text)
        print_error(message if unread.text.startswith(unread.file) else joined([Words(unread.file), message], ": "))
    for warning in warnings:
        warn(warning)
    if as_json:
        print_json(audit.to_dict())
    else:
        screen = Screen.for_output()
        if ships:
            write_audit(audit, lang, screen)
        else:
            write_changes(revision, lang, screen)
        typer.echo(str(screen))
    for path in outputs:
        typer.echo(f"Wrote {path}", err=True)
    if audit.unreadable:
        raise typer.Exit(UNUSABLE_INPUT)
    raise typer.Exit(1 if audit.flips else 0)
