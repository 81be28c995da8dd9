"""The examples beside the clauses that held for the edition beneath a draft, and do not hold for the draft."""

from __future__ import annotations

import re
from typing import NamedTuple

from checker.base.errors import InputError
from checker.base.progress import report
from checker.base.words import Words, joined
from checker.documents.common.wording import Wording
from checker.engine.compiled.definition import Definition
from checker.engine.edition import Edition
from checker.engine.evaluation.examples import ExampleResult, Trial, examples_of, facts_of, run_example
from checker.engine.findings import Finding
from checker.engine.language.printing import print_value, with_unit
from checker.engine.notation import labels
from checker.engine.pack_schema import KINDS, Example
from checker.engine.unknown import Unknown
from checker.workbench.amending.drafts import Rule

_SIGNS = {">=": "≥", "<=": "≤"}
_KIND_CALLED = {kind.called: heading for heading, kind in KINDS.items()}
_MOST_GIVEN = 6


class BrokenExample(NamedTuple):
    rule: Rule
    clause: str
    title: Words
    given: Words
    expected: Words
    found: Words
    source: str


def _outcome(outcome: str) -> Words:
    return Words(*(Wording(language).outcome(outcome) for language in ("en", "ru")))


def finding_words(finding: Finding) -> Words:
    """Its outcome, with its figures, or else its remarks."""
    outcome = _outcome(finding.outcome)
    if finding.actual is None or finding.required is None:
        return joined([outcome, *finding.remarks[:1]], ": ")
    figures = Words("{actual}, required {sign} {required}", "{actual}, требуется {sign} {required}").fill(
        actual=with_unit(finding.actual, finding.unit),
        sign=_SIGNS.get(finding.comparison, finding.comparison),
        required=with_unit(finding.required, finding.unit),
    )
    return joined([outcome, figures], ": ")


def _found(result: ExampleResult) -> Words:
    found = result.found
    if isinstance(found, Finding):
        return finding_words(found)
    if found is None:
        return Words("; ".join(result.faults), "другой результат")
    if type(found.value) is Unknown:
        return _outcome("undetermined")
    return print_value(found.value, found.symbol.type, found.symbol.unit)


def _written(value: object, unit: str = "") -> Words:
    """A value as an example writes it."""
    if isinstance(value, list) and all(isinstance(entry, str) for entry in value):
        return joined([_written(entry) for entry in value], ", ")
    if not isinstance(value, str):
        return Words("…")
    if re.fullmatch(r"-?\d+(\.\d+)?", value):
        return with_unit(float(value), unit)
    return Words(value, {"yes": "да", "no": "нет"}.get(value, value))


def _given(item: Definition, example: Example) -> Words:
    program = item.program
    parts = [Words(name) for name in example.sample]
    for name, value in list(example.given.items())[:_MOST_GIVEN]:
        if (named := program.symbols.get(name)) is not None:
            is_choice = isinstance(value, str) and value in getattr(named.item, "choices", ())
            shown = labels.label(program, value, named) if is_choice else _written(value, named.unit)
            parts.append(joined([labels.lowered(labels.title_of(named)), shown], " "))
    return joined(parts + [Words("…")] * (len(example.given) > _MOST_GIVEN))


def _expected(item: Definition, example: Example) -> Words:
    if example.outcome is None:
        return _written(example.value, item.unit)
    parts = [_outcome(example.outcome)]
    if example.actual is not None:
        parts.append(_written(example.actual, item.unit))
    if example.required is not None:
        required = _written(example.required.lstrip("<>= "), item.unit)
        parts.append(Words("required {required}", "требуется {required}").fill(required=required))
    return joined(parts, ", ")


def _run(edition: Edition, item: Definition, example: Example) -> tuple[bool, Words]:
    """Whether it holds, and if not, what it gives."""
    try:
        result = run_example(edition, item, example, facts_of(edition, example), Trial())
    except InputError as error:
        return False, error.cause_words
    return (False, _found(result)) if result.faults else (True, Words(""))


def broken_examples(parent: Edition, draft: Edition) -> list[BrokenExample]:
    """The draft's own that fail are among them. So are those that name only the parent, which `rules test` skips."""
    parent.program.compile_all()
    draft.program.compile_all()
    inherited = {(repr(item), index): (item, example) for item, index, example in examples_of(parent)}
    in_parents_name = Edition(draft.pack, parent.edition, draft.heading, draft.items)
    in_parents_name.program = draft.program
    examples: dict[tuple[str, int], tuple[Definition, Example]] = {}
    for edition in (draft, in_parents_name):
        examples |= {(repr(item), index): (item, example) for item, index, example in examples_of(edition)}
    broken = []
    for done, (key, (item, example)) in enumerate(examples.items()):
        if done % 100 == 0:
            report("Examples", done, len(examples))
        holds, found = _run(draft, item, example)
        if holds or (key in inherited and inherited[key][1] == example and not _run(parent, *inherited[key])[0]):
            continue
        rule = Rule(_KIND_CALLED[item.called], item.name)
        given, expected = _given(item, example), _expected(item, example)
        broken.append(BrokenExample(rule, item.clause, labels.title_of(item), given, expected, found, example.source))
    return broken
