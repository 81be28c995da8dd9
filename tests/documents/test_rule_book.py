"""An edition as a book, and the finding of its clauses and keys."""

import re
from itertools import pairwise

import pikepdf
import pytest

from checker.documents.common.wording import Wording
from checker.documents.pdf.pdfa import mend_and_check
from checker.documents.rule_book.book import Book
from checker.documents.rule_book.clauses import place_of
from checker.engine.language.compiler import FUNCTIONS
from checker.engine.language.syntax import parse
from checker.engine.library import Library
from checker.engine.pack_schema import KINDS
from tests.helpers.packing import write_pack

LIBRARY = Library()
CALLED = "|".join(set(FUNCTIONS) - {"min", "max", "sin", "cos", "tan", "tanh", "ln"})
PROGRAM_TEXT = re.compile(rf"\b(?:{CALLED})\(|[=!<>]=|\bfor \w+ in \w+ where\b|\belse\b[^a-z]*\d|'[a-z-]+'")
RULING_KEYS = ("formula", "when", "applies", "require", "otherwise", "over", "holds", "tolerance", "mass", "vcg")
PACK = """
    inputs:
      hull_length: {unit: m}
      kind: {type: choice, choices: [dry-cargo, tug]}
    tables:
      wind: {title: Wind, clause: Table 2.9-1, between: linear, outside: [hold, refuse], rows: {1.50: 0.70, 3: 1}}
    quantities:
      least:
        title: Least length
        clause: "2.9"
        symbol: L_min
        unit: m
        certainty: recalled
        formula_number: 2.9-4
        formula: 12 m * sqrt(wind(2) / 3)
    exceptions:
      tugs: {title: Tugs, clause: "3.1", to: least, when: kind == 'tug', formula: 8.5 m, assumption: Escort tugs too.}
    criteria:
      long: {title: Length, clause: "2.10", applies: kind != 'dry-cargo', require: hull_length >= least}
    omissions:
      tests: {clause: "2.2", title: Model tests, reason: They are not calculations.}
"""


def texts_in(value, keys=None, key=""):
    """Every text of an item's YAML, or those under some keys."""
    if isinstance(value, dict):
        return [text for name, inner in value.items() for text in texts_in(inner, keys, name)]
    if isinstance(value, list):
        return [text for inner in value for text in texts_in(inner, keys, key)]
    return [value] if isinstance(value, str) and (keys is None or key in keys) else []


def digits_in(formula):
    numbers = (part.value[0] for part in parse(formula).walk() if part.op == "number")
    # Nil and one may be said in words, as in "there is no entry"; a power of ten is printed as one.
    return {digits for digits in numbers if digits not in ("0", "1") and "e" not in digits}


def check_entry(entry, written, names, prose):
    """`prose` is the pack's own text, which may name a key or a choice that the user is to supply."""
    lines = [statement.text.words for statement in entry.statements]
    english = " ".join(line.en for line in lines).replace("²", "2").replace("³", "3")
    for formula in texts_in(written, RULING_KEYS) if entry.kind != "tables" else ():
        assert all(digits in english for digits in digits_in(formula)), formula
    text = " ".join([english, *(line.ru for line in lines)])
    found = (set(re.findall(r"[\w.]*\w", text)) & names) | set(PROGRAM_TEXT.findall(text))
    assert not [word for word in found if word not in prose], text


def test_every_book_has_every_item_and_figure_and_no_program_text():
    checked = set()
    for edition in (edition for pack in LIBRARY.packs() for edition in LIBRARY.editions(pack)):
        book = Book(edition, Wording("en", "book"))
        listed = [(kind, name) for kind in KINDS for name in edition.items[kind] if kind != "samples"]
        assert sorted((entry.kind, entry.name) for entry in book.entries) == sorted(listed)
        names = {name for name in book.program.symbols if re.search(r"[a-z]{2}[_.][a-z]{2}", name)}
        check_entry(book.preamble, dict(edition.heading), names, " ".join(texts_in(edition.heading, ("en", "ru"))))
        for entry in book.entries:
            written = edition.rules[entry.kind][entry.name]
            # Most items are alike in several editions.
            if repr(written) not in checked:
                checked.add(repr(written))
                related = [written, *(used.raw for used in book.written(entry).used)]
                reasons = re.findall(r"undetermined\(.*", " ".join(" ".join(texts_in(written)).split()))
                check_entry(entry, written, names, " ".join(texts_in(related, ("en", "ru")) + reasons))


def test_clauses_are_in_the_order_of_the_print():
    printed = ["2.1.4", "Table 2.1.4.1-2", "2.1.4.1.1", "2.2", "2.10", "7.9", "7-1.1", "7-2, 9", "8", "Appendix 1, 4.1"]
    assert all(place_of(before) < place_of(after) for before, after in pairwise(printed))


def test_a_users_pack_as_a_page(tmp_path, keelmark):
    page = tmp_path / "book.html"
    assert keelmark("rules", "book", "trial", "--rules-dir", write_pack(tmp_path, PACK), "-o", page).status == 0
    html = page.read_text(encoding="utf-8").partition('class="chapter"')[2]
    text = " ".join(re.sub("<.*?>", "", html.replace("<t", " <t")).split())
    expected = [
        "Model tests — NOT CHECKED",
        "(2.9-4) Least length Lmin, m — definition; recalled",
        "when kind is tug: Lmin = 8.5 m",
        "Assumption: Escort tugs too.",
        "Below the table: the end value; above it: undetermined",
        "1.50 3 Value 0.70 1",
        "Required: hull length ≥ Lmin",
        "Applies when kind is not dry cargo",
        "Alters “least length” (2.9)",
        "Annex A",
    ]
    assert re.search(".*".join(map(re.escape, expected)), text), text
    assert html.count('class="tick"') == 8


def test_the_pdf_is_archival_and_no_other_file_is_written_over(tmp_path, keelmark, monkeypatch):
    rules = write_pack(tmp_path, PACK)
    monkeypatch.chdir(tmp_path)
    assert keelmark("rules", "book", "trial", "--rules-dir", rules, "--lang", "ru").status == 0
    with pikepdf.open(tmp_path / "trial-one-ru.pdf") as pdf:
        assert mend_and_check(pdf) is None
    assert keelmark("rules", "book", "trial", "--rules-dir", rules, "-o", rules / "trial/pack.yaml").status == 2


@pytest.mark.parametrize(
    ("query", "ids"),
    [
        ("2.9", ["least", "wind"]),
        ("2", ["tests", "least", "wind", "long"]),
        ("табл. 2.9", ["wind"]),
        ("(2.9-4)", ["least"]),
        ("L_min", ["least"]),
        ("model", ["tests"]),
    ],
)
def test_show_finds(tmp_path, keelmark, query, ids):
    shown = keelmark("rules", "show", "trial", query, "--rules-dir", write_pack(tmp_path, PACK)).out
    assert re.findall(r"^  [\w ]+ · (\w+)", shown, re.MULTILINE) == ids


@pytest.mark.parametrize(("query", "fix"), [("wnid", "did you mean 'wind'?"), ("2.9.7", "try 2.9,"), ("9.9", "lists")])
def test_show_suggests(tmp_path, keelmark, query, fix):
    ran = keelmark("rules", "show", "trial", query, "--rules-dir", write_pack(tmp_path, PACK))
    assert (ran.status, fix in ran.err) == (2, True)


@pytest.mark.parametrize(
    ("arguments", "keys"),
    [
        ([], "hook keel pull types"),
        (["--type", "tug"], "hook pull types"),
        (["--type", "barge"], "hook keel types"),
        (["--needed"], "hook pull types"),
        (["bollard"], "pull"),
        (["2"], "keel types"),
        (["towing"], "hook pull types"),
    ],
)
def test_the_inputs_are_narrowed(tmp_path, keelmark, arguments, keys):
    pack = """
        inputs:
          types: {type: choices, choices: [tug, barge]}
          hook: {type: flag}
          pull: {title: Bollard pull, unit: kN}
          keel: {unit: m, default: 0}
        criteria:
          towing: {clause: "1", applies: "'tug' in types or hook", require: pull > 1 kN}
          rolling: {clause: "2", applies: "'barge' in types", require: keel > 1 m}
    """
    out = keelmark("rules", "inputs", "trial", *arguments, "--rules-dir", write_pack(tmp_path, pack)).out
    assert re.findall(r"^  ([a-z]+)  ", out, re.MULTILINE) == keys.split()


@pytest.mark.parametrize("change", ["{rows: {wind: {R(4,5): 1}}}", "{tables: {wind: {rows: {R(4,5): 1}}}}"])
def test_a_heading_cut_at_a_comma_is_explained(tmp_path, keelmark, change):
    pack = "tables: {wind: {clause: '1', rows: {'R(4,5)': 2}}}"
    ran = keelmark("rules", "lint", write_pack(tmp_path, pack, two=f"amends: one\nreplace: {change}"))
    assert "put the whole heading in quotes" in ran.err


def test_a_draft_is_told_only_of_its_own_gaps(tmp_path, keelmark, monkeypatch):
    installed = write_pack(tmp_path, PACK)
    monkeypatch.setattr("checker.cli.rules.RULES", installed)
    draft = tmp_path / "drafts/trial/amendments/two.yaml"
    draft.parent.mkdir(parents=True)
    draft.write_text(
        "amends: one\nadd: {criteria: {short: {clause: '4', require: hull_length < 9 m}}}", encoding="utf-8"
    )
    out = keelmark("rules", "test", "trial@two", "--rules-dir", installed, "--rules-dir", tmp_path / "drafts").out
    assert re.findall(r"unreached: criterion (\w+)", out) == ["short", "short"]
    assert "that the installed edition has" in out
