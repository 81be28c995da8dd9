"""Reads a formula into a tree. The grammar is closed: nothing here can name a Python object.

The parser descends by precedence climbing: `expression(floor)` reads on for as long as the operators bind more tightly
than `floor`. Length and depth are capped, so that no pack can overflow the stack of whatever walks the tree.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.scalars import parse_date
from checker.base.units import is_unit_name, parse_unit
from checker.base.words import Words

MAX_CHARACTERS = 4000
MAX_DEPTH = 60

KEYWORDS = frozenset(("if", "then", "else", "and", "or", "not", "in", "for", "where"))
SIGNS = ("<", "<=", ">", ">=", "==", "!=")
BINDING = {"or": 2, "and": 3, "not": 4, "compare": 5, "in": 5, "+": 6, "-": 6, "*": 7, "/": 7, "neg": 8, "^": 9}
"""How tightly each operator holds its operands."""

_TOKEN = re.compile(
    r"\s*(?:(?P<date>[0-9]{4}-[0-9]{2}-[0-9]{2})"
    r"|(?P<number>[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]{1,2})?)"
    r"|(?P<name>[A-Za-z_][A-Za-z0-9_]*(?:\.[A-Za-z_][A-Za-z0-9_]*)*)"
    r"|'(?P<text>[^']*)'|\"(?P<quoted>[^\"]*)\""
    r"|(?P<sign><=|>=|==|!=|\*\*|[-+*/^<>=(),.\[\]]))"
)
_UNIT_WORD = re.compile(r"(?P<joint> ?|/)(?P<word>%|[A-Za-z]+(?:\^?[0-9])?)(?![\w(.])")
_MENDS = {
    "=": Words("write == to compare", "для сравнения пишите =="),
    "**": Words("write ^ for a power", "для степени пишите ^"),
    "≤": Words("write <=", "напишите <="),
    "≥": Words("write >=", "напишите >="),
    "·": Words("write *", "напишите *"),
}


class Expr(NamedTuple):
    """A node of the tree.

    | `op` | `value` | `args` |
    |---|---|---|
    | number | the digits and the unit, as written | |
    | text, date, name | itself | |
    | call | the function's name | its arguments |
    | bind | a name | its value, as in `suppose(gm, kg = 5 m)` |
    | field | a field's name | the entry |
    | for | the variables | the body, a list for each variable, and perhaps a filter |
    | compare | the signs | the operands |
    | if, list, in, not, and, or, neg, + - * / ^ | | the operands |
    """

    op: str
    args: tuple[Expr, ...] = ()
    value: Any = None

    def walk(self) -> Iterator[Expr]:
        """This node and all beneath it, each before its arguments."""
        waiting = [self]
        while waiting:
            tree = waiting.pop()
            yield tree
            waiting += tree.args[::-1]


def tokenize(text: str) -> list[tuple[str, Any]]:
    """Each token's kind and its text, and then `end`. The formula's words must be parted by single spaces.

    The kind is `number`, `date`, `text` or `name`, or the sign or the keyword itself. A number's text is a pair of its
    digits and its unit.
    """
    tokens: list[tuple[str, Any]] = []
    position = 0
    while position < len(text):
        match = _TOKEN.match(text, position)
        if match is None or match.lastgroup is None:
            stray = text[position:].lstrip()[0]
            mend = (
                Words("close the quotes", "закройте кавычки")
                if stray in "'\""
                else _MENDS.get(stray, Words("remove it", "уберите это"))
            )
            cause = Words("a formula cannot hold {stray} here", "в этом месте формулы не может стоять {stray}").fill(
                stray=repr(stray)
            )
            raise InputError(cause, mend=mend)
        kind = match.lastgroup
        word = match[kind]
        position = match.end()
        if kind == "number":
            unit_end = _end_of_unit(text, position)
            tokens.append((kind, (word, text[position:unit_end].strip())))
            position = unit_end
        elif kind == "sign" or (kind == "name" and word in KEYWORDS):
            tokens.append((word, word))
        elif kind == "quoted":
            tokens.append(("text", word))
        else:
            tokens.append((kind, word))
    tokens.append(("end", ""))
    return tokens


def _end_of_unit(text: str, start: int) -> int:
    """Where the unit ends that follows a number's digits, such as `m rad` or `t/m3`. At `start` if there is none."""
    end = start
    while match := _UNIT_WORD.match(text, end):
        is_division = match["joint"] == "/" and end == start  # `1/t` divides by a name.
        if is_division or not is_unit_name(match["word"]):
            break
        end = match.end()
    return end


class _Parser:
    def __init__(self, text: str) -> None:
        self.kinds, self.words = zip(*tokenize(text), strict=True)
        self.position = 0
        """Of the next token."""
        self.depth = 0

    @property
    def next_kind(self) -> str:
        kind: str = self.kinds[self.position]
        return kind

    def take(self, kind: str) -> bool:
        """Pass the next token if it is of this kind, and say whether it was."""
        if self.kinds[self.position] != kind:
            return False
        self.position += 1
        return True

    def expect(self, kind: str) -> Any:
        """Pass the next token, which must be of this kind, and give its text."""
        if not self.take(kind):
            raise self.unexpected(
                {"end": Words("an operator", "знак операции"), "name": Words("a name", "имя")}.get(kind, f"'{kind}'")
            )
        return self.words[self.position - 1]

    def unexpected(self, wanted: Words | str) -> InputError:
        kind = self.next_kind
        word = self.words[self.position]
        if kind == "end":
            cause = Words(
                "the formula ends where {wanted} is needed", "формула кончается там, где ожидается {wanted}"
            ).fill(wanted=wanted)
            mend = Words("finish it, and close its brackets", "допишите её и закройте скобки")
            return InputError(cause, mend=mend)
        if kind == "number":
            word, _ = word
        follows_a_number = self.position > 0 and self.kinds[self.position - 1] == "number"
        if kind == "name" and follows_a_number:
            mend = Words(
                "'{word}' is not a unit; to multiply by it, write *",
                "'{word}' не является единицей измерения; для умножения напишите *",
            ).fill(word=word)
        else:
            mend = _MENDS.get(
                kind,
                Words("put {wanted} before it, or remove it", "поставьте перед этим {wanted} или уберите это").fill(
                    wanted=wanted
                ),
            )
        cause = Words(
            "the formula has '{word}' where {wanted} is needed",
            "в формуле стоит '{word}' там, где ожидается {wanted}",
        ).fill(word=word, wanted=wanted)
        return InputError(cause, mend=mend)

    def deeper(self) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            cause = Words(
                "the formula is nested over {max_depth} deep", "глубина вложенности формулы больше {max_depth}"
            ).fill(max_depth=MAX_DEPTH)
            mend = Words("split it into named quantities", "разбейте её на именованные величины")
            raise InputError(cause, mend=mend)

    def expression(self, floor: int = 0) -> Expr:
        """An operand, with all the operators after it that bind more tightly than `floor`."""
        outer_depth = self.depth
        self.deeper()
        left = self.operand()
        while True:
            op = self.next_kind
            if op in SIGNS:
                op = "compare"
            elif op == "not":  # After an operand it can only begin `not in`.
                op = "in"
            if BINDING.get(op, 0) <= floor:
                self.depth = outer_depth
                return left
            self.deeper()  # `a + b + c` is flat as written, but each operator adds a level to the tree.
            left = self.comparison(left) if op == "compare" else self.binary(op, left)

    def comparison(self, first: Expr) -> Expr:
        """The rest of a chain such as `a < b <= c`."""
        signs = []
        operands = [first]
        while self.next_kind in SIGNS:
            signs.append(self.expect(self.next_kind))
            operands.append(self.expression(BINDING["compare"]))
        return Expr("compare", tuple(operands), tuple(signs))

    def binary(self, op: str, left: Expr) -> Expr:
        is_negated = self.take("not")
        self.expect(op)
        # The lower floor makes powers group to the right: a ^ b ^ c is a ^ (b ^ c).
        floor = BINDING["*"] if op == "^" else BINDING[op]
        tree = Expr(op, (left, self.expression(floor)))
        return Expr("not", (tree,)) if is_negated else tree

    def operand(self) -> Expr:
        """An `if`, a `not`, a minus, or an atom with its fields."""
        if self.take("if"):
            test = self.expression()
            self.expect("then")
            then_arm = self.expression()
            self.expect("else")
            else_arm = self.expression()
            return Expr("if", (test, then_arm, else_arm))
        if self.take("not"):
            return Expr("not", (self.expression(BINDING["not"]),))
        if self.take("-"):
            return Expr("neg", (self.expression(BINDING["neg"]),))
        tree = self.atom()
        while self.take("."):
            self.deeper()
            tree = Expr("field", (tree,), self.expect("name"))
        return tree

    def atom(self) -> Expr:
        """A literal, a name, a call, a list, or a formula in brackets."""
        word = self.words[self.position]
        if self.take("name"):
            if self.take("("):
                return Expr("call", self.arguments(")"), word)
            return Expr("name", (), word)
        if self.take("number"):
            digits, unit = word
            return Expr("number", (), (digits, parse_unit(unit)))
        if self.take("date"):
            return Expr("date", (), parse_date(word))
        if self.take("text"):
            return Expr("text", (), word)
        if self.take("["):
            entries = self.arguments("]")
            if len(entries) == 1 and entries[0].op == "for":  # A loop is a list already.
                return entries[0]
            return Expr("list", entries)
        if self.take("("):
            inner = self.argument()
            self.expect(")")
            return inner
        raise self.unexpected(Words("a value", "значение"))

    def arguments(self, closing: str) -> tuple[Expr, ...]:
        """Arguments parted by commas, and the bracket that closes them."""
        arguments: list[Expr] = []
        while not self.take(closing):
            if arguments and not self.take(","):
                raise self.unexpected(Words("',' or '{closing}'", "',' или '{closing}'").fill(closing=closing))
            arguments.append(self.argument())
        return tuple(arguments)

    def argument(self) -> Expr:
        """What may stand in brackets: `name = value`, a loop, or an expression."""
        if self.next_kind == "name" and self.kinds[self.position + 1] == "=":
            name = self.expect("name")
            self.expect("=")
            return Expr("bind", (self.expression(),), name)
        body = self.expression()
        if self.next_kind != "for":
            return body
        variables = []
        parts = [body]
        while self.take("for"):
            self.deeper()
            variables.append(self.expect("name"))
            self.expect("in")
            parts.append(self.expression())
        if self.take("where"):
            parts.append(self.expression())
        return Expr("for", tuple(parts), tuple(variables))


@lru_cache(maxsize=8192)
def parse(text: str) -> Expr:
    """The tree of a formula.

    >>> parse("-a ^ 2").op, parse("0.055 m rad").value[1].text
    ('neg', 'm rad')
    """
    if len(text) > MAX_CHARACTERS:
        cause = Words(
            "the formula is over {max_characters} characters", "формула длиннее {max_characters} символов"
        ).fill(max_characters=MAX_CHARACTERS)
        mend = Words("split it into named quantities", "разбейте её на именованные величины")
        raise InputError(cause, mend=mend)
    parser = _Parser(" ".join(text.split()))
    tree = parser.expression()
    parser.expect("end")
    return tree
