"""A quantity that takes arguments: how its own line names them, and how the formula that calls it is written."""

from __future__ import annotations

from collections.abc import Hashable, Sequence

from checker.base.words import Words
from checker.engine.calculation.setting import in_symbols, term_figure
from checker.engine.calculation.terms import NAMED, NO_ASIDE, Aside, Term
from checker.engine.compiled.quantities import Quantity
from checker.engine.notation.printer import Printer
from checker.engine.notation.setting import COMMA
from checker.engine.printed import bracketed, phrase, plain, series, sign

_FOR = Words("for {arguments}", "при {arguments}")


def _is_a_symbol(argument: Term) -> bool:
    return bool(argument.sign) and not argument.is_titled and argument.step is not None


class Call:
    """Arguments that are all symbols stand in the formula as they are. Otherwise each number has a letter."""

    def __init__(self, quantity: Quantity, arguments: Sequence[Term]) -> None:
        self.quantity = quantity
        self.figures = [argument for argument in arguments if argument.type.kind == "number"]
        self.parameters = dict(zip(quantity.item.takes or (), arguments, strict=True))
        self.is_lettered = not all(map(_is_a_symbol, self.figures))
        self.remarks = NO_ASIDE
        if self.is_lettered:
            self._letter()

    def _letter(self) -> None:
        variables = Printer(self.quantity.program, self.quantity).variables
        said = []
        for name, unit in (self.quantity.item.takes or {}).items():
            argument = self.parameters[name]
            if argument.type.kind == "number":
                letter = Term(NAMED, argument.value, variables[name].type, sign=variables[name].letter, unit=unit)
                self.parameters[name] = letter
                said.append(letter.sign + sign("=") + plain(term_figure(letter, self.quantity)))
        self.remarks = Aside(remarks=(phrase(_FOR, arguments=series(said, COMMA)),))

    @property
    def key(self) -> Hashable:
        """Two calls of one node that have the same key have the same line."""
        parts = [part for term in self.parameters.values() for part in term.walk()]
        return tuple((part.op, part.sign, part.aside.steps) for part in parts)

    def as_written(self, value: Term) -> Term:
        """The quantity's value as the calling formula has it: `q(x_2 / L_s)`."""
        if not self.is_lettered:
            return value
        arguments = Term("arguments", None, value.type, tuple(self.figures))
        here = frozenset().union(*(leaf.subjects for leaf in arguments.leaves()))
        written = [
            in_symbols(figure, self.quantity, here) or plain(term_figure(figure, self.quantity))
            for figure in self.figures
        ]
        name = value.sign
        if name and value.step is not None and value.step.name == self.quantity.name:
            name += plain(" " if value.is_titled else "") + bracketed(series(written, COMMA))
        return value._replace(sign=name, step=None, aside=arguments.gathered().and_also(value.aside))
