"""Files that were dropped on a page. They are held in memory until a screen saves them, so a key leaves no trace."""

from __future__ import annotations

import secrets
from pathlib import PureWindowsPath
from typing import NamedTuple

from checker.base.errors import InputError
from checker.base.files import MAX_BYTES
from checker.base.words import Words
from checker.base.yamlfile import MAX_BYTES as YAML_BYTES

_MEGABYTE = 10**6
_TABLE_BYTES = 10 * _MEGABYTE
_LIMITS = {
    **dict.fromkeys((".stl", ".obj", ".gz", ".pdf"), MAX_BYTES),
    **dict.fromkeys((".png", ".jpg", ".jpeg", ".svg"), 50 * _MEGABYTE),
    **dict.fromkeys((".yaml", ".yml"), YAML_BYTES),
}
"""By suffix, as docs/size-limits.md has them. Any other file is taken for a table."""
_MOST_HELD = 2 * MAX_BYTES
_TOO_LARGE = Words("'{name}' is over the limit of {size} MB", "'{name}' больше предела в {size} МБ")
_SMALLER = Words("use a smaller file", "возьмите файл поменьше")
_GONE = Words("the dropped file is no longer held", "загруженный файл больше не хранится")
_AGAIN = Words("drop it again", "перетащите его ещё раз")


class Upload(NamedTuple):
    name: str
    """Without any folder."""
    data: bytes


class TooLarge(InputError):
    @classmethod
    def of(cls, name: str, limit: int) -> TooLarge:
        return cls(_TOO_LARGE.fill(name=name, size=limit // _MEGABYTE), None, _SMALLER)


def limit_for(name: str) -> int:
    return _LIMITS.get(PureWindowsPath(name).suffix.lower(), _TABLE_BYTES)


class Uploads:
    def __init__(self) -> None:
        self._held: dict[str, Upload] = {}

    def add(self, name: str, data: bytes) -> str:
        """Gives the token by which it is asked for. The oldest are dropped to make room."""
        token = secrets.token_hex(8)
        self._held[token] = Upload(PureWindowsPath(name).name, data)
        while sum(len(upload.data) for upload in self._held.values()) > _MOST_HELD:
            del self._held[next(iter(self._held))]
        return token

    def get(self, token: str) -> Upload:
        if token not in self._held:
            raise InputError(_GONE, mend=_AGAIN)
        return self._held[token]

    def take(self, token: str) -> Upload:
        """As `get`, and it is forgotten."""
        upload = self.get(token)
        del self._held[token]
        return upload
