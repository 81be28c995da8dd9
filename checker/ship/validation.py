"""Holds a ship file against her packs: every key is known, and every value reads."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any, NamedTuple

from checker.base.errors import MOST_PROBLEMS, InputError, Place, Problems, nearest
from checker.base.frames import names_frame
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of
from checker.engine.facts import Vocabulary
from checker.engine.inputs import Input
from checker.ship.facts.subject import Subject
from checker.ship.model import Ship
from checker.ship.readers.frame_table import is_for_a_pack
from checker.ship.readers.lists.places import spare_column_warning
from checker.ship.record import core_keys, identity
from checker.ship.sources import keys_under

ListPath = tuple[str, ...]
"""The keys of the lists that lead from the ship to a subject."""

_OWN_LISTS = ("conditions", "tanks", "holds", "weights")
"""The ship layer reads these itself, and their entries are checked one by one."""
_MAY_BE_EMPTY = ("attestations", "waivers", "note")
_FROM_SHEET = "from"
"""Names a sheet that gives further keys of a mapping."""

_NO_FRAMES = Words("'frames' does not say where the frames lie", "в 'frames' не задано положение шпангоутов")
_WRITE_FRAMES = Words(
    "give each frame with its x, as in '{0: 0, 28: 16.8}', or an 'origin' and 'spacings', or a table's file",
    "задайте абсциссу каждого шпангоута, как в '{0: 0, 28: 16.8}', либо 'origin' и 'spacings', либо файл таблицы",
)


class Key(NamedTuple):
    """One key of the file that only a pack reads."""

    subject: Subject
    path: ListPath
    key: str
    value: Any
    """In base units; for a list, its entries."""
    place: Place | None
    foreign: bool
    """Whether none of the editions in use has it."""


class _Block(NamedTuple):
    """One mapping of the file: a subject's own, or one that is nested in it."""

    subject: Subject | None
    """None where the ship could not be made. Then only what is typed in her file is checked."""
    path: ListPath
    own_keys: Collection[str]
    """Those that the ship layer reads for this subject, and has checked already."""
    data: Mapping[str, Any]
    prefix: str = ""
    """Of a nested mapping: the keys that lead to it, each with its dot."""


def joined_vocabulary(parts: Iterable[Vocabulary]) -> Vocabulary:
    """Every key of any part. Where two declare one key, the first that lets a user state it counts."""
    whole = Vocabulary()
    lists: dict[str, list[Vocabulary]] = {}
    for part in parts:
        for key, wanted in part.inputs.items():
            if key not in whole.inputs or (wanted.stated and not whole.inputs[key].stated):
                whole.inputs[key] = wanted
        for key, fields in part.lists.items():
            lists.setdefault(key, []).append(fields)
    whole.lists.update({key: joined_vocabulary(found) for key, found in lists.items()})
    return whole


def _fields_at(whole: Vocabulary, path: ListPath) -> Vocabulary:
    if path in (("tanks",), ("holds",)):  # A pack may see them from the ship or from a condition.
        (key,) = path
        holders = (whole, whole.lists.get("conditions", Vocabulary()))
        return joined_vocabulary(holder.lists[key] for holder in holders if key in holder.lists)
    for key in path:
        whole = whole.lists.get(key) or Vocabulary()
    return whole


class _KeyChecker:
    def __init__(self, named: Vocabulary, others: Callable[[str], Vocabulary], refusing: bool) -> None:
        self._named = named
        self._others = others
        self._refusing = refusing
        self.met: list[Key] = []
        self.problems: list[InputError] = []

    def check_subject(self, subject: Subject, path: ListPath, own_keys: Collection[str]) -> None:
        self._check(_Block(subject, path, own_keys, subject.data))

    def check_typed(self, data: Mapping[str, Any], path: ListPath, own_keys: Collection[str]) -> None:
        self._check(_Block(None, path, own_keys, data))

    def _check(self, block: _Block) -> None:
        fields = _fields_at(self._named, block.path)
        for word in block.data:
            if len(self.problems) >= MOST_PROBLEMS:
                return
            try:
                self._check_key(block, word, fields)
            except InputError as error:
                self.problems += error.problems

    def _check_key(self, block: _Block, word: str, fields: Vocabulary) -> None:
        key = block.prefix + word
        if block.subject is None and (word == _FROM_SHEET or key in block.own_keys):
            return  # The ship layer reads these, and an empty one would be named twice.
        if key == "frames" and block.path == () and is_for_a_pack(block.data[word]):
            if not self._read(block, word, fields, foreign=False) and not self._read_as_foreign(block, word):
                raise InputError(_NO_FRAMES, place_of(block.data, [word]), _WRITE_FRAMES)
        elif key in block.own_keys or self._read(block, word, fields, foreign=False):
            if block.data[word] is None and key not in _MAY_BE_EMPTY:
                cause = Words("'{key}' has no value", "у '{key}' нет значения").fill(key=key)
                mend = Words("give it one, or remove the line", "задайте значение или уберите строку")
                raise InputError(cause, place_of(block.data, [word]), mend)
        elif block.subject is not None and (warning := spare_column_warning(block.data, word)):
            block.subject.basis.record.warnings.append(warning)
        elif not self._read_as_foreign(block, word) and self._refusing:
            cause = Words("unknown key '{key}'", "неизвестный ключ '{key}'").fill(key=key)
            raise InputError(cause, place_of(block.data, [word]), self._mend(block, key))

    def _read_as_foreign(self, block: _Block, word: str) -> bool:
        """The packs that have the key are tried before all packs, which take longer to load."""
        for wanted in (block.prefix + word, ""):
            if self._read(block, word, _fields_at(self._others(wanted), block.path), foreign=True):
                return True
        return False

    def _read(self, block: _Block, word: str, fields: Vocabulary, foreign: bool) -> bool:
        """Reads a key as an input, a list or a nested mapping. False if `fields` has it as none of them."""
        key = block.prefix + word
        typed = block.data[word]
        if key in fields.inputs and fields.inputs[key].stated:
            if block.subject is None:
                _parse_typed(fields.inputs[key], typed, place_of(block.data, [word]))
                return True
            # As it is typed: a condition would make its curve whole, which may need her hull.
            fact = Subject.stated(block.subject, fields.inputs[key])
            if fact is not None:
                place = next(iter(fact.places), None)
                self.met.append(Key(block.subject, block.path, key, fact.value, place, foreign))
            return True
        if key in fields.lists and key not in _OWN_LISTS:
            self._read_list(block, word, fields.lists[key], foreign)
            return True
        known = (*fields.inputs, *fields.lists, *block.own_keys)
        if not any(name.startswith(key + ".") for name in known):
            return False
        is_mapping = isinstance(typed, Mapping)
        if block.subject is None and (not is_mapping or "file" in typed):
            return True  # Sheets give its keys, and they have not been read.
        if is_mapping:
            self._check(block._replace(data=typed, prefix=key + "."))
        return is_mapping

    def _read_list(self, block: _Block, word: str, fields: Vocabulary, foreign: bool) -> None:
        key = block.prefix + word
        path = (*block.path, key)
        own_keys = ["name", *keys_under(f"{key}[].")]
        if block.subject is None:
            for typed in _typed_entries(block.data, word):
                self.check_typed(typed, path, own_keys)
            return
        if not isinstance(block.data[word], list):  # A table's columns may serve packs that are not named today.
            fields = joined_vocabulary([fields, _fields_at(self._others(key), path)])
        entries = block.subject.listed(key, fields) or []
        self.met.append(Key(block.subject, block.path, key, entries, place_of(block.data, [word]), foreign))
        for entry in entries:
            self.check_subject(entry, path, own_keys)

    def _stated_keys(self, path: ListPath) -> list[str]:
        """Those that any pack lets a user write there."""
        fields = _fields_at(self._others(""), path)
        return [*(key for key, wanted in fields.inputs.items() if wanted.stated), *fields.lists]

    def _mend(self, block: _Block, key: str) -> Words:
        if block.path == () and key in self._stated_keys(("conditions",)):
            return Words(
                "it belongs to a condition: move it there", "он относится к случаю загрузки: перенесите его туда"
            )
        if block.path == ("conditions",) and key in self._stated_keys(()):
            return Words(
                "it belongs to the ship: move it under 'ship'", "он относится к судну: перенесите его в 'ship'"
            )
        known = [*block.own_keys, *self._stated_keys(block.path)]
        if "." not in key:  # It may be meant for the head of a nested mapping.
            known += [name.partition(".")[0] for name in known]
        return nearest(key, known)


def check_file(ship: Ship, named: Vocabulary, others: Callable[[str], Vocabulary], refusing: bool = True) -> list[Key]:
    """Every key that is left for packs to read. Unless `refusing`, one that no vocabulary has is passed over.

    `named` is the vocabulary of the editions in use. `others` gives that of the newest editions that have a key, or,
    given "", that of every pack.
    """
    checker = _KeyChecker(named, others, refusing)
    basis = ship.facts.basis
    checker.check_subject(ship.facts, (), _keys_of_ship(ship.lightship is not None))
    for compartment in ship.compartments.values():
        level = compartment.list_key
        subject = Subject(basis, level, compartment.name, compartment.data)
        checker.check_subject(subject, (level,), _keys_of_compartment(level))

    of_condition = _keys_of_condition()
    of_weight = _keys_of_weight()
    for condition in ship.conditions.values():
        checker.check_subject(condition, ("conditions",), of_condition)
        for weight in condition.loading.weights:
            if weight.kind == "weight":
                checker.check_subject(Subject(basis, "weights", "", weight.data), ("conditions", "weights"), of_weight)

    problems = Problems()
    for problem in checker.problems:
        problems.add(problem)
    problems.raise_any()
    return checker.met


def typed_problems(top: YamlMap, named: Vocabulary, others: Callable[[str], Vocabulary]) -> list[InputError]:
    """What `check_file` would find in the keys that are typed in a file of which no ship can be made."""
    if not isinstance(top.get("ship"), Mapping):
        return []
    checker = _KeyChecker(named, others, refusing=True)
    lightship = top.get("lightship")
    of_ship = _keys_of_ship(isinstance(lightship, Mapping) and not _names_table(lightship))
    for particulars in (top, top["ship"]):
        checker.check_typed(particulars, (), of_ship)
    for level in ("tanks", "holds"):
        for compartment in _typed_entries(top, level):
            checker.check_typed(compartment, (level,), _keys_of_compartment(level))
    for condition in _typed_entries(top, "conditions"):
        checker.check_typed(condition, ("conditions",), _keys_of_condition())
        for weight in _typed_entries(condition, "weights"):
            checker.check_typed(weight, ("conditions", "weights"), _keys_of_weight())
    return checker.problems


def _names_table(typed: object) -> bool:
    return isinstance(typed, Mapping) and any(key in typed for key in ("file", "rows", "tables", _FROM_SHEET))


def _typed_entries(holder: Mapping[str, Any], key: str) -> list[Mapping[str, Any]]:
    """The entries that are written out under a key, without those that stand for a table."""
    typed = holder.get(key)
    if not isinstance(typed, list):
        return []
    return [entry for entry in typed if isinstance(entry, Mapping) and not _names_table(entry)]


def _parse_typed(wanted: Input, typed: Any, place: Place | None) -> None:
    is_table = _names_table(typed) or (wanted.kind == "curve" and isinstance(typed, str))
    parts = typed if isinstance(typed, list | Mapping) else [typed]
    # Her frames are not known here, so a position by one cannot be judged.
    is_by_frames = wanted.position is not None and any(isinstance(part, str) and names_frame(part) for part in parts)
    if typed is not None and not is_table and not is_by_frames:
        wanted.parse(typed, place)


def _keys_of_ship(has_lightship: bool) -> set[str]:
    # A lightship that is given is looked into, since packs have keys of their own under it.
    top = [key for key in core_keys.TOP_KEYS if key != "lightship" or not has_lightship]
    lightship = [f"lightship.{wanted.key}" for wanted in core_keys.LIGHTSHIP]
    return {"name", "note", *top, *lightship, *core_keys.SETTINGS, *identity.KEYS, *keys_under("")}


def _keys_of_compartment(level: str) -> set[str]:
    inputs = core_keys.HOLD if level == "holds" else core_keys.TANK
    return {"name", *(wanted.key for wanted in inputs), *keys_under(f"{level}[].")}


def _keys_of_condition() -> set[str]:
    return {*core_keys.CONDITION_KEYS, *keys_under("conditions[].")}


def _keys_of_weight() -> set[str]:
    return {"name", "windage", *(wanted.key for wanted in core_keys.WEIGHT)}
