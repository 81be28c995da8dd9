"""Files in the user's cache folder. Without the folder all still works, only more slowly.

An entry is named by its kind and by the hash of all that it is made from, so a stale one is never read. It begins with
a checksum of its name and content, so a damaged one is written anew.
"""

from __future__ import annotations

import contextlib
import hashlib
import os
from pathlib import Path

_KEPT = 4
"""Entries of one kind, so that two installed releases do not keep replacing each other's."""


class Entry:
    def __init__(self, kind: str, made_from: bytes) -> None:
        home = Path(os.environ.get("XDG_CACHE_HOME") or os.path.expanduser("~/.cache"))
        self._kind = kind
        self.path = home / "keelmark" / f"{kind}.{hashlib.sha256(made_from).hexdigest()[:32]}"

    def read(self) -> bytes | None:
        try:
            checksum, _, content = self.path.read_bytes().partition(b"\n")
        except OSError:
            return None
        return content if checksum == self._checksum(content) else None

    def write(self, content: bytes) -> None:
        """The oldest entries of its kind are removed. No other process can meet it half written."""
        folder = self.path.parent
        with contextlib.suppress(OSError):
            folder.mkdir(parents=True, exist_ok=True, mode=0o700)
            draft = folder / f"{os.getpid()}.{self.path.name}"
            draft.write_bytes(self._checksum(content) + b"\n" + content)
            draft.replace(self.path)
            oldest_first = sorted(folder.glob(f"{self._kind}.*"), key=os.path.getmtime)
            for stale in oldest_first[:-_KEPT]:
                stale.unlink()

    def _checksum(self, content: bytes) -> bytes:
        digest = hashlib.sha256(self.path.name.encode())
        digest.update(content)
        return digest.hexdigest().encode()
