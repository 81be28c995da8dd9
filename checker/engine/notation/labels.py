"""The words for what a pack names: its items, the tokens of its choices, and its clauses."""

from __future__ import annotations

import re
from weakref import WeakKeyDictionary

from checker.base.words import Words
from checker.engine.compiled.declared_inputs import EntryValue, ListSymbol
from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.language.scope import CONDITION

_CONDITIONS = Words("Loading conditions", "Случаи загрузки")
_CONDITION = Words("Loading condition", "Случай загрузки")
_ENTRY_OF = Words("Entry of the {list}", "Элемент списка «{list}»")

_GREEK_NAMES = "alpha beta gamma delta eta theta lambda mu nu rho sigma tau phi psi omega"
_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδηθλμνρστφψω", strict=True))
_SIGN = re.compile(r"[^\W\d_](?:_[^\W_]{1,4})?")

_CLAUSE_WORDS = {
    "Table": "табл.",
    "Tables": "табл.",
    "Figure": "рис.",
    "Formula": "формула",
    "Appendix": "приложение",
    "appendix": "приложение",
    "Annex": "приложение",
    "Part": "часть",
    "part": "часть",
    "Chapter": "глава",
    "Regulation": "правило",
    "Introduction": "введение",
    "Guide": "Пособие",
    "Approved limit": "одобренный предел",
    "Load line": "грузовая марка",
    "Criterion": "критерий",
    "Roll": "качка",
    "Survey": "осмотр",
    "Loading": "погрузка",
    "Sampling": "отбор проб",
    "Classification": "классификация",
    "Trimming": "штивка",
    "Scope": "область применения",
    "Moisture": "влажность",
    "Documents": "документы",
    "Certificates": "свидетельства",
    "Aids": "справочно",
    "Cargo card": "карта груза",
    "No card": "без карты",
    "USSR Register": "Регистр СССР",
    "MARPOL": "МАРПОЛ",
    "SOLAS": "СОЛАС",
    "GOST": "ГОСТ",
    "OST": "ОСТ",
    "RS": "РС",
    "TS": "ПТНП",
    "LL": "КГМ",
    "IACS UR": "УТ МАКО",
    "Art": "ст",
    "Rec": "Рек",
    "to": "–",
    "and": "и",
}
_CLAUSE_WORD = re.compile(rf"\b(?:{'|'.join(_CLAUSE_WORDS)})\b")

_SIMPLE_SENTENCE = re.compile(
    r"(?P<subject>(?:the|this|its?)\b[\w' -]*?) (?P<verb>is|are|has been|have been|has an?|applies)\b(?P<rest>.*)"
)
_NOT_SIMPLE = re.compile(
    r"[,;:]|\b(?:and|or|but|no|not|nor|some\w*|any|all|every|each|both|only|also|already|still|too"
    r"|that|which|whose|where|when|if|an? \w+ (?:is|has))\b"
)
"""With one of these, a `not` after the verb might deny something other than the whole sentence."""
_DENIED_VERBS = {
    "is": "is not",
    "are": "are not",
    "has been": "has not been",
    "have been": "have not been",
    "has a": "has no",
    "has an": "has no",
    "applies": "does not apply",
}

_edition_labels: WeakKeyDictionary[Catalogue, dict[str, Words]] = WeakKeyDictionary()


def _labels_of(item: Definition) -> dict[str, Words]:
    return {token: text.words for token, text in getattr(item.item, "labels", {}).items()}


def given_label(program: Catalogue, token: str, owner: Definition | None = None) -> Words | None:
    """The label that the owner gives a token, or else the first that any item of the edition gives it."""
    own = _labels_of(owner).get(token) if owner else None
    if own is not None:
        return own
    if program not in _edition_labels:
        labels: dict[str, Words] = {}
        for symbol in program.symbols.values():
            labels = _labels_of(symbol) | labels
        _edition_labels[program] = labels
    return _edition_labels[program].get(token)


def is_designation(token: str) -> bool:
    """Whether a token is what the rule itself prints in every language, as R2-RSN or Arc4 is."""
    return not token[:1].islower()


def label(program: Catalogue, token: str, owner: Definition | None = None) -> Words:
    """A choice as a reader meets it. Without a label in the pack, it is the token with spaces for its hyphens."""
    given = given_label(program, token, owner)
    if given is not None:
        return given
    return Words(token if is_designation(token) else re.sub(r"[-_]", " ", token))


def own_sign(owner: Definition | None, name: str) -> Words | None:
    """The sign of a table's field or of an argument, where its label, or else its name, is one: `k_tau` is k_τ."""
    spelt = "_".join(_GREEK.get(part, part) for part in re.sub(r"^([a-zA-Z])(\d)$", r"\1_\2", name).split("_"))
    written = (_labels_of(owner) if owner else {}).get(name, Words(spelt))
    return written if _SIGN.fullmatch(written.en) else None


def title_of(item: Definition) -> Words:
    """Its title. An item that has none is called by its name, spelt as words."""
    if item.item.title:
        return item.title
    if item.name == CONDITION:
        return _CONDITIONS
    if isinstance(item, EntryValue):
        return entry_title(item.program, item.program.level_by_prefix(item.name) or CONDITION)
    return Words(re.sub(r"[-_.]+", " ", item.name).strip())


def entry_title(program: Catalogue, level: str) -> Words:
    """What one entry of a list is called."""
    if level == CONDITION:
        return _CONDITION
    listed = program.of_kind(ListSymbol)[level]
    own = listed.item.entry_title
    if own is not None:
        return own.words
    return _ENTRY_OF.fill(list=lowered(title_of(listed)))


def lowered(title: Words) -> Words:
    """A title as it stands within a sentence. An abbreviation or a sign at its head keeps its capitals."""
    return Words(_lowered(title.en), _lowered(title.say("ru")))


def _lowered(text: str) -> str:
    first_word = re.split(r"[ ,-]", text, maxsplit=1)[0]
    is_a_word = first_word[1:].isalpha() and first_word[1:].islower()
    is_a_short_word = first_word in ("A", "В", "У", "С", "К", "О") and text[1:2] == " "
    if is_a_word or is_a_short_word or "'" in first_word[2:]:
        return text[0].lower() + text[1:]
    return text


def denial(sentence: Words) -> Words:
    """The opposite of a flag's title, for a pack that does not give it.

    >>> denial(Words("the ship has a bar keel", "есть брусковый киль"))
    Words(en='the ship has no bar keel', ru='неверно, что «есть брусковый киль»')
    """
    # The quotes show how far the denial reaches, where an `and` follows it.
    russian = f"неверно, что «{sentence.say('ru')}»"
    simple = _SIMPLE_SENTENCE.fullmatch(sentence.en)
    if simple is None or _NOT_SIMPLE.search(sentence.en):
        return Words(f"“{sentence.en}” does not hold", russian)
    return Words(f"{simple['subject']} {_DENIED_VERBS[simple['verb']]}{simple['rest']}", russian)


def clause_words(clause: str) -> Words:
    """A pack writes its clauses in English.

    >>> clause_words("Appendix 1, Table 2.1").ru
    'приложение 1, табл. 2.1'
    """
    return Words(clause, _CLAUSE_WORD.sub(lambda word: _CLAUSE_WORDS[word[0]], clause))
