"""Issue the dossier; verify any document, and countersign it. Other screens' documents are kept and shown here too."""

from __future__ import annotations

import os
import re
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple, TypeVar
from urllib.parse import quote

from starlette.responses import Response

from checker.base.errors import InputError
from checker.base.files import read_file
from checker.base.output import write_folder
from checker.base.words import Words
from checker.workbench.long_jobs import Job
from checker.workbench.open_ship import value_at
from checker.workbench.screen import Screen, Visit
from checker.workbench.signing import issuing
from checker.workbench.signing.dossier import dossier_of, preview_of
from checker.workbench.signing.examining import Examined, countersigned, examine
from checker.workbench.signing.issuing import Cover, Destination, Signed
from checker.workbench.signing.key_choice import KeyChoice, drivers, form_text
from checker.workbench.signing.pages import Pdf

# The modules of `checker.signed` are imported where they are used, so that the page opens a second sooner.

screen = Screen("verify", "workbench/signing")

Value = TypeVar("Value", bound=Pdf)

_MOST_LISTED = 30


class _Listed(NamedTuple):
    name: str
    file: str
    """Its name in the workbench's folder."""
    changed: datetime


@screen.get(engine=False)
def page(visit: Visit) -> Response:
    ship = visit.chosen
    if ship is None or visit.query.get("tab") == "verify":
        shown = {"job": visit.query.get("job"), "file": visit.query.get("file")}
        return visit.page("issue-verify.html", shown, documents=_documents(visit))
    try:
        stated = {key: value_at(ship.typed(), ("document", key)) or "" for key in ("number", "revision")}
    except InputError:  # The page says that the ship cannot be checked.
        stated = {}
    return visit.page("issue.html", stated=stated)


def _documents(visit: Visit) -> list[_Listed]:
    """The PDFs beside the ship and at the top of the workbench's folder, the newest first."""
    folder = visit.bench.folder
    places = {folder.root, visit.chosen.path.parent} if visit.chosen else {folder.root}
    listed = []
    for path in (path for place in places for path in place.iterdir()):
        if path.suffix.lower() == ".pdf" and folder.holds(path) and path.is_file():
            listed.append(_Listed(path.name, folder.name_of(path), datetime.fromtimestamp(path.stat().st_mtime, UTC)))
    return sorted(listed, key=lambda document: document.changed, reverse=True)[:_MOST_LISTED]


def _done(visit: Visit, kind: type[Value], refusal: str = "no-job") -> tuple[Job, Value]:
    job = visit.bench.jobs.by_id.get(visit.query.get("job", ""))
    if job is None or job.state != "done" or not isinstance(job.value, kind):
        raise InputError(visit.wording.words(refusal))
    return job, job.value


def _pdf_path(visit: Visit, name: object) -> Path:
    path = visit.bench.folder.inside(str(name))
    if path.suffix.lower() != ".pdf":
        raise InputError(visit.wording.words("no-page"))
    return path


@screen.get("standing")
def standing(visit: Visit) -> dict[str, Any]:
    """What the dossier would say."""
    from checker.documents.common.grouping import Digest
    from checker.documents.common.number_format import tally

    checked = visit.ship.results.checked()
    result = checked.result
    counts = ""
    if result is not None:
        visit.wording.name_rules(result.editions)
        judged = Digest(result).judged
        counts = tally(judged, visit.wording) if judged else ""
    html = visit.fragment("issue-standing.html", result=result, counts=counts)
    return {"html": html, "can_issue": result is not None}


@screen.get("keys", engine=False)
def keys(visit: Visit) -> dict[str, Any]:
    """For the form of signing.html."""
    return {"drivers": list(drivers()), "name": os.environ.get("KEELMARK_NAME", "")}


@screen.get("own-key", engine=False)
def own_key(visit: Visit) -> dict[str, Any]:
    """The personal key's fingerprint, which its holder tells to others. None until it has first signed."""
    from checker.signed.signing import identity
    from checker.signed.signing.certificates import read_certificates

    path = identity.home() / identity.CERTIFICATE_FILE
    return {"fingerprint": _in_groups(read_certificates(path)[0].sha256.hex()) if path.is_file() else None}


def _in_groups(fingerprint: str) -> str:
    return " ".join(re.findall("....", fingerprint.upper()))


@screen.post("preview")
def preview(visit: Visit) -> dict[str, Any]:
    issuing.shown_check(visit)
    what = (visit.bench.folder, visit.ship.path, visit.body.get("extent") == "brief")
    return {"job": visit.bench.jobs.start(preview_of, *what, Cover.of(visit), form_text(visit, "name")).id}


@screen.post("dossier")
def dossier(visit: Visit) -> dict[str, Any]:
    ship = visit.ship
    is_brief = visit.body.get("extent") == "brief"
    stem = f"{ship.name()} - {visit.wording('dossier-file')}"
    return issuing.start_issue(visit, "dossier", dossier_of, ship.folder, ship.path, is_brief, stem=stem)


@screen.post("keep")
def keep(visit: Visit) -> dict[str, Any]:
    job, signed = _done(visit, Signed)
    file = issuing.keep(visit, job)
    return {"html": visit.fragment("issue-kept.html", file=file, signed=signed), "file": file}


@screen.get("pages", engine=False)
def pages(visit: Visit) -> dict[str, Any]:
    return {"pages": _done(visit, Pdf)[1].pages}


@screen.get("picture", engine=False)
def picture(visit: Visit) -> Response:
    number = visit.query.get("page", "")
    png = _done(visit, Pdf)[1].picture(int(number) if number.isdecimal() else 0)
    return Response(png, media_type="image/png")


@screen.get("file", engine=False)
def download(visit: Visit) -> Response:
    path = _pdf_path(visit, visit.query.get("file"))
    headers = {"Content-Disposition": f"attachment; filename*=UTF-8''{quote(path.name)}"}
    return Response(read_file(path), media_type="application/pdf", headers=headers)


@screen.post("verify", engine=False)
def verify(visit: Visit) -> dict[str, Any]:
    """Of a dropped PDF, or of one in the folder."""
    folder = visit.bench.folder
    if "token" in visit.body:
        name, data = visit.bench.uploads.take(str(visit.body["token"]))
        return {"job": visit.bench.jobs.start(examine, folder, data, name, None).id}
    path = _pdf_path(visit, visit.body.get("file"))
    return {"job": visit.bench.jobs.start(examine, folder, read_file(path), path.name, folder.name_of(path)).id}


def _examined(visit: Visit) -> Examined:
    return _done(visit, Examined, "verify-first")[1]


@screen.get("answers")
def answers(visit: Visit) -> dict[str, Any]:
    from checker.signed.signing import identity
    from checker.signed.signing.certificates import is_authority
    from checker.signed.signing.decision import RULINGS, Decision
    from checker.signed.verifying.verification import QUESTIONS, field_title

    examined = _examined(visit)
    warnings: list[Words] = []
    verification = examined.current(warnings)

    def hindrance(decision: Decision | None) -> str:
        try:
            examined.refuse_unfit(verification, decision)
        except InputError as error:
            return visit.wording.say(error.cause_words)
        return ""

    certificates = examined.certificates()
    html = visit.fragment(
        "issue-answers.html",
        examined=examined,
        verification=verification,
        warnings=warnings,
        questions=QUESTIONS,
        field_title=field_title,
        in_groups=_in_groups,
        moment=lambda stamp: visit.wording.date(datetime.fromisoformat(stamp)),
        kept=[key for key, each in certificates.items() if identity.trusted_file(each.sha256).is_file()],
        authorities=[key for key, each in certificates.items() if is_authority(each)],
        unfit=hindrance(None),
        rulings=[(ruling, title, hindrance(Decision(ruling, letter="-"))) for ruling, title in RULINGS.items()],
    )
    return {"html": html, "verified": verification.verified}


@screen.post("trust")
def trust(visit: Visit) -> dict[str, Any]:
    """`told` is the fingerprint as the signer gave it, by some other way than the document."""
    from checker.signed.signing import identity

    certificate = _examined(visit).certificate(str(visit.body.get("fingerprint")))
    told = re.sub(r"[\s:-]", "", str(visit.body.get("told", ""))).lower()
    if not re.fullmatch("[0-9a-f]{64}", told):
        raise InputError(visit.wording.words("not-a-fingerprint"))
    if told != certificate.sha256.hex():
        raise InputError(visit.wording.words("other-fingerprint"))
    identity.trust(certificate)
    return {}


@screen.post("distrust")
def distrust(visit: Visit) -> dict[str, Any]:
    from checker.signed.signing import identity

    certificate = _examined(visit).certificate(str(visit.body.get("fingerprint")))
    identity.trusted_file(certificate.sha256).unlink(missing_ok=True)
    return {}


@screen.post("carried")
def open_carried(visit: Visit) -> dict[str, Any]:
    """Copies the ship that a document carries into a new folder."""
    examined = _examined(visit)
    about = examined.verification.about
    if not examined.is_unaltered or about.ship is None:
        raise InputError(visit.wording.words("no-carried-ship"))
    bundle = examined.document.bundle
    files = bundle.ship_files(bundle.index().ships[0])
    folder = visit.bench.folder
    name = folder.free_name(about.ship)
    write_folder(folder.inside(name), files)
    return {"url": visit.url("review", ship=f"{name}/{next(iter(files))}")}


@screen.post("countersign")
def countersign(visit: Visit) -> dict[str, Any]:
    from checker.signed.signing.decision import Decision

    key = KeyChoice.of(visit)
    examined = _examined(visit)
    ruling: Any = str(visit.body.get("decision"))
    decision = Decision(ruling, str(visit.body.get("remarks") or ""), str(visit.body.get("letter") or ""))
    verification = examined.current()
    examined.refuse_unfit(verification, decision)
    stem = f"{Path(examined.name).stem} - {visit.wording.say(decision.title).lower()}"
    destination = _beside(visit, examined, stem)
    return issuing.start_signing(visit, destination, countersigned, examined, verification, key, decision)


def _beside(visit: Visit, examined: Examined, stem: str) -> Destination:
    """Where the document lies. A dropped one goes to the open ship if it is that ship's, or else to the top."""
    folder = visit.bench.folder
    ship = visit.chosen
    place = folder.root
    if examined.source is not None:
        place = folder.inside(examined.source).parent
    elif ship is not None and ship.name() == examined.verification.about.ship:
        place = ship.path.parent
    return Destination(place, stem)
