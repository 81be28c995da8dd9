"""Reads a pack's folders into its editions.

The base edition is `pack.yaml`, the other YAML files of the folder, and the common files that they include. Each file
or folder under `amendments` is a further edition, built on the one that it says it amends.
"""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, NamedTuple

from checker.base.errors import InputError, Place, nearest, system_words
from checker.base.folders import child, files_under, is_hidden, is_yaml
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of, read_yaml
from checker.engine.edition import FORMAT, Edition
from checker.engine.pack_schema import KINDS, About
from checker.engine.packs.amendments import CHANGES, Items, add, amended, names_under, overlaid, refuse_others
from checker.engine.packs.later_names import step_aside
from checker.resources import RULES

PACK_FILE = "pack.yaml"
AMENDMENTS = "amendments"
COMMON = "common"

_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]{0,60}")
_INHERITED = ("title", "source", "notice", "dated_by", "dated_within", "scope", "sets_limits")
"""The fields of the heading that an amendment takes from the edition beneath it."""
_HEADING = tuple(About.model_fields)
_ANYWHERE = ("format", "include", "section", "not_rules")
"""The keys that any file of a pack may have."""
_AFTER_ANY_DATE = "9"
"""Dates are sorted as text, and an amendment that has none comes last."""


@dataclass(frozen=True, slots=True)
class Pack:
    editions: dict[str, Edition] = field(default_factory=dict)
    """From the oldest on."""
    parents: dict[str, str | None] = field(default_factory=dict)
    """The edition that each one amends."""
    warnings: dict[str, list[Words]] = field(default_factory=dict)
    """By edition: what its own files do that is probably not meant."""
    files: set[Path] = field(default_factory=set)
    """Those that were read, the common ones too."""
    not_rules: list[str] = field(default_factory=list)
    """The files that the pack says hold no rules. A name may hold `*`."""
    unsaved: Mapping[Path, bytes] = field(default_factory=dict)
    """Texts that were read in place of their files'."""
    texts: dict[Path, YamlMap] = field(default_factory=dict, repr=False)
    """The files as they were parsed, so that none is parsed twice."""


class _Amendment(NamedTuple):
    name: str
    head: YamlMap
    """The file that says what it amends."""
    files: list[YamlMap]
    """All its own, the head too."""

    @property
    def amends(self) -> str:
        return str(self.head["amends"])

    @property
    def order(self) -> tuple[str, str]:
        return str(self.head.get("in_force") or _AFTER_ANY_DATE), self.name


def yaml_files(folder: Path) -> list[Path]:
    found = [path for path in files_under(folder) if is_yaml(path) and not is_hidden(path, folder)]
    return sorted(path for path in found if path.is_file())


def common_files(commons: Sequence[Path]) -> dict[str, Path]:
    """By the name that `include` gives. Of two with one name, that in the earlier folder is used."""
    return {path.stem: path for folder in reversed(commons) for path in yaml_files(folder)}


def _read(path: Path, pack: Pack) -> YamlMap:
    """One file, which is entered among those that the pack has read."""
    if path in pack.texts:
        return pack.texts[path]
    try:
        data = pack.unsaved[path] if path in pack.unsaved else path.read_bytes()
    except OSError as error:
        cause = Words("the file cannot be read ({reason})", "не удаётся прочитать файл ({reason})").fill(
            reason=system_words(error)
        )
        mend = Words(
            "close it in other programs, and check its permissions",
            "закройте его в других программах и проверьте права доступа",
        )
        raise InputError(cause, Place(str(path)), mend) from None
    file = read_yaml(data, str(path))
    if file.get("format", str(FORMAT)) != str(FORMAT):
        cause = Words("format {file} is not known", "формат {file} неизвестен").fill(file=file["format"])
        mend = Words("install a later Keelmark", "установите более новую версию Keelmark")
        raise InputError(cause, place_of(file, ["format"]), mend)
    pack.files.add(path)
    pack.not_rules.extend(names_under(file, "not_rules"))
    pack.texts[path] = file
    return file


def _edition_name(name: Any, place: Place | None) -> str:
    if not isinstance(name, str) or not _NAME.fullmatch(name):
        cause = Words(
            "an edition needs a name of letters, digits and hyphens",
            "имя редакции должно состоять из букв, цифр и дефисов",
        )
        mend = Words("write 'edition: 2024'", "напишите 'edition: 2024'")
        raise InputError(cause, place, mend)
    return name


def _heading(file: YamlMap, inherited: dict[str, Any]) -> YamlMap:
    own = YamlMap(file.source, file.line)
    own.update({key: value for key, value in file.items() if key in _HEADING})
    own.lines.update({key: file.lines[key] for key in own})
    return overlaid(inherited, own)


def _included(files: Sequence[YamlMap], available: Mapping[str, Path], seen: set[str], pack: Pack) -> list[YamlMap]:
    """The common files that some files include, each after those that it includes itself.

    `seen` has the names that the edition has included already, and gains the new ones.
    """
    included = []
    for file in files:
        for name in names_under(file, "include"):
            if name not in available:
                cause = Words("there is no common file '{name}'", "общего файла '{name}' нет").fill(name=name)
                raise InputError(cause, place_of(file, ["include"]), nearest(name, available))
            if name not in seen:
                seen.add(name)
                common = _read(available[name], pack)
                included += _included([common], available, seen, pack)
                included.append(common)
    return included


def _base(folder: Path, available: Mapping[str, Path], seen: set[str], pack: Pack) -> Edition:
    head_path = child(folder, PACK_FILE)
    amendments = child(folder, AMENDMENTS)
    head = _read(head_path, pack)
    refuse_others(head, ("edition", *_ANYWHERE, *_HEADING, *KINDS))
    paths = [path for path in yaml_files(folder) if amendments not in path.parents and not path.samefile(head_path)]
    own = [head, *(_read(path, pack) for path in paths)]
    items: Items = {kind: {} for kind in KINDS}
    files = _included(own, available, seen, pack) + own
    for file in files:
        if file is not head:
            refuse_others(file, (*_ANYWHERE, "replace", "renumber", *KINDS))
        add(items, file, file.get("section"))
    name = _edition_name(head.get("edition"), place_of(head, ["edition"]))
    items, pack.warnings[name] = amended(items, files)  # A pack may fit what it includes to its own clauses.
    return Edition(folder.name, name, _heading(head, {}), items)


def _amendments(folders: Sequence[Path], pack: Pack) -> dict[str, _Amendment]:
    amendments: dict[str, _Amendment] = {}
    for folder in folders:
        for name, files in _files_by_edition(child(folder, AMENDMENTS), pack).items():
            head = _head_among(name, files)
            if name in amendments:
                cause = Words("there are two editions named '{name}'", "есть две редакции с именем '{name}'").fill(
                    name=name
                )
                mend = Words("rename the file", "переименуйте файл")
                raise InputError(cause, place_of(head), mend)
            amendments[name] = _Amendment(_edition_name(name, place_of(head)), head, files)
    return amendments


def _files_by_edition(root: Path, pack: Pack) -> dict[str, list[YamlMap]]:
    """An amendment is one file, `NAME.yaml`, or all the files in a folder `NAME`."""
    files: dict[str, list[YamlMap]] = {}
    for path in yaml_files(root):
        name = path.stem if path.parent == root else path.relative_to(root).parts[0]
        files.setdefault(name, []).append(_read(path, pack))
    return files


def _head_among(name: str, files: Sequence[YamlMap]) -> YamlMap:
    """The one file of an amendment that says what it amends. No other may have a field of the heading."""
    heads = [file for file in files if "amends" in file]
    if len(heads) != 1:
        cause = Words(
            "amendment '{name}' must say once which edition it amends",
            "поправка '{name}' должна ровно один раз указать, какую редакцию она изменяет",
        ).fill(name=name)
        culprit = heads[-1] if heads else files[-1]
        mend = Words("write 'amends: EDITION' in one of its files", "напишите 'amends: РЕДАКЦИЯ' в одном из её файлов")
        raise InputError(cause, place_of(culprit), mend)
    head = heads[0]
    for file in files:
        heading = ("amends", *_HEADING) if file is head else ()
        refuse_others(file, (*_ANYWHERE, *CHANGES, *heading))
    return head


def _next_amendment(waiting: Collection[_Amendment], pack: Pack) -> _Amendment:
    """The earliest in force of those whose parent has been built."""
    ready = [amendment for amendment in waiting if amendment.amends in pack.editions]
    earliest = min(ready or waiting, key=lambda amendment: amendment.order)
    if not ready:
        cause = Words(
            "amendment '{name}' amends '{amends}', which is not an edition before it",
            "поправка '{name}' изменяет '{amends}', но такой предшествующей редакции нет",
        ).fill(name=earliest.name, amends=earliest.amends)
        raise InputError(cause, place_of(earliest.head, ["amends"]), nearest(earliest.amends, pack.editions))
    if earliest.name in pack.editions:
        cause = Words("there are two editions named '{name}'", "есть две редакции с именем '{name}'").fill(
            name=earliest.name
        )
        mend = Words("rename the file", "переименуйте файл")
        raise InputError(cause, place_of(earliest.head), mend)
    return earliest


def _amended_edition(
    parent: Edition, amendment: _Amendment, available: Mapping[str, Path], seen: set[str], pack: Pack
) -> Edition:
    items = {kind: dict(entries) for kind, entries in parent.items.items()}
    commons = _included(amendment.files, available, seen, pack)
    for common in commons:
        add(items, common, common.get("section"))
    items, pack.warnings[amendment.name] = amended(items, commons + amendment.files)
    inherited = {"status": "draft"} | {key: parent.heading[key] for key in _INHERITED if key in parent.heading}
    return Edition(parent.pack, amendment.name, _heading(amendment.head, inherited), items)


def read_pack(folders: Sequence[Path], commons: Sequence[Path], unsaved: Mapping[Path, bytes] | None = None) -> Pack:
    """The first folder holds the pack; any other holds only further amendments. `commons` hold what it may include."""
    pack = Pack(unsaved=unsaved or {})
    available = common_files(commons)
    users_folders = [folder for folder in folders if folder.parent != RULES]
    has_moved_names = bool(users_folders) and _move_later_names(folders, available, pack)
    _build_editions(folders, available, pack)
    if has_moved_names and folders[0] not in users_folders:
        # Only the user's amendments need the names moved. Our own editions keep their text, and so their hashes.
        pack.editions.update(read_pack(folders[:1], commons).editions)
    pack.texts.clear()
    return pack


def _move_later_names(folders: Sequence[Path], available: Mapping[str, Path], pack: Pack) -> bool:
    """Whether any of our items had to step aside for one of the user's."""
    files = [_read(path, pack) for folder in folders for path in _edition_files(folder)]
    _included(files, available, set(), pack)
    ours = {path: file for path, file in pack.texts.items() if RULES in path.parents}
    theirs = [file for path, file in pack.texts.items() if path not in ours]
    moved = step_aside(folders[0].name, ours, theirs)
    pack.texts.update(moved)
    return bool(moved)


def _edition_files(folder: Path) -> list[Path]:
    """A folder without a head holds only amendments, and nothing else in it is read."""
    return yaml_files(folder if child(folder, PACK_FILE).is_file() else child(folder, AMENDMENTS))


def _build_editions(folders: Sequence[Path], available: Mapping[str, Path], pack: Pack) -> None:
    included_by_base: set[str] = set()
    base = _base(folders[0], available, included_by_base, pack)
    pack.editions[base.edition] = base
    pack.parents[base.edition] = None
    included = {base.edition: included_by_base}
    waiting = _amendments(folders, pack)
    while waiting:
        amendment = _next_amendment(waiting.values(), pack)
        name = amendment.name
        del waiting[name]
        parent = pack.editions[amendment.amends]
        included[name] = set(included[parent.edition])
        pack.editions[name] = _amended_edition(parent, amendment, available, included[name], pack)
        pack.parents[name] = parent.edition
