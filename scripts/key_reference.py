"""Writes docs/keys: every key of a ship file, from the packs and from the keys that the program reads itself.

Run: python -m scripts.key_reference
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from checker.base.words import Words
from checker.engine.compiled.declared_inputs import InputSymbol
from checker.engine.edition import Edition
from checker.engine.inputs import Input
from checker.engine.language.scope import CONDITION, SHIP
from checker.engine.library import Library
from checker.ship.record import core_keys, identity
from checker.ship.record.statements import ATTESTATION, WAIVER
from checker.ship.sources import key_schemas

TOP = Path(__file__).resolve().parent.parent
FOLDER = TOP / "docs" / "keys"
OWN_TITLES = Path(__file__).with_name("own_keys.yaml")
NOTICE = (
    "<!-- Written by `python -m scripts.key_reference`. Change the packs or scripts/own_keys.yaml, not this page. -->"
)

KINDS = {
    "integer": "whole number / целое число",
    "flag": "`yes`, `no`",
    "text": "text / текст",
    "date": "date / дата",
    "curve": "curve / кривая",
    "numbers": "list / список",
    "choices": "one or more of / один или несколько из:",
}
ALLOWED = {"absent": "optional / необязательно", "none": "`none`", "elsewhere": "`elsewhere`"}
INPUT_HEADS = ("Key / Ключ", "Title", "Название", "Unit or choices / Единица, варианты", "If absent / Если не задано")
BOOKLET_HEADS = ("Key / Ключ", "Title", "Название", "Also allowed / Допускается")
CLAUSE_HEAD = "Clause / Пункт"

INDEX = """\
# Keys of the ship file / Ключи файла судна

A key is the name under which a value is written in [the ship file](../ship-file.md). The workbench asks for the same
values by their titles. A ship needs only a few of them, and **Problems** or `keelmark check` names those that it lacks.

Ключ — это имя, под которым значение записано в файле судна. В рабочем месте те же значения запрашиваются по названиям.
Судну нужна лишь малая их часть; недостающие перечисляет раздел **Замечания** или команда `keelmark check`.

- `timber.length` is `length`, written inside `timber`.
- The unit is that of a bare number. Another may be written with the value, as in `1800 mm`.
- A value under "If absent" is the default. A document prints each default that it relied on.
- If that cell is empty, the value is derived from the hull, tables or weights where it can be. Otherwise a criterion
  that needs it is undetermined.
- *Only*, beside a key, names the editions that read it.

Where editions differ, the title, default and clause are those of the latest that has the key.
`keelmark rules inputs PACK@EDITION` lists the keys of any one edition.

- `timber.length` означает `length` внутри `timber`.
- Единица относится к числу, записанному без неё. Можно указать и другую: `1800 mm`.
- В столбце «Если не задано» стоит значение по умолчанию. Каждое использованное значение печатается в документе.
- Если эта ячейка пуста, величина по возможности определяется по корпусу, таблицам или нагрузке. Иначе критерий,
  которому она нужна, не определён.
- После слова *only* названы редакции, в которых используется ключ.

Если редакции различаются, название, значение по умолчанию и пункт даны по последней редакции, в которой есть ключ.

| Page / Страница | Title | Название |
|---|---|---|
| [general](general.md) | Keys that are read under any rules | Ключи, не зависящие от правил |
"""


class Row(NamedTuple):
    cells: list[str]
    editions: list[str]


def table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    def line(cells: Sequence[str]) -> str:
        return "| " + " | ".join(" ".join(cell.split()).replace("|", "\\|") for cell in cells) + " |"

    return "\n".join([line(heads), "|" + "---|" * len(heads), *map(line, rows)])


def titles(words: Words) -> list[str]:
    return [text[:1].upper() + text[1:] for text in (words.en, words.say("ru"))]


def takes(wanted: Input) -> str:
    choices = ", ".join(f"`{choice}`" for choice in wanted.choices)
    if choices:
        return f"{KINDS.get(wanted.kind, '')} {choices}"
    parts = [KINDS.get(wanted.kind, ""), wanted.unit, "`none`" if wanted.none_allowed else ""]
    return "; ".join(filter(None, parts)) or "number / число"


def if_absent(declared: InputSymbol) -> str:
    default = declared.item.default
    if default is None:
        return "worked out / вычисляется" if declared.item.otherwise else ""
    return f"`[{', '.join(default)}]`" if isinstance(default, list) else f"`{default}`"


def list_path(edition: Edition, name: str) -> str:
    listed = edition.program.lists[name]
    if listed.home == SHIP:
        return str(listed.list_key)
    above = "conditions" if listed.home == CONDITION else list_path(edition, listed.home)
    return f"{above} › {listed.list_key}"


def place(edition: Edition, declared: InputSymbol) -> str:
    """The heading under which a key is listed."""
    if declared.item.level == "either":
        return "Under `ship` or in a condition / В разделе `ship` или в случае загрузки"
    if declared.home == SHIP:
        return "Under `ship` / В разделе `ship`"
    if declared.home == CONDITION:
        return "In a loading condition / В случае загрузки"
    title = " / ".join(titles(edition.program.lists[declared.home].title))
    return f"In each entry of `{list_path(edition, declared.home)}`: {title}"


def keys_of(edition: Edition) -> Iterator[tuple[str, list[str]]]:
    """The heading and the cells of each key."""
    for declared in edition.program.inputs.values():
        if declared.item.stated:
            wanted = declared.input
            cells = [f"`{wanted.key}`", *titles(declared.title), takes(wanted), if_absent(declared), declared.clause]
            yield place(edition, declared), cells
    for content in edition.program.contents.values():
        if key := content.item.supplied:
            allowed = [ALLOWED[each] for each in content.item.may_be]
            needs_file = ["only as a file / только файлом"] if content.item.as_file else []
            yield "", [f"`{key}`", *titles(content.title), "; ".join(allowed + needs_file), content.clause]


def pack_page(editions: Sequence[Edition]) -> str:
    """`editions` are oldest first."""
    sections: dict[str, dict[str, Row]] = {}
    for edition in reversed(editions):
        for heading, cells in keys_of(edition):
            row = sections.setdefault(heading, {}).setdefault(cells[0], Row(cells, []))
            if edition.edition not in row.editions:
                row.editions.insert(0, edition.edition)

    def cells_of(row: Row) -> list[str]:
        only = f" *only {', '.join(row.editions)}*" if len(row.editions) < len(editions) else ""
        return [row.cells[0] + only, *row.cells[1:]]

    latest = editions[-1]
    names = ", ".join(f"`{edition.edition}`" for edition in editions)
    parts = [f"# Keys of `{latest.pack}`", *titles(latest.title), f"Editions / Редакции: {names}. [Legend](README.md)"]
    for heading in sorted(sections, key=lambda heading: (not heading.startswith("Under"), not heading, heading)):
        heads = INPUT_HEADS if heading else BOOKLET_HEADS
        rows = [cells_of(sections[heading][key]) for key in sorted(sections[heading], key=lambda key: key.strip("`"))]
        parts += [f"## {heading or 'Under `booklet` / В разделе `booklet`'}", table([*heads, CLAUSE_HEAD], rows)]
    return "\n\n".join(parts)


def own_inputs() -> dict[str, Input | None]:
    """Each key that the program reads itself, by its path. One that a reader of files parses has no Input."""
    groups = {
        "lightship.": core_keys.LIGHTSHIP,
        "tanks[].": core_keys.TANK,
        "holds[].": core_keys.HOLD,
        "conditions[].weights[].": core_keys.WEIGHT,
        "conditions[].weights[].windage.": core_keys.CARGO_WINDAGE,
        "conditions[].tanks.NAME.": core_keys.TANK_FILLING,
        "conditions[].holds.NAME.": core_keys.HOLD_FILLING,
        "attestations.PACK.ID.": ATTESTATION,
        "waivers.PACK.ID.": WAIVER,
    }
    paths = [
        *core_keys.TOP_KEYS,
        *(f"ship.{key}" for key in identity.KEYS),
        *(f"conditions[].{key}" for key in core_keys.CONDITION_KEYS),
        *(key for key, _ in key_schemas()),
    ]
    parsed = {prefix + wanted.key: wanted for prefix, inputs in groups.items() for wanted in inputs}
    return {**dict.fromkeys(paths), **parsed, "interpolation": core_keys.INTERPOLATION}


def general_page() -> str:
    sections: dict[str, dict[str, Any]] = yaml.safe_load(OWN_TITLES.read_text(encoding="utf-8"))
    inputs = own_inputs()
    if untitled := set(inputs).difference(*sections.values()):
        raise SystemExit(f"Give these keys a line in {OWN_TITLES.name}: {', '.join(sorted(untitled))}")
    parts = [
        "# Keys that are read under any rules / Ключи, не зависящие от правил",
        "`[]` stands for each entry of a list. / `[]` означает каждый элемент списка. [Legend](README.md)",
    ]
    for heading, keys in sections.items():
        rows = []
        for path, about in keys.items():
            wanted = inputs.get(path)
            form = about.get("takes") or (takes(wanted) if wanted else "")
            rows.append([f"`{path}`", about["en"], about["ru"], form, about.get("default", "")])
        parts += [f"## {heading}", table(INPUT_HEADS, rows)]
    return "\n\n".join(parts)


def pages() -> dict[str, str]:
    """By file name."""
    library = Library()
    packs = {pack: library.editions(pack) for pack in library.packs()}
    index = [f"| [{pack}]({pack}.md) | {' | '.join(titles(editions[-1].title))} |" for pack, editions in packs.items()]
    texts = {"README": INDEX + "\n".join(index), "general": general_page()}
    texts |= {pack: pack_page(editions) for pack, editions in packs.items()}
    return {f"{name}.md": f"{NOTICE}\n{text}\n" for name, text in texts.items()}


def main() -> None:
    wanted = pages()
    FOLDER.mkdir(exist_ok=True)
    for path in FOLDER.glob("*.md"):
        path.unlink()
    for name, text in wanted.items():
        (FOLDER / name).write_text(text, encoding="utf-8", newline="\n")


if __name__ == "__main__":
    main()
