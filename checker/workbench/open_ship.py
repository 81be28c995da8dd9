"""A ship of the folder: her file as it is typed, the way to change it, and her results."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker.base.errors import InputError
from checker.base.files import read_file
from checker.base.yamlfile import YamlMap
from checker.workbench.folder import Folder
from checker.workbench.store.edits import Edit, edited, read_typed
from checker.workbench.store.saves import Conflict, History, version_of
from checker.workbench.store.tree import KeyPath

if TYPE_CHECKING:
    from checker.workbench.results import Results


def value_at(data: Any, path: KeyPath) -> Any:
    """What is typed at a path, or None."""
    for step in path:
        if isinstance(data, Mapping):
            data = data.get(step)
        elif isinstance(data, list) and isinstance(step, int) and 0 <= step < len(data):
            data = data[step]
        else:
            return None
    return data


class OpenShip:
    def __init__(self, folder: Folder, path: Path) -> None:
        self.folder = folder
        self.path = path
        self.id = folder.name_of(path)
        """As an address names her."""
        self.history = History(folder, path.parent)
        self._read: tuple[bytes, YamlMap] | None = None

    @cached_property
    def results(self) -> Results:
        from checker.workbench.results import Results

        return Results(self.folder, self.path)

    def text(self) -> bytes:
        return read_file(self.folder.inside(self.id))

    def version(self) -> str:
        return version_of(self.text())

    def typed(self) -> YamlMap:
        """The file as it is typed, with no sheet read into it. Edits name paths in this. Do not change it."""
        text = self.text()
        read = self._read
        if read is None or read[0] != text:
            read = self._read = (text, read_typed(text, self.path.name))
        return read[1]

    def name(self) -> str:
        """Hers, or her folder's if her file does not give one."""
        try:
            name = value_at(self.typed(), ("ship", "name"))
        except InputError:
            name = None
        return name if isinstance(name, str) else self.path.parent.name

    def save(
        self,
        version: str,
        edits: Sequence[Edit] = (),
        files: Mapping[str, bytes | None] | None = None,
        versions: Mapping[str, str] | None = None,
    ) -> str:
        """Edit the ship file, which was last seen at `version`, and write `files` beside it, as one step to undo.

        A file that is there already needs its entry in `versions`. The ship file itself may be among `files`.
        Gives its new version.
        """
        name = self.path.name
        text = self.text()
        if version_of(text) != version:
            raise Conflict.of(name)
        files = dict(files or {})
        text = files.get(name) or text
        files[name] = edited(text, name, edits) if edits else text
        self.history.save(files, {**(versions or {}), name: version})
        return version_of(files[name])
