"""Holds printed text to what a surveyor can read: no program text, and sums that come out."""

import math
import re

import pytest

from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Working
from checker.engine.compiled.guards import key_of
from checker.engine.language.compiler import FUNCTIONS
from checker.engine.printed import one_line

_MATHEMATICS = {"min", "max", "sin", "cos", "tan", "tanh", "ln"}
_CALL = re.compile(rf"(?<![\w’'])(?:{'|'.join(sorted(set(FUNCTIONS) - _MATHEMATICS))})\(")
_SYNTAX = re.compile(
    r"\bfor \w{1,2} in \w+|\bдля [a-z]\w? из\b|\bif\b[^.;\n]* then\b[^.;\n]* else\b|\bnot (?:yes|no)\b"
    r"|\b(?:yes|no) (?:and|or) (?:not|yes|no)\b|[=!<>]=| \* "
)
_NAME = re.compile(r"[A-Za-z][A-Za-z0-9]*(?:[._][A-Za-z0-9]+)+")
_KEY_IN_QUOTES = re.compile(r"'[\w.\-]+(?:: [\w\-]+)?'")


def program_text(text, editions, keys=()):
    """The identifiers, calls and syntax of the rule language that stand in a text, each once.

    A key of the ship file may stand in quotes, as where the user is asked for it; so may any of `keys`, unquoted.
    """
    names = set()
    for edition in editions:
        program = edition.program
        names |= program.symbols.keys()
        names |= {key_of(given) for given in (*program.inputs.values(), *program.lists.values())}
        names -= {sign for item in program.symbols.values() for sign in (item.sign.en, item.sign.ru)}
    fields = {name.partition(".")[2] for name in names}
    text = _KEY_IN_QUOTES.sub("", text)
    found = [name for name in _NAME.findall(text) if name in names or name.partition(".")[2] in fields - {""}]
    return sorted({*found, *_CALL.findall(text), *_SYNTAX.findall(text)} - set(keys))


def text_of(line):
    """All that a line of a working prints."""
    table = [*line.table.heads, *(cell for row in line.table.rows for cell in row)] if line.table else []
    marks = [*line.terms, line.remarks, *table]
    return " | ".join([line.title, line.value, line.by_entry, line.how, *map(one_line, marks)])


_FUNCTIONS = {
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "abs": abs,
    "ln": math.log,
    "lg": math.log10,
    "tanh": math.tanh,
    "sin": lambda degrees: math.sin(math.radians(degrees)),
    "cos": lambda degrees: math.cos(math.radians(degrees)),
    "tan": lambda degrees: math.tan(math.radians(degrees)),
    "arcsin": lambda sine: math.degrees(math.asin(sine)),
    "arccos": lambda cosine: math.degrees(math.acos(cosine)),
    "arctan": lambda tangent: math.degrees(math.atan(tangent)),
    "e": math.e,
    "inf": math.inf,
}


def _as_python(marks):
    text = ""
    for mark in marks:
        parts = [_as_python(part) for part in mark.parts]
        if mark.kind == "fraction":
            text += f"(({parts[0]})/({parts[1]}))"
        elif parts:
            opening = {"root": "sqrt", "sup": "**"}.get(mark.kind, "abs" if mark.text == "||" else "")
            text += f"{opening}({parts[0]})"
        else:
            text += mark.text
    return text


def _number(text):
    text = text.replace("−", "-").replace("×", "*").replace("·", "*").replace("°", "").replace("∞", "inf")
    text = re.sub(r"([\d.]+)\u00a0%", r"(\1/100)", text)
    text = re.sub(r"([a-z])\u00a0([\d.]+)", r"\1(\2)", text)
    try:
        return float(eval(text, {"__builtins__": {}}, _FUNCTIONS))
    except (SyntaxError, NameError, TypeError):
        return None


def worked_again(step):
    """What a reader with a calculator gets from a step's figures, and the result that it prints.

    None where the figures carry units or words.
    """
    printed = re.match(r"−?[\d.]+(?:\u00a0%)?", step.value.en)
    if not step.substituted or not printed:
        return None
    worked = _number(_as_python(step.substituted.en))
    return None if worked is None else (worked, _number(printed[0]))


_ROUNDING = 0.004
"""Of a result that is worked again from several figures of four digits."""


def assert_reads_well(result):
    """The reasons, and the working of each criterion, have no program text in either language, and sums come out."""
    one_of_each = {(finding.pack, finding.id): finding for finding in result.findings if finding.evidence}
    roots = [finding.evidence.working() for finding in one_of_each.values()]
    asked_for = {key for finding in result.findings for key in finding.missing}
    for language in ("en", "ru"):
        working = Working(Wording(language), compact=True)
        texts = [text_of(line) for root in roots for line in working.lines(root)]
        texts += [remark.say(language) for finding in result.findings for remark in finding.remarks]
        found = program_text("\n".join(texts), result.editions, asked_for)
        assert not found, found
    for step in working.seen:
        worked, printed = worked_again(step) or (0, 0)
        assert worked == pytest.approx(printed, rel=_ROUNDING, abs=1e-9), (step.name, step.substituted.words.en)
