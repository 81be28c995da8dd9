"""Prints any formula of the language as mathematics and words.

Nothing of the program text comes out: a name is its sign or its title, a choice is its label, a function is a sign of
mathematics or a phrase, and logic is a sentence.
"""

from __future__ import annotations

from collections.abc import Callable

from checker.base.words import Words
from checker.engine.compiled.rule_tables import TableSymbol
from checker.engine.language.printing import print_value
from checker.engine.language.syntax import Expr
from checker.engine.language.types import DATE, from_date
from checker.engine.notation import labels, loops, mathematics, names, phrases, sentences
from checker.engine.notation.setting import APPLIED, ATOM, CLAUSE, COMMA, WORDS, Setting, Term, quoted
from checker.engine.printed import Printed, bracketed, phrase, plain, series, symbol

_CONSTANTS = {"pi": "π", "unlimited": "∞"}
_LITERALS = ("number", "text", "date")
_OPERATIONS: dict[str, Callable[[Expr, Setting], Term]] = {
    "+": mathematics.addition,
    "-": mathematics.addition,
    "*": mathematics.multiplication,
    "/": mathematics.division,
    "^": mathematics.power,
    "neg": mathematics.negation,
    "for": loops.comprehension,
    "list": loops.literal,
}
FUNCTIONS: dict[str, Callable[[Expr, Setting], Term]] = {
    **dict.fromkeys(mathematics.FUNCTIONS, mathematics.function),
    **loops.FUNCTIONS,
    **phrases.FUNCTIONS,
}
"""Every function of the language, but for those that give only yes or no, which `sentences.py` has."""


class Printer(Setting):
    """For the formulas of one item, its `owner`.

    `figure` gives what to print in place of a part of the formula, or None. It is asked of the outermost parts first.
    `truth` says how a test came out, or None. Then only the arm that was taken is printed, and of several
    alternatives only those that are so. Neither is asked of a part that depends on a loop's variable, or that is
    worked out under a what-if. A caller may put its own text into a tree, as `Expr("printed", (), text)`.
    """

    def formula(self, tree: Expr) -> Printed:
        if self.type_of(tree).kind == "flag":
            return self.statement(tree)
        return self.term(tree).printed

    def statement(self, tree: Expr, holds: bool = True) -> Printed:
        """A sentence with neither a capital nor a full stop. With `holds` false, it says the opposite."""
        return sentences.sentence(tree, holds, self).printed

    def heading(self) -> Printed:
        """The owner's sign, with the letters of its arguments: what stands to the left of its formula."""
        sign = symbol(self.owner.sign) if self.owner else Printed()
        letters = [variable.letter for variable in self.variables.values()]
        return sign + bracketed(series(letters, COMMA)) if sign and letters else sign

    def arms(self, tree: Expr) -> list[tuple[Expr, Expr | None]]:
        """Each value of a chain of `if` with its test. The last has none. Arms that were not taken are left out."""
        arms: list[tuple[Expr, Expr | None]] = []
        while tree.op == "if":
            test, then_arm, else_arm = tree.args
            taken = self.truth_of(test)
            if taken is None:
                arms.append((then_arm, test))
            tree = then_arm if taken else else_arm
        return [*arms, (tree, None)]

    def term(self, tree: Expr) -> Term:
        if tree.op == "printed":
            return Term(tree.value)
        if tree.op in _LITERALS:
            return self._literal(tree)
        if tree.op == "name" and tree.value in _CONSTANTS and tree.value not in self.variables:
            return Term(symbol(_CONSTANTS[tree.value]))
        if self.type_of(tree).kind == "flag":
            return sentences.as_term(tree, self)
        figure = self.figure_of(tree)
        if figure is not None:
            return mathematics.figure_term(figure)
        match tree.op:
            case "name":
                return self._named(tree.value)
            case "call":
                return FUNCTIONS[tree.value](tree, self) if tree.value in FUNCTIONS else self._called(tree)
            case "field":
                return self._field(tree)
            case "if":
                return self._choice(tree)
        return _OPERATIONS[tree.op](tree, self)

    def _literal(self, tree: Expr) -> Term:
        if tree.op == "number":
            return mathematics.number(tree)
        if tree.op == "date":
            return Term(plain(print_value(from_date(tree.value), DATE)))
        return Term(plain(self.label(tree.value)), APPLIED)

    def _named(self, name: str) -> Term:
        reference = self.resolve(name)
        if reference.steps:
            return self.qualified(self.item_term(reference.steps[-1]), reference)
        variable = self.variables.get(reference.variable)
        if variable and (variable.alias or variable.letter):
            return Term(variable.alias or variable.letter, APPLIED if variable.alias else ATOM)
        if reference.type.kind != "entry":
            return Term(quoted(Words(name.replace("_", " ").replace(".", " "))), APPLIED)
        entry = labels.lowered(labels.entry_title(self.program, reference.type.level))
        return Term(plain(Words(f"this {entry.en}", f"«{entry.ru}»")), APPLIED)

    def _called(self, call: Expr) -> Term:
        """A table, a quantity that takes arguments, or a curve's ordinate."""
        item = self.item_named(call)
        if isinstance(item, TableSymbol):
            return phrases.table_reading(item, call, self)
        called = self._named(call.value)
        arguments = self.listed(call.args)
        if called.binding == ATOM:
            return Term(called.printed + bracketed(arguments))
        wording = Words("{called} (for {arguments})", "{called} (для {arguments})")
        return Term(phrase(wording, called=called.printed, arguments=arguments), APPLIED)

    def _field(self, tree: Expr) -> Term:
        steps = names.members(self.program, self.type_of(tree.args[0]), tree.value)
        value = self.qualified(self.item_term(steps[-1]), names.Reference("", steps, steps[-1].type))
        wording = Words("{value} of {entry}", "{value} для {entry}")
        return Term(phrase(wording, value=value.printed, entry=self.gap(tree.args[0])), WORDS)

    def _choice(self, tree: Expr) -> Term:
        *conditional, (otherwise, _) = self.arms(tree)
        if not conditional:
            return self.term(otherwise)
        wording = Words("{value} when {test}; ", "{value}, если {test}; ")
        printed = Printed()
        for value, test in conditional:
            assert test is not None
            printed += phrase(wording, value=self.term(value).within(WORDS), test=self.statement(test))
        return Term(printed + plain(Words("otherwise ", "иначе ")) + self.term(otherwise).within(WORDS), CLAUSE)
