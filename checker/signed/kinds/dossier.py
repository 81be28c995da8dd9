"""The compliance dossier of one ship."""

from __future__ import annotations

from typing import NamedTuple

from checker.base.words import Language
from checker.documents.common.issue import Issue
from checker.jobs.check import recheck
from checker.jobs.permissible.own_load import kg_limits
from checker.jobs.result import Result
from checker.signed.bundle import Sources
from checker.signed.kinds.kind import Kind, verdicts_in


class Brief(NamedTuple):
    """A result whose dossier leaves its annexes to the attachments."""

    result: Result


Content = Result | Brief


def _result(content: Content) -> Result:
    return content.result if isinstance(content, Brief) else content


def sources_of(content: Content) -> Sources:
    result = _result(content)
    options = {"selection": result.selection, "strict": result.strict}
    if isinstance(content, Brief):
        options["brief"] = True
    return Sources([result.ship], result.editions, options)


def _compute(sources: Sources) -> Content:
    options = sources.options
    result = recheck(sources.ships[0], sources.editions, options["selection"], bool(options["strict"]))
    return Brief(result) if options.get("brief") else result


def _render(content: Content, issue: Issue, language: Language) -> bytes:
    # Verifying the document of another build sets no pages, and is spared the templates, some 50 ms.
    from checker.documents.dossier.render import dossier_pdf

    return dossier_pdf(_result(content), issue, language, brief=isinstance(content, Brief))


def _greatest_kgs(content: Content) -> dict[str, float | None]:
    result = _result(content)
    limits = {name: limit.greatest for name, limit in kg_limits(result).items()}
    return {condition.name: limits.get(condition.name) for condition in result.conditions}


KIND: Kind[Content] = Kind(
    compute=_compute,
    figures=lambda content: _result(content).to_dict(),
    render=_render,
    verdicts=lambda sources: verdicts_in(_result(_compute(sources)).to_dict()),
    findings=lambda content: _result(content).findings,
    greatest_kgs=_greatest_kgs,
)
