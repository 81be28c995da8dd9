"""Whole dossiers, read as text: what a surveyor would send back."""

import html
import re
from datetime import UTC, datetime

import pytest
import yaml

import checker
from checker.documents.common.grouping import governing
from checker.documents.common.issue import Issue
from checker.documents.common.ruled_rows import indexed_html
from checker.documents.common.wording import Wording
from checker.documents.dossier.render import Dossier, dossier_html
from tests.helpers.legible import program_text

ISSUE = Issue(datetime(2026, 3, 1, tzinfo=UTC), "Проектант")
UNSEEN = re.compile(r"<(style|svg|title)\b.*?</\1>|<(sub|sup)\b.*?</\2>", re.DOTALL)
KEYS_AND_COMMANDS = re.compile(r"'[\w.: -]+'|\[[\w-]+\]|«keelmark [^»]+»|[\w-]+@[\w-]+|\w+\.(?:yaml|csv)")


def text_of(page):
    return html.unescape(re.sub(r"<[^>]+>", " ", UNSEEN.sub(" ", page)))


@pytest.mark.parametrize("name", ["stated", "concentrate", "fittings"])
def test_a_dossier_is_in_plain_words_of_one_language(fixtures, name):
    result = checker.check(checker.load_ship(fixtures / name))
    asked_for = {key for finding in result.findings for key in finding.missing}
    english, russian = (text_of(dossier_html(result, ISSUE, language)) for language in ("en", "ru"))
    assert program_text(english + russian, result.editions, asked_for) == []
    assert re.findall(r"(?i)\b(?:she|her|herself|mend)\b", english) == []

    ship = yaml.safe_load((fixtures / name / "ship.yaml").read_text(encoding="utf-8"))
    users_own = " ".join([*texts_in(ship), *asked_for, "Keelmark"])
    words = set(re.findall(r"\b[A-Za-z][a-z]{3,}\b", KEYS_AND_COMMANDS.sub("", russian)))
    assert words - set(re.findall(r"[A-Za-z]+", users_own)) <= {"Circ", "tanh", "arctan", "arcsin"}


def texts_in(value):
    """The names and sentences of a ship file. A choice, which a document must translate, is in lower case."""
    if isinstance(value, dict):
        value = list(value.values())
    if isinstance(value, list):
        return [text for item in value for text in texts_in(item)]
    return [value] if isinstance(value, str) and not value.islower() else []


def test_a_default_that_some_conditions_take_names_them(fixtures, tmp_path):
    ship = yaml.safe_load((fixtures / "stated" / "ship.yaml").read_text(encoding="utf-8"))
    ship["rules"] = ["rs-stability@2024"]
    ship["conditions"].append(ship["conditions"][0] | {"name": "Winter", "icing": "full", "ice_included": True})
    (tmp_path / "ship.yaml").write_text(yaml.safe_dump(ship), encoding="utf-8")
    result = checker.check(checker.load_ship(tmp_path))
    defaults = Dossier(result, Wording("en", "dossier"), {}).overview.reliances()[-1]
    texts = [row[0] for row in defaults.rows]
    assert "The condition's figures do not include ice (C1)" in texts
    assert not any("C2)" in text and "C1" in text for text in texts)


def test_a_factor_that_is_met_exactly_does_not_govern(fixtures):
    findings = checker.check(checker.load_ship(fixtures / "stated")).findings
    exact = next(finding for finding in findings if finding.margin == 0 and finding.unit)
    assert governing(findings).margin == 0
    assert governing([exact._replace(unit="")]) is None


def test_the_registers_symbols_have_subscripts_and_names_do_not():
    assert indexed_html("zg испр., xc − a<b") == "z<sub>g</sub> испр., x<sub>c</sub> − a&lt;b"
    assert indexed_html("zg.csv, tank-zg, zgx") == "zg.csv, tank-zg, zgx"


@pytest.mark.parametrize(
    ("name", "russian"),
    [("1–2, b 10.5, H 7.2", "1–2; b 10,5; H 7,2"), ("x > 110.4", "x > 110,4"), ("Tank 1.2, port", "Tank 1.2, port")],
)
def test_a_case_of_damage_has_decimal_commas_in_russian(name, russian):
    assert Wording("ru").subject(name, "") == russian
    assert Wording("en").subject(name, "") == name
