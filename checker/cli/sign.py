"""`keelmark sign`."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.errors import InputError
from checker.base.words import Words
from checker.cli.language import said
from checker.cli.options import Lang, LanguageOption, RulesDirOption, warn
from checker.cli.signing import (
    CrlOption,
    KeyLabelOption,
    KeyOption,
    NameOption,
    OutputOption,
    TimestampOption,
    TokenLabelOption,
    TokenOption,
    TrustOption,
    TrustTimestampsOption,
    signer_from,
    signer_name,
    trust_from,
)

if TYPE_CHECKING:
    from checker.signed.signing.decision import Decision


class Ruling(StrEnum):
    approved = "approved"
    with_remarks = "approved-with-remarks"
    returned = "returned"


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE.pdf", help="A document that Keelmark issued.")],
    output: OutputOption,
    decision: Annotated[Ruling | None, typer.Option(help="What you decide. It is shown on the cover.")] = None,
    remarks: Annotated[str, typer.Option(metavar="TEXT", help="Your remarks.", show_default=False)] = "",
    remarks_file: Annotated[Path | None, typer.Option(metavar="FILE.txt", help="Your remarks, from a file.")] = None,
    letter: Annotated[
        str, typer.Option(metavar="NUMBER", help="The letter that goes with it.", show_default=False)
    ] = "",
    lang: LanguageOption = Lang.en,
    trust: TrustOption = None,
    trust_timestamps: TrustTimestampsOption = None,
    crl: CrlOption = None,
    rules_dir: RulesDirOption = None,
    key: KeyOption = None,
    pkcs11: TokenOption = None,
    token: TokenLabelOption = None,
    key_label: KeyLabelOption = None,
    timestamp: TimestampOption = None,
    name: NameOption = "",
) -> None:
    """Verify a document, and countersign it if it holds, with your decision on it.

    A signer who is not trusted here is a warning, unless --trust is given or the certificate was revoked.
    """
    from checker.base.files import read_file
    from checker.base.output import refuse_overwriting, write_whole
    from checker.engine.library import Library
    from checker.signed.countersigning import countersign_document, refuse_unfit
    from checker.signed.verifying.checks import Document

    decided = _decision(decision, remarks, remarks_file, letter)
    document = Document(read_file(file), str(file))
    verification = document.verify(trust_from(trust, trust_timestamps, crl), Library(rules_dir or ()))
    # This comes before the key is asked for, so that nobody types a passphrase for a document that is refused.
    known = refuse_unfit(document, verification, decided, must_trust=bool(trust))
    for warning in known:
        warn(warning)
    signer = signer_from(key, pkcs11, token, key_label, timestamp, name)
    refuse_overwriting(output, [file, signer.file, remarks_file])
    signed = countersign_document(document, verification, signer, decided, must_trust=bool(trust))
    for warning in signed.warnings:
        if warning not in known:
            warn(warning)
    write_whole(output, signed.data)
    done = Words("Wrote {output}, countersigned by {signer}", "Записан {output}; добавлена подпись: {signer}")
    typer.echo(said(done.fill(output=output, signer=signer_name(signer))))
    if decided:
        typer.echo(said(Words("Decision: {title}", "Решение: {title}").fill(title=decided.title)))


def _decision(ruling: Ruling | None, remarks: str, remarks_file: Path | None, letter: str) -> "Decision | None":
    from checker.base.decoding import decode_text
    from checker.base.files import read_file
    from checker.signed.signing.decision import Decision

    if remarks_file is not None:
        remarks += "\n" + decode_text(read_file(remarks_file), str(remarks_file))
    if ruling is not None:
        return Decision(ruling.value, remarks, letter).checked()
    if remarks or letter:
        cause = Words("remarks and a letter belong to a decision", "замечания и письмо относятся к решению")
        raise InputError(cause, mend=Words("add --decision", "добавьте --decision"))
    return None
