"""The one reader of YAML, for ship files and packs alike.

Every scalar stays the text that was typed, so clause `2.10` is not 2.1 and `no` is not False: whoever knows what
a value means converts it. Mappings and lists remember the line of each entry.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import yaml

from checker.base.decoding import decode_text
from checker.base.errors import InputError, Place, Problems
from checker.base.words import Words

MAX_BYTES = 16_000_000
MAX_DEPTH = 40
MAX_VALUES = 600_000
"""Counted with every alias written out."""

_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)  # PyYAML may be built without libyaml.
# The spellings of null in YAML's core schema.
_NULLS = frozenset(("", "~", "null", "Null", "NULL"))
# Text pasted from a document or a web page may have no-break spaces, which YAML does not take for spaces.
_NO_BREAK_SPACING = re.compile("^[ \u00a0]*\u00a0[ \u00a0]*|(?<=[:-])\u00a0", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Source:
    """The file that a mapping or a list came from."""

    name: str
    lines: tuple[str, ...]

    def place(self, line: int | None) -> Place:
        excerpt = self.lines[line - 1] if line and line <= len(self.lines) else ""
        return Place(self.name, line, excerpt[:400])


class YamlMap(dict[str, Any]):
    """A mapping that knows where it and each of its keys stand."""

    __slots__ = ("line", "lines", "source")

    def __init__(self, source: Source, line: int) -> None:
        self.source = source
        self.line = line
        self.lines: dict[str, int] = {}


class YamlList(list[Any]):
    """A list that knows where it and each of its entries stand."""

    __slots__ = ("line", "lines", "source")

    def __init__(self, source: Source, line: int) -> None:
        self.source = source
        self.line = line
        self.lines: dict[int, int] = {}


_PLACED = (YamlMap, YamlList)


def place_of(data: object, path: Iterable[str | int] = ()) -> Place | None:
    """The place of `data[path[0]][path[1]]...`, or of as much of that path as exists."""
    if not isinstance(data, _PLACED):
        return None
    here: Any = data
    source = data.source
    line = data.line
    for step in path:
        if isinstance(here, _PLACED) and step in here.lines:
            source = here.source
            line = here.lines[step]  # type: ignore[index]
            here = here[step]  # type: ignore[index]
    return source.place(line)


def plainly_spaced(text: str) -> str:
    """The text with spaces for the no-break spaces of its indentation. Every other character keeps its position."""
    if "\u00a0" not in text:
        return text
    return _NO_BREAK_SPACING.sub(lambda match: " " * len(match[0]), text)


def read_yaml(data: bytes, name: str) -> YamlMap:
    """Read a file whose top level is a mapping. Values are text, None, `YamlMap` or `YamlList`."""
    if len(data) > MAX_BYTES:
        cause = Words("the file is over {max_bytes} MB", "файл больше {max_bytes} МБ").fill(
            max_bytes=MAX_BYTES // 10**6
        )
        mend = Words("move long lists into CSV tables", "перенесите длинные списки в таблицы CSV")
        raise InputError(cause, Place(name), mend)
    text = plainly_spaced(decode_text(data, name))
    source = Source(name, tuple(text.split("\n")))
    builder = _Builder(source)
    top = None
    try:
        with builder.problems.noted():
            top = builder.build(_Loader(text))
    except yaml.YAMLError as error:
        builder.problems.add(_syntax_error(error, source))
    builder.problems.raise_any()
    if not isinstance(top, YamlMap):
        cause = (
            Words("the file is empty", "файл пуст")
            if top is None
            else Words("the file does not hold keys and values", "в файле нет ключей со значениями")
        )
        mend = Words("write one 'key: value' a line", "пишите по одной паре 'ключ: значение' в строке")
        raise InputError(cause, source.place(1), mend)
    return top


def _syntax_error(error: yaml.YAMLError, source: Source) -> InputError:
    problem = getattr(error, "problem", None) or getattr(error, "reason", None) or "unreadable text"
    mark = getattr(error, "problem_mark", None)
    context = getattr(error, "context", None) or ""
    # An unclosed bracket or quote is noticed far below. The context marks where it was opened.
    if "flow" in context or "quoted" in context or "simple key" in context:
        mark = getattr(error, "context_mark", None) or mark
    place = source.place(mark.line + 1 if mark else None)
    if "nesting depth" in str(problem):
        cause = Words(
            "the file is nested more than {max_depth} levels deep", "глубина вложенности в файле больше {max_depth}"
        ).fill(max_depth=MAX_DEPTH)
        mend = Words("flatten it", "уменьшите вложенность")
        return InputError(cause, place, mend)
    if "\t" in place.excerpt:
        mend = Words("replace the tab with spaces", "замените табуляцию пробелами")
    elif "flow" in context:
        mend = Words(
            "close the bracket, and put any text with a comma, a colon or a bracket in double quotes",
            "закройте скобку, а текст с запятой, двоеточием или скобкой заключите в двойные кавычки",
        )
    elif "quoted" in context:
        mend = Words(
            "close the quotes; write a Windows path with / in place of \\",
            "закройте кавычки; в пути Windows пишите / вместо \\",
        )
    else:
        mend = Words(
            "line up the indentation, put a space after the key's colon, and put text that holds ': ' in quotes",
            "выровняйте отступы, поставьте пробел после двоеточия ключа, а текст, содержащий ': ', заключите в кавычки",
        )
    cause = Words("this is not valid YAML ({problem})", "нарушен синтаксис YAML").fill(problem=problem)
    return InputError(cause, place, mend)


class _Open:
    """A mapping or list that is still being read."""

    __slots__ = (
        "anchor",
        "count_before",
        "digit_pair",
        "in_brackets",
        "is_refused",
        "key",
        "merges",
        "pair_is_suspect",
        "previous",
        "value",
    )

    def __init__(self, value: YamlMap | YamlList, event: Any, count_before: int) -> None:
        self.value = value
        self.anchor: str | None = event.anchor
        self.in_brackets: bool = event.flow_style
        self.count_before = count_before
        self.is_refused = False
        """Whether it has a decimal comma, which makes false keys of the decimals."""
        """How many values the file held before this one."""
        self.key: str | None = None
        """The key whose value comes next."""
        self.merges: list[Any] = []
        """What its `<<` keys name."""
        self.previous: Any = None
        """The event of the last scalar inside its brackets."""
        self.digit_pair: tuple[str, str] | None = None
        """Two scalars with only a comma between their digits, as in `1,5`."""
        self.pair_is_suspect = False
        """Whether such a pair would be out of keeping with the rest."""


class _Builder:
    """Turns the parser's events into values without recursion, so that no nesting can overflow the stack."""

    def __init__(self, source: Source) -> None:
        self.source = source
        self.open: list[_Open] = []
        self.anchors: dict[str, tuple[Any, int]] = {}
        """By name: the value, and how many values it holds."""
        self.count = 0
        self.documents: list[Any] = []
        self.problems = Problems()
        """Those past which the rest of the file still reads as it was meant."""

    def build(self, loader: Any) -> Any:
        while (event := loader.get_event()) is not None:
            kind = type(event)
            if kind is yaml.ScalarEvent:
                self._scalar(event)
            elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
                self._start(event, YamlMap if kind is yaml.MappingStartEvent else YamlList)
            elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
                self._end()
            elif kind is yaml.AliasEvent:
                self._alias(event)
        return self.documents[0] if self.documents else None

    def _fail(self, line: int, cause: Words, mend: Words) -> InputError:
        return InputError(cause, self.source.place(line), mend)

    def _note(self, line: int, cause: Words, mend: Words) -> None:
        self.problems.add(self._fail(line, cause, mend))

    def _scalar(self, event: Any) -> None:
        self._refuse_tag(event)
        # A plain scalar has no style. In quotes, `null` is text.
        value = None if not event.style and event.value in _NULLS else event.value
        self.count += 1
        if event.anchor:
            self.anchors[event.anchor] = (value, 1)
        if self.open and self.open[-1].in_brackets:
            self._refuse_decimal_comma(self.open[-1], event)
        self._add(value, event.start_mark.line + 1)

    def _refuse_tag(self, event: Any) -> None:
        if event.tag and event.tag != "tag:yaml.org,2002:str":
            raise self._fail(
                event.start_mark.line + 1,
                Words("YAML tags such as !name are not read", "теги YAML вида !name не читаются"),
                Words("remove the tag", "уберите тег"),
            )

    def _refuse_decimal_comma(self, top: _Open, event: Any) -> None:
        """Inside brackets YAML reads `1,5` as two values. That is refused where one number was likely meant.

        It is so in a list that has a space after its other commas, and in a mapping where the 5 is no key.
        """
        previous = top.previous
        top.previous = event
        if previous is None or previous.style or event.style or top.key is not None:
            return
        only_a_comma_between = event.start_mark.index == previous.end_mark.index + 1
        if not only_a_comma_between:
            if isinstance(top.value, YamlList):
                top.pair_is_suspect = True
        elif previous.value[-1:].isdigit() and event.value[:1].isdigit() and "." not in previous.value + event.value:
            top.digit_pair = (previous.value, event.value)
            following = self.source.lines[event.end_mark.line][event.end_mark.column :].lstrip()
            if isinstance(top.value, YamlMap) and not following.startswith(":"):
                top.pair_is_suspect = True
        if top.digit_pair and top.pair_is_suspect and not top.is_refused:
            top.is_refused = True
            whole, fraction = top.digit_pair
            self._note(
                event.start_mark.line + 1,
                Words(
                    "'{whole},{fraction}' is ambiguous: inside brackets a comma separates values and is no "
                    "decimal comma",
                    "'{whole},{fraction}' неоднозначно: в скобках запятая разделяет значения и не служит "
                    "десятичным разделителем",
                ).fill(whole=whole, fraction=fraction),
                Words(
                    "write {whole}.{fraction} for one number, or put a space after the comma for two",
                    "для одного числа напишите {whole}.{fraction}, а для двух поставьте пробел после запятой",
                ).fill(whole=whole, fraction=fraction),
            )

    def _start(self, event: Any, kind: type[YamlMap] | type[YamlList]) -> None:
        self._refuse_tag(event)
        line = event.start_mark.line + 1
        if len(self.open) >= MAX_DEPTH:
            raise self._fail(
                line,
                Words(
                    "values are nested over {max_depth} deep", "глубина вложенности значений больше {max_depth}"
                ).fill(max_depth=MAX_DEPTH),
                Words("check the brackets and indentation", "проверьте скобки и отступы"),
            )
        self.open.append(_Open(kind(self.source, line), event, self.count))
        self.count += 1

    def _end(self) -> None:
        done = self.open.pop()
        for merged in done.merges:
            if not isinstance(merged, YamlMap) or not isinstance(done.value, YamlMap):
                raise self._fail(
                    done.value.line,
                    Words("'<<' takes a mapping", "после '<<' нужны ключи со значениями"),
                    Words("point it at an anchored mapping", "сошлитесь на блок ключей, помеченный якорем"),
                )
            # By YAML's rule for merging, a mapping's own keys win, and then those of the earlier merge.
            for key, value in merged.items():
                if key not in done.value:
                    done.value[key] = value
                    done.value.lines[key] = merged.lines[key]
        if done.anchor:
            self.anchors[done.anchor] = (done.value, self.count - done.count_before)
        self._add(done.value, done.value.line)

    def _alias(self, event: Any) -> None:
        line = event.start_mark.line + 1
        if event.anchor not in self.anchors:
            raise self._fail(
                line,
                Words("*{anchor} refers to nothing above it", "*{anchor} ни на что выше не ссылается").fill(
                    anchor=event.anchor
                ),
                Words("mark a value with &{anchor}", "пометьте значение якорем &{anchor}").fill(anchor=event.anchor),
            )
        value, size = self.anchors[event.anchor]
        self.count += size
        self._add(value, line)

    def _add(self, value: Any, line: int) -> None:
        if self.count > MAX_VALUES:
            cause = Words(
                "the file holds over {max_values} values, with its aliases written out",
                "с раскрытыми ссылками в файле больше {max_values} значений",
            ).fill(max_values=f"{MAX_VALUES:,}")
            raise self._fail(
                line, cause, Words("move long lists into CSV tables", "перенесите длинные списки в таблицы CSV")
            )
        if not self.open:
            if self.documents and value is not None:
                raise self._fail(
                    line,
                    Words("the file holds a second YAML document", "в файле есть второй документ YAML"),
                    Words("remove the '---' line", "уберите строку '---'"),
                )
            self.documents.append(value)
            return
        top = self.open[-1]
        if isinstance(top.value, YamlList):
            top.value.lines[len(top.value)] = line
            top.value.append(value)
        elif top.key is None:
            self._key(top, top.value, value, line)
        elif top.key == "<<":
            top.merges += value if isinstance(value, list) else [value]
            top.key = None
        else:
            top.value[top.key] = value
            top.key = None

    def _key(self, top: _Open, mapping: YamlMap, key: Any, line: int) -> None:
        if not isinstance(key, str):
            raise self._fail(
                line,
                Words("a key must be a word or a number", "ключ должен быть словом или числом"),
                Words("put text with brackets in double quotes", "заключите текст со скобками в двойные кавычки"),
            )
        if key in mapping and not top.is_refused:
            self._note(
                line,
                Words(
                    "'{key}' is given twice, first on line {line}", "'{key}' задан дважды, впервые в строке {line}"
                ).fill(key=key, line=mapping.lines[key]),
                Words("keep one of them", "оставьте что-то одно"),
            )
        top.key = key
        if key != "<<":
            mapping.lines.setdefault(key, line)
