"""Signing as a long job, and keeping its PDF only if the files are still those that the screen showed."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple
from weakref import WeakKeyDictionary

from checker.base.errors import InputError
from checker.base.output import write_folder
from checker.base.words import Words
from checker.base.workers import sharing_work
from checker.workbench.long_jobs import Job
from checker.workbench.open_ship import OpenShip
from checker.workbench.screen import Visit
from checker.workbench.signing.key_choice import KeyChoice, form_text
from checker.workbench.signing.pages import Pdf, page_count
from checker.workbench.watched_files import WatchedFiles

if TYPE_CHECKING:
    from checker.signed.bundle import Sources
    from checker.workbench.results import Checked

Make = Callable[..., tuple[Any, "Sources"]]
"""A function at the top of a module. It gives a document's content, and `sources_of` that."""

_LONGEST_STEM = 80
_CHANGED = Words(
    "the files are no longer those that were shown, so no document was issued",
    "файлы уже не те, что были показаны, поэтому документ не выпущен",
)
_LOOK_AGAIN = Words("look at the new result, and try again", "ознакомьтесь с новым результатом и повторите")
_NO_LANGUAGE = Words("this document cannot be issued in that language", "на этом языке документ не выпускается")


@dataclass
class Signed(Pdf):
    signer: str
    warnings: list[Words]
    ship_files: dict[str, bytes] = field(default_factory=dict)
    """What it carries of its first ship, by the names that the ship file gives."""
    editions: frozenset[str] = frozenset()
    """Their hashes."""


class Cover(NamedTuple):
    """What the form says of a document."""

    language: str
    number: str
    revision: str

    @classmethod
    def of(cls, visit: Visit, languages: tuple[str, ...] = ("en", "ru")) -> Cover:
        language = visit.body.get("language", visit.language)
        if language not in languages:
            raise InputError(_NO_LANGUAGE)
        return cls(language, form_text(visit, "number"), form_text(visit, "revision"))


class Destination(NamedTuple):
    folder: Path
    stem: str
    is_current: Callable[[Signed], bool] = lambda signed: True


_awaited: WeakKeyDictionary[Job, Destination] = WeakKeyDictionary()


def shown_check(visit: Visit) -> Checked:
    """The check whose `stamp` the post has. It is refused if the ship has changed since, or cannot be checked."""
    checked = visit.ship.results.if_ready()
    if checked is None or checked.stamp != visit.body.get("stamp"):
        raise InputError(_CHANGED, mend=_LOOK_AGAIN)
    if checked.error is not None:
        raise checked.error
    return checked


def start_issue(
    visit: Visit, kind: str, make: Make, *arguments: Any, stem: str, is_current: Callable[[], bool] | None = None
) -> dict[str, Any]:
    """Begin to sign what `make(*arguments)` gives, as the form of signing.html asks. The route returns this answer.

    The document is of the open ship, and goes into the ship's folder as `stem`.pdf, unless `is_current` is given.
    Then it is of no one ship, goes into the workbench's folder, and is kept only if that function still says so.
    """
    key = KeyChoice.of(visit)
    cover = Cover.of(visit, ("en", "ru", "both") if kind == "booklet" else ("en", "ru"))
    if is_current is None:
        ship = visit.ship
        checked = shown_check(visit)
        destination = Destination(ship.path.parent, stem, lambda signed: _is_of(signed, ship, checked))
    else:
        destination = Destination(visit.bench.folder.root, stem, lambda signed: is_current())
    return start_signing(visit, destination, _issued, key, cover, kind, make, arguments)


def start_signing(
    visit: Visit, destination: Destination, work: Callable[..., Signed], *arguments: Any
) -> dict[str, Any]:
    job = visit.bench.jobs.start(work, *arguments)
    _awaited[job] = destination
    return {"job": job.id}


def _issued(key: KeyChoice, cover: Cover, kind: str, make: Make, arguments: tuple[Any, ...]) -> Signed:
    from checker.signed.issuing import signed_document

    signer = key.signer()
    warnings: list[Words] = []
    with sharing_work():
        content, sources = make(*arguments)
        data, _ = signed_document(
            kind,
            content,
            sources,
            cover.language,
            signer,
            warnings.append,
            number=cover.number,
            revision=cover.revision,
        )
    editions = frozenset(edition.sha256 for edition in sources.editions)
    signed = Signed(data, page_count(data), signer.name, warnings, editions=editions)
    for ship in sources.ships[:1]:
        signed.ship_files = {ship.file_name: ship.text, **ship.files.used}
    return signed


def _is_of(signed: Signed, ship: OpenShip, checked: Checked) -> bool:
    """A file may have been changed and changed back during the job, so what the document carries is compared too."""
    if ship.results.if_ready() is not checked or checked.result is None:
        return False
    files = WatchedFiles(ship.folder, ship.path.parent)
    has_her_files = all(files.read(name) == data for name, data in signed.ship_files.items())
    return has_her_files and {edition.sha256 for edition in checked.result.editions} <= signed.editions


def keep(visit: Visit, job: Job) -> str:
    """Save the PDF of a job that is done, once, and over no other file. Gives its name in the workbench's folder."""
    destination = _awaited.pop(job, None)
    if destination is None:
        raise InputError(visit.wording.words("no-job"))
    if not destination.is_current(job.value):
        job.value = None
        raise InputError(_CHANGED, mend=_LOOK_AGAIN)
    path = _free_path(destination)
    name = visit.bench.folder.name_of(path)
    # It is no step of the history, or a Ctrl+Z meant for the last edit would delete a signed document.
    write_folder(visit.bench.folder.inside(name).parent, {path.name: job.value.data})
    return name


def _free_path(destination: Destination) -> Path:
    stem = " ".join(re.sub(r"[^\w ()-]", " ", destination.stem).split())[:_LONGEST_STEM].strip() or "document"
    path = destination.folder / f"{stem}.pdf"
    number = 1
    while os.path.lexists(path):
        number += 1
        path = destination.folder / f"{stem} ({number}).pdf"
    return path
