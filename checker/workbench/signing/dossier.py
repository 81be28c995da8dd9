"""The dossier, and its preview, as `keelmark dossier` makes it. Both run in a job."""

from __future__ import annotations

from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING

from checker.base.workers import sharing_work
from checker.workbench.folder import Folder
from checker.workbench.signing.issuing import Cover
from checker.workbench.signing.pages import Pdf, page_count

if TYPE_CHECKING:
    from checker.signed.bundle import Sources
    from checker.signed.kinds.dossier import Content


def dossier_of(folder: Folder, path: Path, brief: bool) -> tuple[Content, Sources]:
    from checker.jobs.check import check
    from checker.signed.kinds.dossier import Brief, sources_of
    from checker.workbench.results import load_within

    result = check(load_within(folder, path), rules_dirs=folder.rules_dirs())
    content = Brief(result) if brief else result
    return content, sources_of(content)


def preview_of(folder: Folder, path: Path, brief: bool, cover: Cover, issuer: str) -> Pdf:
    """The pages alone, with no key and no attachments."""
    from checker.documents.common.issue import Issue
    from checker.signed.kinds.dossier import KIND

    issue = Issue(datetime.now(UTC), "—", issued_by=issuer, number=cover.number, revision=cover.revision)
    with sharing_work():
        content, _ = dossier_of(folder, path, brief)
        data = KIND.render(content, issue, cover.language)
    return Pdf(data, page_count(data))
