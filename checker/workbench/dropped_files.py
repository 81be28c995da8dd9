"""Where a dropped file is kept in a ship's folder."""

from __future__ import annotations

import re

from checker.workbench.open_ship import OpenShip
from checker.workbench.store.saves import content_of
from checker.workbench.uploads import Upload

_LONGEST_STEM = 80


def name_for(ship: OpenShip, upload: Upload) -> str:
    """Its own name, as far as every system allows; with a number, if another file has that name."""
    plain = re.sub(r"[^\w .()-]", "_", upload.name).strip(" .")
    stem, suffix = re.fullmatch(r"(.*?)((?:\.\w{1,5})?(?:\.gz)?)", plain).groups()  # type: ignore[union-attr]
    stem = stem[:_LONGEST_STEM] or "file"
    name = stem + suffix
    number = 1
    while content_of(ship.folder.inside(name, ship.path.parent)) not in (None, upload.data):
        number += 1
        name = f"{stem}-{number}{suffix}"
    return name
