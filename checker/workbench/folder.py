"""The one folder that the workbench may read and write, and the ships in it."""

from __future__ import annotations

import os
import re
from pathlib import Path, PureWindowsPath

from checker.base.errors import InputError, Place
from checker.base.files import plain_name
from checker.base.folders import files_under, is_hidden, is_yaml, top_keys
from checker.base.words import Words

RULES_FOLDER = "rules"
"""Holds the user's own packs and amendments, as `--rules-dir` would name them."""

_SHIP_DEPTH = 3
_LONGEST_NAME = 80
# Windows takes these for devices in any folder, and with any suffix.
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|com[0-9¹²³]|lpt[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_FORBIDDEN = re.compile(r'[\x00-\x1f<>:"|?*\ud800-\udfff]')
_OUTSIDE = Words("'{name}' is outside the workbench's folder", "'{name}' находится вне рабочей папки")
_BRING_IN = Words(
    "copy the file into the ship's folder, or start the workbench in a folder that holds both",
    "скопируйте файл в папку судна или откройте рабочую папку, в которой есть и судно, и файл",
)


class Folder:
    def __init__(self, root: Path) -> None:
        self.root = Path(os.path.realpath(root))

    def inside(self, name: str, base: Path | None = None, place: Place | None = None) -> Path:
        """Where a relative name lies, from `base` or the root. Every path from a user or a file comes here.

        A name is refused on every system if it would lead out on any: a drive, a share, a device, a stream, a link.
        """
        plain = plain_name(name)
        parts = [part for part in plain.split("/") if part not in (".", "..")]
        # Windows drops the dots and spaces that end a name, so that ".. " is the folder above.
        is_odd = any(_DEVICE.fullmatch(part) or not part.strip(". ") for part in parts)
        if not (is_odd or _FORBIDDEN.search(plain) or PureWindowsPath(plain).anchor):
            path = Path(os.path.normpath((base or self.root) / plain))
            if self.holds(path):
                return path
        raise self.outside(name, place)

    def outside(self, name: str, place: Place | None = None) -> InputError:
        return InputError(_OUTSIDE.fill(name=name[:200].encode(errors="replace").decode()), place, _BRING_IN)

    def holds(self, path: Path) -> bool:
        """Whether it lies here, with its links followed."""
        return Path(os.path.realpath(path)).is_relative_to(self.root)

    def name_of(self, path: Path) -> str:
        return path.relative_to(self.root).as_posix()

    def ships(self) -> list[str]:
        """The names of the ship files. A file with a fault is among them."""
        found = []
        for above, folders, files in os.walk(self.root):
            here = Path(above)
            is_deepest = len(here.relative_to(self.root).parts) >= _SHIP_DEPTH
            folders[:] = [] if is_deepest else [name for name in folders if self.holds(here / name)]
            for path in (here / name for name in files):
                if is_yaml(path) and not is_hidden(path, self.root) and self.holds(path) and "ship" in top_keys(path):
                    found.append(self.name_of(path))
        return sorted(found, key=str.casefold)

    def rule_files(self) -> list[Path]:
        """Every file of the user's own packs. A link among them that leads out is refused."""
        files = []
        for path in files_under(self.inside(RULES_FOLDER)):
            files.append(self.inside(self.name_of(path)))
        return files

    def rules_dirs(self) -> list[Path]:
        """As `check` and `Library` take them."""
        return [self.root / RULES_FOLDER] if any(map(is_yaml, self.rule_files())) else []

    def free_name(self, title: str) -> str:
        """A name for a new folder: as like the title as every system allows, and not yet taken."""
        stem = " ".join(re.sub(r"[^\w ()-]", " ", title).split())[:_LONGEST_NAME].strip() or "ship"
        name = stem
        number = 1
        while os.path.lexists(self.root / name) or _DEVICE.fullmatch(name) or name.lower() == RULES_FOLDER:
            number += 1
            name = f"{stem} {number}"
        return name
