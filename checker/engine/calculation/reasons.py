"""Why a criterion does not apply, and why a figure is out of bounds: a sentence, made from the part that decided."""

from __future__ import annotations

from checker.base.words import Words
from checker.engine.calculation.grounds import grounds_of
from checker.engine.calculation.reduction import Reduction, Signs
from checker.engine.calculation.replay import replay
from checker.engine.calculation.sentences import contrast
from checker.engine.language.scope import Node
from checker.engine.language.syntax import parse
from checker.engine.printed import phrase, plain, series

_MOST_GROUNDS = 3
"""A flag that comes to more is named by its title."""

_APPLIES = Words("applies only where {wanted}", "применяется, только если {wanted}")
_DOES_NOT_APPLY = Words("the conditions of its clause do not hold", "условия применения пункта не выполняются")
_SHOULD_HOLD = Words("it is possible only where {wanted}", "это возможно, только если {wanted}")
_IS_USUAL = Words("as a rule, {wanted}", "как правило, {wanted}")
_OUT_OF_BOUNDS = Words("it is outside the bounds that the rules set", "значение вне пределов, заданных правилами")
_HERE = Words("{rule}; here {found}", "{rule}; здесь {found}")
_OR = Words(", or ", " или ")


def _why_false(frame: Node, formula: str, wording: Words, unsaid: Words) -> Words:
    """`unsaid` serves where some ground has no words, since the others alone would not be the whole truth."""
    test = replay(frame, parse(formula))
    if test is None or test.value is not False:
        return unsaid
    reduction = Reduction(Signs(), frame)
    contrasts = [contrast(ground, reduction.term, reduction.here) for ground in grounds_of(test, _MOST_GROUNDS)]
    if not contrasts or not all(each.wanted for each in contrasts):
        return unsaid
    rule = phrase(wording, wanted=series(dict.fromkeys(each.wanted for each in contrasts), plain(_OR)))
    found = series(dict.fromkeys(fact for each in contrasts for fact in each.found), plain(Words(", ", "; ")))
    return (phrase(_HERE, rule=rule, found=found) if found else rule).words


def why_it_does_not_apply(frame: Node, applies: str) -> Words:
    """As in "applies only where load-line length L is at least 24 m; here L = 18.5 m"."""
    return _why_false(frame, applies, _APPLIES, _DOES_NOT_APPLY)


def why_out_of_bounds(frame: Node, holds: str, is_only_unlikely: bool = False) -> Words:
    return _why_false(frame, holds, _IS_USUAL if is_only_unlikely else _SHOULD_HOLD, _OUT_OF_BOUNDS)
