"""How each construct of the language reads. The expected wordings are written from docs/formulas.md."""

import itertools
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.engine.edition import Edition
from checker.engine.language.compiler import FUNCTIONS
from checker.engine.language.syntax import parse
from checker.engine.notation import printer
from checker.engine.notation.legibility import legibility
from checker.engine.notation.printer import Printer
from checker.engine.printed import plain


def titled(english, russian, **more):
    return {"title": {"en": english, "ru": russian}, **more}


ITEMS = {
    "lists": {"tanks": titled("Tanks", "Цистерны", entry="tank")},
    "inputs": {
        "length": titled("Length", "Длина", symbol="L", unit="m"),
        "breadth": titled("Breadth", "Ширина", symbol="B", unit="m"),
        "gz": titled("Levers", "Плечи", symbol={"en": "GZ", "ru": "l"}, type="curve", unit="m"),
        "keel_date": titled("Date of the keel", "Дата закладки", type="date"),
        "free_board": {"unit": "m"},
        "types": titled(
            "Type of ship",
            "Тип судна",
            type="choices",
            choices=["tug", "dry-cargo", "ro-ro"],
            labels={"tug": {"en": "tug", "ru": "буксир"}, "dry-cargo": {"en": "dry cargo ship", "ru": "сухогруз"}},
        ),
        "keeled": titled(
            "The ship has bilge keels",
            "Есть скуловые кили",
            type="flag",
            negated={"en": "The ship has no bilge keels", "ru": "Скуловых килей нет"},
        ),
        "iced": titled("The ship is iced", "Судно обледенело", type="flag"),
        "wet": titled("Some decks are wet", "Есть заливаемые палубы", type="flag"),
        "tank.volume": titled("Volume", "Объём", symbol="v", unit="m3"),
    },
    "tables": {"wind": titled("Wind", "Ветер", clause="Table 2.1", fields={"k_tau": ""}, rows={"R1": ["1"]})},
    "quantities": {"tank.share": titled("Share", "Доля", formula="1")},
    "criteria": {"long": titled("Least length", "Наименьшая длина", clause="1.1", require="length >= 24 m")},
    "what_ifs": {"ice": titled("with ice", "со льдом", clause="2.4", set={"iced": "yes"})},
}
PROGRAM = Edition("trial", "one", {"title": "Trial", "source": "A test", "status": "draft"}, ITEMS).program


def read(text, language="en", owner=None, **hooks):
    printed = Printer(PROGRAM, owner and PROGRAM.symbol(owner), **hooks).formula(parse(text))
    return printed.words.say(language).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("text", "english", "russian"),
    [
        ("(0.5 * length) * (breadth)", "0.5·L·B", "0,5·L·B"),
        ("length / breadth / 2 - (1 - 2e-3)", "L / (B·2) − (1 − 2·10^(−3))", "L / (B·2) − (1 − 2·10^(−3))"),
        ("length / 2 * breadth", "(L / 2)·B", "(L / 2)·B"),
        ("sqrt(abs(length) ^ 2) * tan(30 deg) ^ 2", "√(|L|²)·tan² 30°", "√(|L|²)·tg² 30°"),
        ("min(1.5 m, breadth)", "min(1.5 m, B)", "min(1,5 м; B)"),
        ("area(gz, 0, 30 deg)", "area under GZ from 0 to 30°", "площадь под кривой l от 0 до 30°"),
        ("sum(t.volume for t in tanks)", "Σ v over the tanks", "Σ v по всем элементам списка «цистерны»"),
        ("wind.k_tau('R1')", "k_τ from Table 2.1 for R1", "k_τ по табл. 2.1 для R1"),
        ("if iced then 1 else 2", "1 when the ship is iced; otherwise 2", "1, если судно обледенело; иначе 2"),
        ("2 * free_board", "2 · free board", "2 · «free board»"),
        (
            "not (length >= 24 m and 'dry-cargo' in types)",
            "L < 24 m or type of ship is not dry cargo ship",
            "L < 24 м или тип судна — не сухогруз",
        ),
        ("not keeled", "the ship has no bilge keels", "скуловых килей нет"),
        ("iced == no", "the ship is not iced", "неверно, что «судно обледенело»"),
        ("not wet", "“some decks are wet” does not hold", "неверно, что «есть заливаемые палубы»"),
        ("not 1 m < length <= 2 m", "L ≤ 1 m or L > 2 m", "L ≤ 1 м или L > 2 м"),
        ("if iced then keeled else no", "the ship is iced and the ship has bilge keels", None),
        (
            "not keel_date < 2020-07-01",
            "date of the keel is on or after 2020-07-01",
            "«дата закладки» не ранее 01.07.2020",
        ),
        ("not all(t.volume > 0 for t in tanks)", "there is one of the tanks for which v ≤ 0", None),
        ("not any(t.volume > 0 for t in tanks)", "there is none of the tanks for which v > 0", None),
        ("all(t.volume > 0 for t in tanks)", "for all the tanks, v > 0", None),
        ("not any(t in ['tug', 'ro-ro'] for t in types)", "type of ship is neither tug nor ro ro", None),
        (
            "not under('ice', passes('long'))",
            "the criterion “least length” (1.1) is not met in the case “with ice” (2.4)",
            None,
        ),
    ],
)
def test_a_formula_reads(text, english, russian):
    assert read(text) == english
    assert russian in (None, read(text, "ru"))


def test_every_function_has_a_wording():
    assert set(FUNCTIONS) - set(printer.FUNCTIONS) == {"any", "all", "given", "stated", "passes"}


@pytest.mark.parametrize(
    "text",
    [
        "slope(integral(gz, 1 deg), tangent(mirror(gz), 0, 0)) + minimum(cut(gz, 5 deg)) * range(gz, 0, 1 deg) / 1 deg",
        "product(t.share for t in sorted(u.volume for u in tanks)) + year(add_months(keel_date, 1))",
        "first(t.volume for t in [where_least(u.volume for u in tanks)]) + nth(tanks, 1).volume",
        "actual('long') + required('long') + margin('long') + suppose(length, iced = yes, breadth = 1 m)",
        "highest(x < length for x in [0 m, 1 m]) + solve(x - length for x in [0 m, 1 m])",
        "first_given(iced, keeled) != wet or not stated(iced) or any([iced, wet]) or first([iced, wet])",
        "count(distinct(joined(types, ['tug']))) > 1 and name_of(last(tanks)) in keys(wind)",
    ],
)
def test_rare_constructs_leave_no_program_text(text):
    PROGRAM.heading.formula(text, "formula", context=PROGRAM.heading.apart())
    assert not re.search(r"[a-z]{2}[_(']|\w\.[a-z]|==|\b(yes|else)\b", read(text))
    assert not re.search("[a-z]{3}", read(text, "ru"))


def test_two_entries_of_one_list_are_told_apart():
    text = "count(t for t in tanks where t.volume > tank.volume)"
    assert read(text, owner="tank.share") == "the number of i among the tanks for which v_i > v"


def test_figures_take_the_place_of_signs():
    figures = {"length": plain("19 m"), "breadth": plain("-2 m")}

    def figure(tree):
        return figures.get(tree.value) if tree.op == "name" else None

    assert read("2 * length ^ 2 - breadth * breadth", figure=figure) == "2 × (19 m)² − (-2 m × (-2 m))"
    assert read("length < 24 m", figure=figure) == "L = 19 m < 24 m"


def test_only_what_decided_is_said():
    truths = {parse("iced"): True, parse("length >= 24 m"): False}
    assert read("if iced then length else breadth", truth=truths.get) == "L"
    assert read("not (iced and length >= 24 m)", truth=truths.get) == "L < 24 m"


LOGIC = st.recursive(
    st.sampled_from(["length > 1 m", "breadth <= 1 m", "1 m < length < 3 m", "yes", "no"]),
    lambda inner: (
        inner.map("not ({})".format)
        | st.tuples(inner, st.sampled_from(["and", "or"]), inner).map(lambda parts: "({}) {} ({})".format(*parts))
    ),
    max_leaves=6,
)


@given(LOGIC)
def test_a_sentence_is_true_when_its_formula_is(text):
    """The sentence is read back by the rules of English: "either" opens a group, and "and" binds before "or"."""
    sentence = re.sub(r"either ([^();]*)", r"(\1)", read(text)).replace(";", "")
    for old, new in {" m": "", "≤": "<=", "≥": ">=", "always": "True", "never": "False"}.items():
        sentence = sentence.replace(old, new)
    for length, breadth in itertools.product((1, 2, 3), (1, 2)):
        expected = eval(text.replace(" m", ""), {"length": length, "breadth": breadth, "yes": True, "no": False})
        assert eval(sentence, {"L": length, "B": breadth}) == expected


def test_legibility_names_what_a_pack_lacks():
    assert legibility(PROGRAM, None, parse("length / breadth")).grade == "typeset"
    poor = legibility(PROGRAM, None, parse("free_board > 0 and not wet and 'ro-ro' in types"))
    assert poor == ("titles", ("free_board",), ("free_board",), ("wet",), ("ro-ro",))
    assert legibility(PROGRAM, None, parse("2 * (1 + 2 * (1 + 2 * (1 + 2 * (1 + 2))))")).grade == "tangled"
