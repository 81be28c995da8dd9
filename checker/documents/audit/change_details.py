"""What has changed in an item, as a document prints it: in mathematics and words, and not as the pack writes it."""

from __future__ import annotations

from checker.base.errors import InputError
from checker.documents.audit.cell_changes import cell_in_words
from checker.documents.common.wording import Wording
from checker.engine.changes.diff import Change, Detail
from checker.engine.changes.revision import Revision
from checker.engine.compiled.program import clause_order
from checker.engine.edition import Edition
from checker.engine.language.syntax import parse
from checker.engine.notation.printer import Printer

_FORMULAS = ("formula", "require", "applies", "when")
_PLAIN = ("clause", "default", "unit")
_LONGEST = 220


def detail_in_words(change: Change, detail: Detail, revision: Revision, wording: Wording) -> str:
    """A field that is neither a formula nor a plain value is only named. `rules diff` has all of them whole."""
    if change.what == "cell":
        return cell_in_words(change, detail, revision.new.pack, wording)
    name = wording.say(wording.phrases.get(f"field.{detail.field}", wording.words("field.other")))
    if detail.field not in (*_FORMULAS, *_PLAIN):
        return "" if change.what in ("added", "removed") else name
    old = _value(change, detail.field, detail.old, revision.old, wording)
    new = _value(change, detail.field, detail.new, revision.new, wording)
    if change.what in ("added", "removed"):
        return f"{name}: {new if detail.new else old}"
    return f"{name}: {old} → {new}"


def _value(change: Change, field: str, text: str | None, edition: Edition, wording: Wording) -> str:
    if text is None:
        return "—"
    if field == "clause":
        return wording.clause(text)
    if field == "unit":
        return wording.unit(text)
    if field in _FORMULAS:
        program = edition.program
        owner = (program.criteria if change.kind == "criteria" else program.symbols).get(change.id)
        try:
            printer = Printer(program, program.ready(owner) if owner else None)
            text = wording.say(printer.formula(parse(text)).words)
        except InputError:
            return wording("field.see-diff")  # It has names that only its own item gives a meaning.
    return text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"


def clauses_of(names: list[str], revision: Revision, wording: Wording) -> list[str]:
    """Of these criteria and attestations, each clause once and in order."""
    clauses = set()
    for edition in (revision.old, revision.new):
        items = {**edition.items["attestations"], **edition.items["criteria"]}
        clauses |= {str(items[name].get("clause", "")) for name in names if name in items}
    return [wording.clause(clause) for clause in sorted(filter(None, clauses), key=clause_order)]
