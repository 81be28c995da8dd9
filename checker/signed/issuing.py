"""Issues a document of any kind: its pages, its attachments and its author's signature."""

from __future__ import annotations

import warnings
from collections.abc import Callable, Iterable
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from checker.base.errors import Problems
from checker.base.output import refuse_overwriting, write_whole
from checker.base.words import Words
from checker.documents.common.issue import Issue
from checker.documents.pdf.remarks import gathered_remarks
from checker.jobs.result_json import to_json
from checker.signed.attachments import ISSUE, attach, refuse_oversized
from checker.signed.bundle import Sources, bundle, sha256
from checker.signed.kinds import kind_named
from checker.signed.signing.keys import Signer
from checker.signed.signing.pades import certify
from checker.signed.typesetter import typesetter


class Issued(NamedTuple):
    data: bytes
    """The whole PDF."""
    issue: Issue


def issue_document(
    kind: str,
    content: Any,
    sources: Sources,
    language: str,
    signer: Signer,
    output: str | Path,
    inputs: Iterable[str | Path | None] = (),
    warn: Callable[[Words], None] | None = None,
    *,
    number: str = "",
    revision: str = "",
) -> Issue:
    """Write the signed document of `content`, which the kind's `compute` must give again from `sources`.

    Neither `inputs`, nor a ship's files, nor the key may be overwritten.
    `number` and `revision` stand on the cover in place of the ship file's. It is issued by the signer's `stated_name`.
    `warn` is told of whatever the pages could not show as it was given. Without it, that is a Python warning.
    """
    ship_files = [path for ship in sources.ships for path in ship.files.paths]
    refuse_overwriting(output, [*inputs, *ship_files, signer.file])
    issued = signed_document(kind, content, sources, language, signer, warn, number=number, revision=revision)
    write_whole(output, issued.data)
    return issued.issue


def signed_document(
    kind: str,
    content: Any,
    sources: Sources,
    language: str,
    signer: Signer,
    warn: Callable[[Words], None] | None = None,
    *,
    number: str = "",
    revision: str = "",
) -> Issued:
    """As `issue_document`, but no file is written."""
    document_kind = kind_named(kind)
    result = to_json(document_kind.figures(content)).encode()
    files = bundle(kind, str(language), typesetter(), sources, result)
    refuse_oversized(files)
    hashes = {name: sha256(data) for name, data in sorted(files.items())}
    date = datetime.now(UTC).replace(microsecond=0)
    issue = Issue(
        date,
        signer.name,
        signer.self_signed,
        hashes=hashes,
        issued_by=_one_line(signer.stated_name),
        number=_one_line(number),
        revision=_one_line(revision),
    )
    with gathered_remarks() as remarks:
        pages = document_kind.render(content, issue, str(language))
    refusals = Problems()
    for refusal in remarks.refusals:
        refusals.add(refusal)
    refusals.raise_any()
    for warning in remarks.warnings:
        if warn is None:
            warnings.warn(warning.say(language), stacklevel=2)
        else:
            warn(warning)
    unsigned = attach(pages, {**files, ISSUE: issue.to_json()}, issue.date)
    return Issued(certify(unsigned, signer, str(language)), issue)


def _one_line(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in text)
    return " ".join(printable.split())
