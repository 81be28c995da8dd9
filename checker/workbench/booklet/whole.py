"""The whole booklet, and its preview, as `keelmark booklet` makes them. Both run in a job."""

from __future__ import annotations

from datetime import UTC, datetime
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from checker.base.words import Words
from checker.documents.booklet.completeness import detail_of
from checker.documents.common.issue import Issue
from checker.documents.common.wording import Wording
from checker.jobs.booklet.contents import Contents, make_booklet, usual_contents
from checker.workbench.folder import Folder
from checker.workbench.results import load_within

if TYPE_CHECKING:
    from checker.signed.bundle import Sources


class Missing(NamedTuple):
    clause: str
    title: Words
    detail: Words


class Preview(NamedTuple):
    html: str
    is_draft: bool
    missing: list[Missing]
    """The items that lack more than the designer's own text or file."""


def _made(folder: Folder, path: Path, kind: str) -> Contents:
    return make_booklet(load_within(folder, path), usual_contents(kind), rules_dirs=folder.rules_dirs())


def booklet_of(folder: Folder, path: Path, kind: str) -> tuple[Contents, Sources]:
    from checker.signed.kinds.booklet import sources_of

    contents = _made(folder, path, kind)
    return contents, sources_of(contents)


def preview_of(folder: Folder, path: Path, kind: str, language: str) -> Preview:
    from checker.documents.booklet.render import booklet_page

    contents = _made(folder, path, kind)
    wording = Wording("en", "booklet")
    missing = []
    for entry in contents.entries:
        if any(not key.startswith("booklet.") for key in entry.missing):
            missing.append(Missing(entry.content.clause, entry.content.title, detail_of(entry, wording)))
    return Preview(booklet_page(contents, Issue(datetime.now(UTC), ""), language), contents.draft, missing)
