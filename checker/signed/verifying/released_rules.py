"""Whether the rules that a document carries are the released editions of those names, now or before an erratum.

Editions are compared by their hashes. A carried edition is rightful in one of three ways:

- it is the edition that is installed, or that `--rules-dir` gives;
- the manifest lists its hash among those that the edition had before its errata;
- it is a user's own, and building it on our rules as they once were released gives its hash.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.edition import Edition
from checker.engine.library import Library
from checker.engine.manifest import Erratum, read_manifest
from checker.engine.superseded import former_libraries
from checker.signed.verifying.verification import Check

_NAMED_ITEMS = 5
_AS_INSTALLED = Words(
    "{edition} is identical to the edition installed", "{edition} совпадает с установленной редакцией"
)
_AS_IN_FOLDER = Words(
    "{edition} is identical to the edition in --rules-dir", "{edition} совпадает с редакцией из --rules-dir"
)
_OTHER_STATUS = Words("{note}; its status is now {status}", "{note}; её нынешний статус: {status}")
_CORRECTED = Words(
    "{edition} is as it was released, and the result is recomputed with it. It has been corrected since",
    "{edition} совпадает с выпущенной редакцией, и расчёт повторён по ней. С тех пор она исправлена",
)
_BASE_CORRECTED = Words(
    "{edition} is the edition in --rules-dir, built on our rules as they were released. "
    "Those have been corrected since, in {items}",
    "{edition} — редакция из --rules-dir, построенная на выпущенных правилах. С тех пор в них исправлено: {items}",
)


class Released(NamedTuple):
    check: Check
    corrected: list[Edition] | None
    """The editions as they stand today, where any of them has been corrected since."""


def check_rules(carried: Sequence[Edition], library: Library) -> Released:
    if not carried:
        return Released(Check.of([Words("the document carries no rules", "в документ не вложены правила")]), None)
    faults: list[Words] = []
    notes: list[Words] = []
    today: list[Edition] = []
    any_corrected = False
    for edition in carried:
        try:
            installed = library.edition(str(edition))
        except InputError as error:
            faults.append(
                Words(
                    "{edition} is not installed ({cause}); if it is your own, give --rules-dir",
                    "редакция {edition} не установлена ({cause}); если она ваша, укажите --rules-dir",
                ).fill(edition=edition, cause=error.cause_words)
            )
            continue
        today.append(installed)
        if installed.sha256 == edition.sha256:
            notes.append(_note_on_identical(edition, installed, library))
            continue
        history = _history_of_released(edition) or _history_of_users(edition, installed, library)
        if history:
            notes += history
            any_corrected = True
        else:
            faults.append(
                Words(
                    "{edition} differs from the installed edition in {items}",
                    "{edition} отличается от установленной редакции: {items}",
                ).fill(edition=edition, items=_differing_items(edition, installed))
            )
    check = Check.of(faults, list(dict.fromkeys(notes)))
    return Released(check, today if any_corrected and not faults else None)


def _note_on_identical(edition: Edition, installed: Edition, library: Library) -> Words:
    is_ours = str(edition) in read_manifest() or library.is_installed(edition.pack)
    note = (_AS_INSTALLED if is_ours else _AS_IN_FOLDER).fill(edition=edition)
    if installed.status != edition.status:
        status = Wording("en").words(f"status.{installed.status}")
        note = _OTHER_STATUS.fill(note=note, status=Words(installed.status, status.ru))
    return note


def _history_of_released(edition: Edition) -> list[Words]:
    """How one of our editions has been corrected since. Empty if it never was as the document has it."""
    release = read_manifest().get(str(edition))
    if not release or edition.sha256 not in release.hashes:
        return []
    note = _CORRECTED.fill(edition=edition)
    return [note, *map(_note_on_erratum, release.errata_since(edition.sha256))]


def _history_of_users(edition: Edition, installed: Edition, library: Library) -> list[Words]:
    """The same for a user's edition. It holds our common files, or the edition that it amends, so it changes too."""
    if library.is_installed(edition.pack):
        return []
    releases = read_manifest()
    for former in former_libraries(library):
        try:
            rebuilt = former.library.edition(str(edition))
        except InputError:
            continue
        if rebuilt.sha256 != edition.sha256:
            continue
        bases = [releases[str(base)] for base in library.lineage(installed) if str(base) in releases]
        errata: list[Erratum] = []
        if bases:
            errata = [erratum for erratum in bases[-1].errata if erratum.id not in former.errata]
        note = _BASE_CORRECTED.fill(edition=edition, items=_differing_items(edition, installed))
        return [note, *map(_note_on_erratum, errata)]
    return []


def _note_on_erratum(erratum: Erratum) -> Words:
    return Words("erratum {id} of {date}: {text}", "исправление {id} от {date} (на английском): {text}").fill(
        id=erratum.id, date=erratum.date, text=erratum.text
    )


def _differing_items(carried: Edition, installed: Edition) -> Words:
    """For a message: the first few items in which two editions differ."""
    names: list[str] = []
    for kind in {**carried.rules, **installed.rules}:
        theirs = carried.rules.get(kind, {})
        ours = installed.rules.get(kind, {})
        names += [name for name in {**theirs, **ours} if theirs.get(name) != ours.get(name)]
    listed = Words(", ".join(names[:_NAMED_ITEMS]))
    if len(names) > _NAMED_ITEMS:
        listed = Words("{listed} and {n} more", "{listed} и ещё {n}").fill(listed=listed, n=len(names) - _NAMED_ITEMS)
    return listed or Words("its heading or the order of a table's rows", "заголовок или порядок строк таблицы")
