"""The keys that a ship file lacks for its booklet, as YAML to be filled in."""

from __future__ import annotations

import textwrap
from collections.abc import Iterator

from checker.base.words import Words, joined
from checker.documents.common.wording import Wording
from checker.jobs.booklet.checklist import Checklist, Wanted

_WIDTH = 116
_INDENT = "  "
_TO_BE_WRITTEN = "TBD"
"""The booklet takes it for no answer, so a skeleton that is pasted and forgotten still gives a draft."""


def skeleton_text(checklist: Checklist, language: str) -> str:
    wording = Wording(language, "booklet")
    lacking = [wanted for wanted in checklist.keys if wanted.lacking]
    optional = [wanted for wanted in checklist.keys if not wanted.lacking and not wanted.given]
    lines = []
    if lacking:
        lines += _comment(wording.words("skeleton.about", ship=checklist.ship), wording)
        lines += _comment(wording.words("skeleton.forms"), wording)
        lines.append("booklet:")
    else:
        lines += _comment(wording.words("skeleton.nothing"), wording)
    for wanted in lacking:
        lines += ["", *_explained(wanted, wording), f"{_INDENT}{wanted.key}: {_TO_BE_WRITTEN}"]
    if optional:
        lines += ["", *_comment(wording.words("skeleton.optional"), wording, _INDENT)]
    for wanted in optional:
        lines += ["", *_explained(wanted, wording), f"{_INDENT}# {wanted.key}: {_TO_BE_WRITTEN}"]
    if checklist.other_lacks:
        others = wording.words("skeleton.others", keys=joined(list(checklist.other_lacks), ", "))
        lines += ["", *_comment(others, wording)]
    return "\n".join(lines)


def _explained(wanted: Wanted, wording: Wording) -> Iterator[str]:
    sentences = [wanted.guidance]
    for key, holds in (("file", wanted.as_file), ("none", wanted.may_be_none), ("elsewhere", wanted.may_be_elsewhere)):
        if holds:
            sentences.append(wording.words(f"skeleton.{key}"))
    if wanted.fault:
        sentences.append(wording.words("skeleton.replace", fault=wanted.fault))
    advice = joined([sentence for sentence in sentences if sentence], " ")
    for side in wording.sides:
        clauses = ", ".join(map(side.clause, wanted.clauses))
        yield from _comment(Words(f"{side.say(wanted.title)} ({clauses})"), side, _INDENT)
        yield from _comment(advice, side, _INDENT)


def _comment(text: Words, wording: Wording, indent: str = "") -> list[str]:
    prefix = f"{indent}# "
    lines = []
    for side in wording.sides:
        lines += textwrap.wrap(side.say(text), _WIDTH, initial_indent=prefix, subsequent_indent=prefix)
    return lines
