"""A booklet of one ship: her stability information, or her grain loading manual."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.common.issue import Issue
from checker.engine.edition import Edition
from checker.engine.evaluation.edition_choice import Choice
from checker.jobs.booklet.contents import Contents, contents_of
from checker.jobs.booklet.material import Booklet
from checker.jobs.booklet.point_tables import PointBooklet
from checker.jobs.check import recheck
from checker.jobs.result import Result
from checker.signed.attachments import ASK_AGAIN
from checker.signed.bundle import Sources
from checker.signed.comparing.printed_limits import with_safe_tables
from checker.signed.kinds.kind import Kind, verdicts_in


def sources_of(contents: Contents) -> Sources:
    result = contents.booklet.result
    contents_edition = contents.booklet.choice.edition
    editions = list(result.editions)
    if contents_edition.pack not in result.selection:
        editions.append(contents_edition)
    options: dict[str, Any] = {
        "selection": result.selection,
        "contents": contents_edition.pack,
        "limits": "safe-between-rows",
    }
    if not contents.booklet.credulous:
        options["matter"] = "examined"
    return Sources([result.ship], editions, options)


def _check(sources: Sources) -> Result:
    selection = sources.options["selection"]
    editions = [edition for edition in sources.editions if edition.pack in selection]
    return recheck(sources.ships[0], editions, selection, False)


def _compute(sources: Sources) -> Contents:
    edition = _contents_edition(sources)
    edition.program.compile_all()
    # A booklet whose options have no `limits` was issued with tables that hold only at their own rows.
    booklet_class = Booklet if "limits" in sources.options else PointBooklet
    return contents_of(booklet_class(_check(sources), Choice(edition, "named"), "matter" not in sources.options))


def _contents_edition(sources: Sources) -> Edition:
    for edition in sources.editions:
        if edition.pack == sources.options["contents"]:
            return edition
    cause = Words(
        "the booklet does not carry the rules of its contents",
        "в Информацию об остойчивости не вложены правила, задающие её содержание",
    )
    raise InputError(cause, mend=ASK_AGAIN)


def _figures_for(contents: Contents, carried: Mapping[str, Any]) -> dict[str, Any]:
    figures = contents.to_dict()
    return figures | {"tables": with_safe_tables(contents.booklet, carried["tables"], figures["tables"])}


def _greatest_kgs(contents: Contents) -> dict[str, float | None]:
    """Without the conditions whose data are doubted: they have no limit, but an earlier build may have printed one."""
    booklet = contents.booklet
    doubted = {finding.condition for finding in booklet.runs.doubted}
    return {
        name: limit.kg_corrected_max if limit else None
        for name, limit in booklet.own_limits.items()
        if name not in doubted
    }


def _render(contents: Contents, issue: Issue, language: str) -> bytes:
    # Verifying the document of another build sets no pages, and is spared the templates, some 50 ms.
    from checker.documents.booklet.render import booklet_pdf

    return booklet_pdf(contents, issue, language)


KIND = Kind(
    compute=_compute,
    figures=Contents.to_dict,
    render=_render,
    verdicts=lambda sources: verdicts_in(_check(sources).to_dict()),
    findings=lambda contents: contents.booklet.result.findings,
    figures_for=_figures_for,
    greatest_kgs=_greatest_kgs,
)
