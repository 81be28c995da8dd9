"""The formula language, against Python's own arithmetic and three-valued truth tables."""

import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker import InputError
from checker.engine.compiled.declared_inputs import NoFacts
from checker.engine.edition import Edition
from checker.engine.evaluation.run import Run
from checker.engine.language.scope import Node
from checker.engine.language.syntax import parse
from checker.engine.notation.printer import Printer
from checker.engine.unknown import Unknown

ITEMS = {
    "inputs": {"lost": {"unit": "m"}, "maybe": {"type": "flag"}},
    "quantities": {
        "side": {"unit": "m", "formula": "2 m"},
        "square": {"unit": "m2", "formula": "side ^ 2"},
        "twice": {"unit": "m", "takes": {"x": "m"}, "formula": "2 * x"},
        "tent": {
            "unit": "m",
            "formula": "polyline(min(h, 60 deg - h) * 0.01 m / 1 deg for h in steps(0, 70 deg, 10 deg))",
        },
    },
}
EDITION = Edition("trial", "one", {"title": "Trial", "source": "A test", "status": "draft"}, ITEMS)


EDITION.program.compile_all()


def value(text):
    heading = EDITION.program.heading
    return heading.formula(text, "formula", context=heading.apart()).run(Node(heading, Run(EDITION, NoFacts("x")).ship))


def expressions():
    numbers = st.integers(1, 99).map(str) | st.sampled_from(["0.5", "2.25", "1e2"])
    return st.recursive(
        numbers,
        lambda inner: (
            st.tuples(inner, st.sampled_from([" + ", " - ", " * ", " / ", " * -", " ^ 2 + "]), inner).map("".join)
            | inner.map("({})".format)
            | inner.map("-({})".format)
        ),
        max_leaves=8,
    )


@given(expressions())
def test_arithmetic_is_pythons(text):
    try:
        expected = eval(text.replace("^", "**"))
    except ZeroDivisionError:
        assert isinstance(value(text), Unknown)
    else:
        assert value(text) == pytest.approx(expected, rel=1e-9, abs=1e-9)


@given(expressions())
def test_a_printed_formula_keeps_its_meaning(text):
    printed = Printer(EDITION.program).formula(parse(text)).words.en
    typed = printed.replace("·", "*").replace("−", "-").replace("²", "^2")
    if not isinstance(value(text), Unknown):
        assert value(typed) == pytest.approx(value(text), rel=1e-9, abs=1e-9)


@given(st.text("ab1 .,()[]'+-*/^<=%é\"_", max_size=25) | st.lists(st.sampled_from(
    "if then else for in where not and min sum side lost tent x ( ) [ ] , 1 m deg + ^ / . = < 'a' first area".split()  # noqa: SIM905
), max_size=9).map(" ".join))  # fmt: skip
def test_any_text_gives_a_value_or_a_message(text):
    try:
        found = value(text)
    except InputError as error:
        assert error.cause and error.mend
    else:
        assert found is not None


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-2 ^ 2", -4),
        ("2 ^ 3 ^ 2", 512),
        ("2 ^ -1", 0.5),
        ("1800 mm + 0.2 m", 2),
        ("1 rad", 180 / math.pi),
        ("30 kg/m2 * 1000 m2", 30),
        ("98 %", 0.98),
        ("504 Pa * 1000 m2 / 1 kN", 504),
        ("10 m / side", 5),
        ("sqrt(square)", 2),
        ("twice(twice(side))", 8),
        ("sin(30 deg) + cos(60 deg)", 1),
        ("atan(1)", 45),
        ("round(16.5 deg, 1 deg) + round(-0.5 deg, 1 deg)", 16),
        ("ceil(0.1 + 0.2, 0.1)", 0.3),
        ("floor(7.9 mm, 0.5 mm)", 0.0075),
        ("clamp(7, 1, 5)", 5),
        ("ramp(96 m, 80 m, 0.25 m, 105 m, 0.2 m)", 0.218),
        ("(2024-03-01 - 2024-02-01) / 1 day", 29),
        ("(add_months(2023-08-31, 6) - 2024-02-01) / 1 day", 28),
        ("year(2024-12-31 + 1 day)", 2025),
        ("sum(x * y for x in [1, 2] for y in [10, 20] where x * y != 40)", 50),
        ("mean([1, 2, 6]) + product([2, 5]) + count(distinct([1, 1, 2]))", 15),
        ("first(x for x in steps(1, 10, 2) where x > 4)", 5),
        ("first([x for x in [1] where x > 4], 7)", 7),
        ("last(steps(0, 10, 4))", 10),
        ("where_least(abs(x - 3.4) for x in [1, 3, 5])", 3),
        ("nth(sorted(-x for x in joined([1, 3], [2])), 1)", 3),
        ("solve(x ^ 3 - 2 for x in [0, 5])", 2 ** (1 / 3)),
        ("highest(x * x <= 2 for x in [0, 5])", math.sqrt(2)),
        ("lowest(x * x >= 2 for x in [0, 5])", math.sqrt(2)),
        ("suppose(square, side = 3 m) + square", 13),
        ("suppose(suppose(twice(lost) * side, side = 3 m), lost = 1 m)", 6),
        ("area(tent, 0, 60 deg)", 9),
        ("crossing(tent, 0.15 m) + recrossing(tent, 0.15 m) + range(tent)", 120),
        ("peak(tent)", 30),
        ("maximum(cut(tent, 20 deg))", 0.2),
        ("mirror(tent)", None),
        ("tent(15 deg)", 0.15),
        ("0 * lost", 0),
        ("first_given(lost, side)", 2),
        ("if maybe then 3 else 3", 3),
    ],
)
def test_values(text, expected):
    found = value(text)
    assert found.at(-30) == pytest.approx(-0.3) if expected is None else found == pytest.approx(expected, rel=1e-8)


TRUTH = {"yes": 1, "no": 0, "maybe": 0.5}


@pytest.mark.parametrize(("left", "right"), list(itertools.product(TRUTH, repeat=2)))
def test_logic_is_kleenes(left, right):
    def degree(text):
        return 0.5 if isinstance(found := value(text), Unknown) else int(found)

    a, b = TRUTH[left], TRUTH[right]
    assert degree(f"{left} and {right}") == degree(f"all([{left}, {right}])") == min(a, b)
    assert degree(f"{left} or {right}") == degree(f"any([{left}, {right}])") == max(a, b)
    assert degree(f"not {left}") == 1 - a


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("0.1 + 0.2 <= 0.3", True),
        ("0.1 + 0.2 > 0.3", False),
        ("0.149999 >= 0.15", False),
        ("1 < 2 <= 2 < 3", True),
        ("'b' not in ['a', 'c']", True),
        ("20 m <= min(16 m, lost)", False),
        ("5 m <= max(16 m, lost)", True),
        ("given(lost)", False),
        ("given(tent(80 deg))", True),
        ("area(tent, 0, min(30 deg, lost * 1 deg / 1 m)) >= 5 m deg", False),
    ],
)
def test_flags(text, expected):
    assert value(text) is expected


@pytest.mark.parametrize(
    "text", ["1 / 0", "sqrt(-1)", "(-8) ^ 0.5", "unlimited - unlimited", "exp(1e9)", "tent(71 deg)", "min(x for x in [1] where no)",
             "solve(x + 1 for x in [0, 1])", "0 * tent(80 deg)", "area(tent, 0, 80 deg)", "undetermined('why')"],
)  # fmt: skip
def test_what_has_no_value_says_why(text):
    assert value(text).reasons


@pytest.mark.parametrize(
    "text", ["10 m <= min(16 m, lost)", "sum([side, lost])", "count([x for x in [1 m] where x > lost])"]
)
def test_missing_spreads_and_is_named(text):
    assert value(text).missing == ("lost",)


@pytest.mark.parametrize(
    "text",
    ["__import__('os')", "side.__class__", "open('x')", "(1).real", "(" * 200 + "1" + ")" * 200, "1" + " + 1" * 3000,
     "count(steps(0, 1e9, 1))", "sum(1 for a in steps(0, 9999, 1) for b in steps(0, 9999, 1))"],
)  # fmt: skip
def test_the_language_is_closed_and_bounded(text):
    with pytest.raises(InputError):
        value(text)
