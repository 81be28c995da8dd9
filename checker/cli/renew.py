"""`keelmark renew`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.cli.language import said
from checker.cli.options import RulesDirOption, warn
from checker.cli.signing import CrlOption, OutputOption, TrustOption, TrustTimestampsOption, trust_from


def command(
    file: Annotated[Path, typer.Argument(metavar="FILE.pdf", help="A signed document.")],
    output: OutputOption,
    timestamp: Annotated[
        str, typer.Option("--timestamp", metavar="URL", help="An RFC 3161 service that proves the time.")
    ],
    trust: TrustOption = None,
    trust_timestamps: TrustTimestampsOption = None,
    crl: CrlOption = None,
    rules_dir: RulesDirOption = None,
) -> None:
    """Keep a document provable: add its certificates and revocation lists, and a new timestamp over all of it.

    It needs no key. Do it before a signer's certificate expires, and again before each timestamp service's does.
    """
    from checker.base.files import read_file
    from checker.base.output import refuse_overwriting, write_whole
    from checker.engine.library import Library
    from checker.signed.signing.pades import refuse_bad_address
    from checker.signed.signing.renewal import renewed
    from checker.signed.verifying.checks import Document
    from checker.signed.verifying.signatures import check_signatures
    from checker.signed.verifying.verification import UNALTERED

    refuse_bad_address(timestamp)
    refuse_overwriting(output, [file, *(trust or ()), *(trust_timestamps or ()), *(crl or ())])
    document = Document(read_file(file), str(file))
    trusted = trust_from(trust, trust_timestamps, crl)
    verification = document.verify(trusted, Library(rules_dir or ()))
    faults = verification.faults(UNALTERED)
    if faults:
        cause = Words("this document is not fit to renew: {faults}", "этот документ нельзя продлить: {faults}").fill(
            faults=faults[0]
        )
        mend = Words("see what 'keelmark verify' says of it", "посмотрите, что о нём сообщает 'keelmark verify'")
        raise InputError(cause, Place(str(file)), mend)
    # An archive keeps a genuine document provable even if its result has been overtaken.
    for fault in verification.faults(("rules", "result")):
        warn(fault)
    data = renewed(document.data, timestamp, trusted)
    after = check_signatures(data, trusted)
    for check in (after.checks["intact"], after.checks["unchanged"]):
        if check.status == "fails":
            cause = Words(
                "the new timestamp does not hold: {details}", "новая метка времени недействительна: {details}"
            ).fill(details=check.remarks[0])
            mend = Words("try another service", "попробуйте другую службу")
            raise InputError(cause, Place(timestamp), mend)
    stamp = after.timestamps[-1]
    for remark in after.checks["trusted"].remarks:
        typer.echo(said(remark), err=True)
    if after.checks["trusted"].status == "fails":
        warn(
            Words(
                "a timestamp does not fix that: it only proves that the document exists today",
                "метка времени этого не исправляет: она лишь доказывает, что документ существует сегодня",
            )
        )
    write_whole(output, data)
    typer.echo(f"Wrote {output}, with a timestamp of {stamp.time} by {stamp.service}.")
    typer.echo(f"Renew it again before {stamp.expires[:10]}, when that service's certificate expires.")
