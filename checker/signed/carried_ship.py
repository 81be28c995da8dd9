"""Reads the ship out of a dossier or a booklet, for an audit."""

from __future__ import annotations

from pathlib import Path

from checker.base.errors import InputError, Place
from checker.base.files import read_file
from checker.base.words import Words
from checker.documents.common.issue import Issue
from checker.ship.model import Ship
from checker.signed.attachments import ASK_AGAIN, INDEX, ISSUE, read_attachments
from checker.signed.bundle import Bundle, sha256


def carried_ship(path: Path, named: bool) -> Ship | str:
    """The ship, or why the PDF is passed over. One that the user `named` is refused instead.

    Her files are held against the hashes that the document lists. Its signatures are not checked.
    """
    return ship_in_document(read_file(path), path.name, named)


def ship_in_document(data: bytes, file_name: str, named: bool) -> Ship | str:
    """As `carried_ship`, from the bytes of the PDF."""
    bundle = Bundle(read_attachments(data, file_name))
    place = Place(file_name)
    if not _is_of_one_ship(bundle):
        cause = Words(
            "this is not the dossier or booklet of a ship", "это не досье судна и не Информация об остойчивости"
        )
        if named:
            mend = Words(
                "for an audit's ships, save them with 'keelmark verify --extract DIR'",
                "суда из аудита сохраните командой 'keelmark verify --extract DIR'",
            )
            raise InputError(cause, place, mend)
        return cause.en
    entry = bundle.index().ships[0]
    hashes = Issue.from_json(bundle.file(ISSUE)).hashes
    for name in (entry.attachment, *entry.files.values()):
        if hashes.get(name) != sha256(bundle.file(name)):
            cause = Words(
                "the attachment {name} is not the file that the document lists",
                "вложение {name} не совпадает с файлом, указанным в документе",
            ).fill(name=f"{name!r}")
            raise InputError(cause, place, ASK_AGAIN)
    return bundle.ship(entry)


def _is_of_one_ship(bundle: Bundle) -> bool:
    if INDEX not in bundle.files:
        return False
    index = bundle.index()
    return index.kind != "audit" and len(index.ships) == 1
