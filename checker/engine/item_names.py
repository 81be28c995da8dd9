"""How messages name the items of a pack."""

from functools import cache

from checker.base.errors import InputError, Place
from checker.base.words import Words

_RUSSIAN = {
    "section": "раздел",
    "list": "список",
    "input": "исходная величина",
    "guard": "проверка данных",
    "table": "таблица",
    "quantity": "величина",
    "exception": "исключение",
    "what-if": "вариант",
    "criterion": "критерий",
    "alternative": "альтернатива",
    "attestation": "подтверждение",
    "suggestion": "рекомендация",
    "report": "отчёт",
    "diagram": "диаграмма",
    "content": "пункт содержания",
    "omission": "пропуск",
    "sample": "образец",
}


@cache
def kind_words(called: str) -> Words:
    return Words(called, _RUSSIAN.get(called, called))


def item_words(called: str, name: str) -> Words:
    return Words(f"{called} '{name}'", f"{_RUSSIAN.get(called, called)} '{name}'")


def refuse_cut_heading(heading: str, place: Place | None = None) -> None:
    """Within braces, YAML ends the unquoted heading `R2-RSN(4,5)` at its comma."""
    if heading.count("(") > heading.count(")"):
        cause = Words(
            "the heading '{heading}' is cut short at a comma, which parts rows within braces",
            "заголовок '{heading}' оборван на запятой: в фигурных скобках она разделяет строки",
        ).fill(heading=heading)
        raise InputError(cause, place, Words("put the whole heading in quotes", "заключите весь заголовок в кавычки"))
