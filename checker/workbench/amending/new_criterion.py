"""A new criterion from its form, with a passing and a failing example that are run as `rules test` runs them."""

from __future__ import annotations

import json
import re
from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property, lru_cache
from itertools import count
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.words import Words
from checker.documents.common.wording import Wording
from checker.engine.compiled.declared_inputs import InputSymbol, key_with_list
from checker.engine.compiled.definition import Definition
from checker.engine.compiled.quantities import Quantity
from checker.engine.edition import Edition
from checker.engine.evaluation.examples import Trial, facts_of, run_example
from checker.engine.findings import Finding
from checker.engine.inputs import Input, InputKind
from checker.engine.language.syntax import parse
from checker.engine.notation import labels
from checker.engine.pack_schema import Example
from checker.workbench.amending.drafts import Draft, Rule
from checker.workbench.amending.examples import finding_words
from checker.workbench.amending.formulas import printer_for, refusal, typeset, with_item
from checker.workbench.amending.typing_formulas import as_stored
from checker.workbench.forms.fields import Field
from checker.workbench.store.edits import Edit, Set

OUTCOMES = ("pass", "fail")
"""Those of its two examples."""

_FORMULAS = ("require", "applies")
_KINDS: dict[str, InputKind] = {"number": "number", "flag": "flag", "date": "date", "curve": "curve", "text": "text"}
_ID_WORDS = 5
_MOST_CASES = 4


class ExampleRun(NamedTuple):
    given: dict[str, Any]
    errors: dict[str, str]
    """By the name of a value that cannot be read."""
    said: str
    holds: bool = False
    missing: tuple[str, ...] = ()


def design_cases(edition: Edition, wording: Wording) -> dict[str, str]:
    """For each tag by which what-ifs repeat criteria: their titles."""
    program = edition.program
    tags = {tag for criterion in program.criteria.values() for tag in criterion.item.tags}
    titles: dict[str, list[str]] = {}
    for what_if in program.what_ifs.values():
        for tag in tags.intersection(what_if.item.repeats):
            titles.setdefault(tag, []).append(wording.say(what_if.title))
    return {tag: wording.some(titles[tag], _MOST_CASES) for tag in sorted(titles)}


def _field_of(item: Definition) -> Field | None:
    """None for what an example cannot give."""
    title = labels.title_of(item)
    if isinstance(item, InputSymbol):
        own = {token: labels.label(item.program, token, item) for token in item.input.choices}
        return Field(replace(item.input, key=item.name, title=title, position=None), labels=own)
    if isinstance(item, Quantity) and item.parameters is None and item.type.kind in _KINDS:
        return Field(Input(item.name, _KINDS[item.type.kind], item.unit, title=title))
    return None


@lru_cache(maxsize=2)
def _with_criterion(edition: Edition, rule: Rule, item_json: str) -> Edition:
    """It is kept, so that nothing is compiled while the examples are typed."""
    return with_item(edition, rule, json.loads(item_json))


class NewCriterion:
    """`form` has the texts of the form's fields, its `tags`, and for each of `OUTCOMES` the texts by name."""

    def __init__(self, draft: Draft, form: Mapping[str, Any], wording: Wording) -> None:
        self.draft = draft
        self.form = form
        self.wording = wording
        self.rule = Rule("criteria", self._free_id())
        self.formulas = {key: as_stored(self._text(key), wording.language) for key in _FORMULAS}
        self.errors: dict[str, str] = {}
        """By formula."""

    def _text(self, key: str) -> str:
        return " ".join(str(self.form.get(key, "")).split())

    def _free_id(self) -> str:
        words = re.findall("[a-z0-9]+", self._text("title_en").lower())[:_ID_WORDS]
        stem = "-".join(words or ["clause", *re.findall("[a-z0-9]+", self._text("clause").lower())])
        taken = {
            name for each in (self.draft.edition, self.draft.parent) for own in each.items.values() for name in own
        }
        taken |= {"all", *(tag for each in self.draft.edition.program.criteria.values() for tag in each.item.tags)}
        ids = (stem if number == 1 else f"{stem}-{number}" for number in count(1))
        return next(name for name in ids if name not in taken)

    def _item(self, formulas: Mapping[str, str]) -> dict[str, Any]:
        english = self._text("title_en") or self._text("title_ru") or self.rule.name
        title = {"en": english, "ru": self._text("title_ru")} if self._text("title_ru") else english
        item: dict[str, Any] = {"title": title, "clause": self._text("clause")}
        item |= {key: formulas[key] for key in ("applies", "require") if formulas.get(key)}
        limit = parse(formulas["require"])
        if limit.op == "compare" and limit.args[-1].op == "number" and limit.args[-1].value[1].text:
            item["unit"] = limit.args[-1].value[1].text  # Its figures are then shown as the author wrote the limit.
        if tags := [tag for tag in design_cases(self.draft.edition, self.wording) if tag in self.form.get("tags", ())]:
            item["tags"] = tags
        return item

    def _tried(self, formulas: Mapping[str, str], blamed: str) -> Edition | None:
        try:
            parse(formulas.get("applies") or "yes")
            return _with_criterion(self.draft.edition, self.rule, json.dumps(self._item(formulas)))
        except InputError as error:
            self.errors[blamed] = refusal(error, self.wording, self.rule.name)
            return None

    @cached_property
    def edition(self) -> Edition | None:
        """The draft with those of the formulas that are sound. None if neither is."""
        if self.formulas["require"] and (whole := self._tried(self.formulas, "require")):
            return whole
        self.errors.clear()  # Each is tried in turn, to find which is at fault.
        sound = {"require": "yes"}
        edition = None
        for key, text in self.formulas.items():
            if text and (tried := self._tried(sound | {key: text}, key)):
                sound[key] = text
                edition = tried
        return edition

    def typeset(self) -> dict[str, str]:
        edition = self.edition
        sound = {key: text for key, text in self.formulas.items() if text and key not in self.errors}
        return {key: typeset(edition, self.rule, text, self.wording) for key, text in sound.items() if edition}

    @cached_property
    def trial(self) -> tuple[list[Field], dict[str, ExampleRun]]:
        """The values to ask for, and each example as run. What an example turns out to lack is asked for too."""
        edition = self.edition
        if edition is None or self.errors or not self.formulas["require"]:
            return [], {}
        program = edition.program
        printer = printer_for(edition, self.rule)
        for text in filter(None, self.formulas.values()):
            printer.formula(parse(text))
        named = [item for item in printer.remarks.used if program.symbols.get(item.name) is item]
        fields = {field.key: field for field in map(_field_of, named) if field}
        by_key = {key_with_list(declared): declared for declared in program.inputs.values()}
        while True:
            runs = {outcome: self._run(edition, outcome, fields) for outcome in OUTCOMES}
            # Until the values that it names are given, it would lack all that they are worked out from.
            complete = [
                run for run in runs.values() if all(item.name in run.given for item in named if _field_of(item))
            ]
            lacking = [by_key[key] for run in complete for key in run.missing if key in by_key]
            more = {field.key: field for field in map(_field_of, lacking) if field and field.key not in fields}
            if not more:
                return list(fields.values()), runs
            fields |= more

    def _run(self, edition: Edition, outcome: str, fields: Mapping[str, Field]) -> ExampleRun:
        wording = self.wording
        given = {}
        errors = {}
        for name, field in fields.items():
            try:
                value = field.value_of(str(self.form.get(outcome, {}).get(name, "")), wording)
            except InputError as error:
                errors[name] = field.refusal(error, wording)
                continue
            if value is not None:
                given[name] = ("yes" if value else "no") if isinstance(value, bool) else value
        if errors or (fields and not given):
            return ExampleRun(given, errors, "" if errors else wording("new.give-values"))
        example = Example.model_validate({"given": given, "outcome": outcome})
        criterion = edition.program.criteria[self.rule.name]
        try:
            result = run_example(edition, criterion, example, facts_of(edition, example), Trial())
        except InputError as error:
            return ExampleRun(given, {}, refusal(error, wording))
        if not isinstance(result.found, Finding):
            return ExampleRun(given, {}, wording("new.no-finding"))
        return ExampleRun(given, {}, wording.say(finding_words(result.found)), not result.faults, result.found.missing)

    def edits(self) -> list[Edit]:
        """Refused unless the form is whole, and each example comes out as it should."""
        wording = self.wording
        _, runs = self.trial
        if not self._text("clause") or not (self._text("title_en") or self._text("title_ru")):
            raise InputError(wording.words("new.needs-title"))
        if not runs:
            raise InputError(Words(next(iter(self.errors.values()), wording("new.needs-requirement"))))
        for outcome, run in runs.items():
            if not run.holds:
                raise InputError(wording.words(f"new.must-{outcome}"))
        source = self._text("source") or self._text("clause")
        examples = [{"given": run.given, "outcome": outcome, "source": source} for outcome, run in runs.items()]
        return [Set(("add", *self.rule), self._item(self.formulas) | {"examples": examples})]
