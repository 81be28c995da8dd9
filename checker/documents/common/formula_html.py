"""A printed formula as HTML that stays text. templates/css/formula.css sets it, in a browser and in WeasyPrint alike.

MathML is not used, since WeasyPrint sets it as a run of letters and gives no warning.
"""

from __future__ import annotations

from markupsafe import Markup, escape

from checker.engine.printed import Mark, Marks, flattened, is_tall, one_line, stroke_brackets

_RADICAL = (
    '<svg viewBox="0 0 10 20" preserveAspectRatio="none">'
    '<path d="M0 13l2-1.5L5 20l5-20" fill="none" stroke="currentColor" stroke-width=".8"/></svg>'
)
_LONGEST_SIDE = 70
"""In characters. A longer side of an equation wraps like any text."""


def formula_html(marks: Marks) -> Markup:
    """Each side of an equation is kept on one line where it can be, so that a line breaks before its `=`."""
    sides: list[list[Mark]] = [[]]
    for mark in marks:
        if mark.kind == "sign" and mark.text == " = ":
            sides.append([])
        sides[-1].append(mark)
    html = _html(tuple(sides[0]))
    for side in map(tuple, sides[1:]):
        is_short = len(one_line(side)) <= _LONGEST_SIDE
        html += f' <span class="side">{_html(side).lstrip()}</span>' if is_short else _html(side)
    return Markup(html)


def _html(marks: Marks) -> str:
    return "".join([_mark_html(mark) for mark in marks])


def _unseen(text: str) -> str:
    """What a drawn sign stands for, for whoever copies the formula or has it read aloud."""
    return f'<span class="unseen">{text}</span>'


def _mark_html(mark: Mark) -> str:
    match mark.kind:
        case "sign" if mark.text.endswith(" "):
            return f"{escape(mark.text[:-1])}\u00a0"
        case "sub" | "sup":
            return f"<{mark.kind}>{_html(flattened(mark.parts[0], deeply=True))}</{mark.kind}>"
        case "fraction":
            above, below = (_fraction_part(*part) for part in zip(mark.parts, stroke_brackets(mark), strict=True))
            stroke = _unseen(" / ")
            return f'<span class="fraction"><span>{above}{stroke}</span><span class="under">{below}</span></span>'
        case "root":
            return f'<span class="root">{_RADICAL}{_unseen("√(")}{_html(mark.parts[0])}{_unseen(")")}</span>'
        case "brackets":
            opening, closing = (str(escape(bracket)) for bracket in mark.text)
            if is_tall(mark.parts[0]):
                opening, closing = (f'<span class="tall">{bracket}</span>' for bracket in (opening, closing))
            return opening + _html(mark.parts[0]) + closing
    return str(escape(mark.text))


def _fraction_part(marks: Marks, is_bracketed: bool) -> str:
    html = _html(flattened(marks, deeply=True))
    return _unseen("(") + html + _unseen(")") if is_bracketed else html
