"""The packs that can be named: the installed ones, and those in a user's own folders."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from copy import copy
from functools import cache
from pathlib import Path

from checker.base.errors import InputError, Place, nearest
from checker.base.folders import child
from checker.base.recursion import deep_recursion
from checker.base.words import Words
from checker.engine.edition import Edition
from checker.engine.packs.pack_cache import cached, cached_keys, fingerprint
from checker.engine.packs.pack_reader import AMENDMENTS, COMMON, PACK_FILE, Pack, common_files, read_pack
from checker.engine.packs.unread import unread_beside_packs, unread_in_pack
from checker.resources import RULES


def _has_head(folder: Path) -> bool:
    return child(folder, PACK_FILE).is_file()


def _is_pack(folder: Path) -> bool:
    """Whether it holds a pack, or only amendments to one that lies elsewhere."""
    return _has_head(folder) or child(folder, AMENDMENTS).is_dir()


def _packs_in(root: Path) -> list[Path]:
    """The folders of the packs in a folder of rules, which may itself be one pack's."""
    if not root.is_dir():
        cause = Words("there is no such folder", "такой папки нет")
        mend = Words("name the folder that holds your packs", "укажите папку с вашими пакетами правил")
        raise InputError(cause, Place(str(root)), mend)
    if _is_pack(root):
        return [root.resolve()]
    folders = sorted(filter(_is_pack, root.iterdir()))
    if not folders:
        mend = Words(
            "put a pack in NAME/{pack_file}, or an amendment in PACK/{amendments}/EDITION.yaml",
            "поместите пакет в ИМЯ/{pack_file}, а поправку — в ПАКЕТ/{amendments}/РЕДАКЦИЯ.yaml",
        ).fill(pack_file=PACK_FILE, amendments=AMENDMENTS)
        cause = Words("the folder holds no pack and no amendment", "в папке нет ни пакетов, ни поправок")
        raise InputError(cause, Place(str(root)), mend)
    return folders


_fingerprint = cache(fingerprint)


def _made_from(folder: Path) -> bytes:
    return _fingerprint(folder) + _fingerprint(RULES / COMMON)


@cache
def _installed(folder: Path) -> Pack:
    return cached(folder, _made_from(folder), lambda: read_pack([folder], [RULES / COMMON]))


@cache
def _installed_keys(folder: Path) -> str:
    return cached_keys(folder, _made_from(folder), lambda: _installed(folder))


class Library:
    """The installed packs and those in `rules_dirs`. Each is read when it is first asked for.

    With `sources`, every pack is read from its YAML, with its examples and line numbers, and none from the cache.
    `installed` is another folder to take our own packs from.
    """

    def __init__(
        self, rules_dirs: Sequence[str | Path] = (), *, sources: bool = False, installed: Path | None = None
    ) -> None:
        self.rules_dirs = [Path(root) for root in rules_dirs if Path(root).resolve() != RULES]
        roots = [installed or RULES, *self.rules_dirs]
        self._sources = sources
        self._own_roots = list(dict.fromkeys(roots[1:]))
        self._commons = [child(root, COMMON) for root in roots]
        self._read: dict[str, Pack] = {}
        self._folders: dict[str, list[Path]] = {}
        """By pack: the folder that holds it, and then those that only amend it."""
        folders = [folder for root in roots for folder in _packs_in(root)]
        for folder in dict.fromkeys(folders):
            self._add(folder)

    def _add(self, folder: Path) -> None:
        name = folder.name
        if _has_head(folder):
            if name in self._folders:
                mend = Words(
                    "rename the folder, or keep only its '{amendments}' to amend that pack",
                    "переименуйте папку или, чтобы изменить тот пакет, оставьте в ней только '{amendments}'",
                ).fill(amendments=AMENDMENTS)
                cause = Words("there is already a pack '{name}'", "пакет '{name}' уже есть").fill(name=name)
                raise InputError(cause, Place(str(folder)), mend)
        elif name not in self._folders:
            cause = Words(
                "there is no pack '{name}' to amend", "нет пакета '{name}', к которому относилась бы поправка"
            ).fill(name=name)
            raise InputError(cause, Place(str(folder)), nearest(name, self._folders))
        self._folders.setdefault(name, []).append(folder)

    def packs(self) -> list[str]:
        return sorted(self._folders)

    def is_installed(self, pack: str) -> bool:
        """Whether the pack is one of ours, with nothing of the user's added."""
        return self._folders.get(pack) == [RULES / pack]

    def _is_cached(self, pack: str) -> bool:
        return self.is_installed(pack) and not self._sources

    def _pack(self, name: str) -> Pack:
        if name not in self._folders:
            cause = Words("there is no pack '{name}'", "пакета '{name}' нет").fill(name=name)
            raise InputError(cause, mend=nearest(name, self._folders))
        if name not in self._read:
            if self._is_cached(name):
                self._read[name] = _installed(RULES / name)
            else:
                self._read[name] = read_pack(self._folders[name], self._commons)
        return self._read[name]

    def warnings(self, editions: Iterable[Edition]) -> list[Words]:
        """What a user's own files do to these editions that is probably not meant, and the files that are not read."""
        warnings: list[Words] = []
        for edition in editions:
            if edition.pack not in self._folders or self._is_cached(edition.pack):
                continue
            pack = self._pack(edition.pack)
            if edition.edition in pack.editions:
                for ancestor in self.lineage(edition):
                    warnings += pack.warnings[ancestor.edition]
            for folder in self._folders[edition.pack]:
                warnings += unread_in_pack(folder, pack)
        packs = [folder for folders in self._folders.values() for folder in folders]
        for root in self._own_roots:
            if not _is_pack(root):
                warnings += unread_beside_packs(root, packs, common_files(self._commons).values(), self._included())
        return list(dict.fromkeys(warnings))

    def _included(self) -> set[Path]:
        """The files that a user's packs read. One that cannot be read may include any common file."""
        try:
            return {path for name in self._folders if not self.is_installed(name) for path in self._pack(name).files}
        except InputError:
            return set(common_files(self._commons).values())

    def editions(self, pack: str) -> list[Edition]:
        """From the oldest on."""
        return list(self._pack(pack).editions.values())

    def may_have(self, pack: str, key: str) -> bool:
        """False only if no edition has an input or a list that goes by this key, or lies under it."""
        return not self._is_cached(pack) or f".{key}." in _installed_keys(RULES / pack)

    def if_saved(self, pack: str, path: Path, text: bytes) -> Library:
        """The library as it would be if one of a user's files of this pack held this text."""
        library = copy(self)
        library._read = self._read | {pack: read_pack(self._folders[pack], self._commons, {path: text})}
        return library

    def lineage(self, edition: Edition) -> list[Edition]:
        """The base edition, and each amendment on the way to this one."""
        pack = self._pack(edition.pack)
        parent = pack.parents[edition.edition]
        if not parent:
            return [edition]
        return [*self.lineage(pack.editions[parent]), edition]

    def edition(self, name: str) -> Edition:
        """`pack@edition`. A bare pack is its default edition, or else the newest that is no draft."""
        pack, _, wanted = (part.strip() for part in name.partition("@"))
        editions = self._pack(pack).editions
        if wanted and wanted not in editions:
            cause = Words("pack '{pack}' has no edition '{wanted}'", "у пакета '{pack}' нет редакции '{wanted}'").fill(
                pack=pack, wanted=wanted
            )
            mend = Words("use one of: {names}", "укажите одно из: {names}").fill(names=", ".join(editions))
            raise InputError(cause, mend=mend)
        edition = editions[wanted] if wanted else _default_of(editions.values())
        if not self.is_installed(pack):
            # A user's pack may have a fault anywhere, and not only in what this ship would reach.
            edition.program.compile_all()
        return edition


def _default_of(oldest_first: Iterable[Edition]) -> Edition:
    # The sort is stable, so the newest of equals comes last.
    ranked = sorted(oldest_first, key=lambda edition: (edition.about.default, edition.status != "draft"))
    return ranked[-1]


@deep_recursion()
def load_rules(name: str, rules_dirs: Sequence[str | Path] = ()) -> Edition:
    """An edition by its name, such as `rs-stability@2024`. A bare pack's name gives its newest edition."""
    return Library(rules_dirs).edition(name)
