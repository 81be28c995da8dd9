"""Keeps the installed packs as JSON in the user's cache folder, since it reads thirty times faster than YAML.

An entry does not hold an edition's own hash, which is always worked out from the rules in use: an entry that was
altered on purpose cannot pass for a released edition.
"""

from __future__ import annotations

import contextlib
import hashlib
import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.user_cache import Entry
from checker.engine.edition import Edition
from checker.engine.packs.pack_reader import Pack, yaml_files
from checker.resources import VERSION

_FORMAT = 3


class _Record(NamedTuple):
    """One edition in an entry. JSON holds it as a list."""

    edition: str
    parent: str | None
    heading: Mapping[str, Any]
    changes: dict[str, dict[str, Any]]
    """By kind and name: the items in which it differs from its parent, with None for one that is removed."""


def fingerprint(folder: Path) -> bytes:
    """The hash of the folder's YAML as it now stands."""
    digest = hashlib.sha256(f"{VERSION} {_FORMAT}".encode())
    for path in yaml_files(folder):
        relative_parts = path.parts[len(folder.parts) :]
        name = "\0" + "\0".join(relative_parts) + "\0"
        digest.update(name.encode())
        digest.update(path.read_bytes())
    return digest.digest()


def _packed(pack: Pack) -> bytes:
    records = []
    for name, edition in pack.editions.items():
        parent = pack.parents[name]
        changes = {}
        for kind, rules in edition.rules.items():
            inherited = pack.editions[parent].rules.get(kind, {}) if parent else {}
            keys = [*inherited, *edition.items[kind]]
            changes[kind] = {key: rules.get(key) for key in keys if rules.get(key) != inherited.get(key)}
        records.append(_Record(name, parent, edition.heading, changes))
    return json.dumps(records, ensure_ascii=False, separators=(",", ":")).encode()


def _unpacked(name: str, content: bytes) -> Pack:
    pack = Pack()
    for record in map(_Record._make, json.loads(content)):
        items = {}
        for kind, changed in record.changes.items():
            inherited = pack.editions[record.parent].items[kind] if record.parent else {}
            items[kind] = {key: item for key, item in {**inherited, **changed}.items() if item is not None}
        pack.editions[record.edition] = Edition(name, record.edition, record.heading, items)
        pack.parents[record.edition] = record.parent
    return pack


def cached(folder: Path, made_from: bytes, read: Callable[[], Pack]) -> Pack:
    """The pack without its examples and line numbers. `made_from` joins the fingerprints of the folders it reads."""
    entry = Entry(folder.name, made_from)
    content = entry.read()
    if content is not None:
        with contextlib.suppress(ValueError, TypeError, LookupError, AttributeError, InputError):
            return _unpacked(folder.name, content)
    content = _packed(read())
    entry.write(content)
    # The first run gets the pack just as the later ones will.
    return _unpacked(folder.name, content)


def cached_keys(folder: Path, made_from: bytes, read: Callable[[], Pack]) -> str:
    """The `dotted_keys` of all the pack's editions. They have a small entry of their own, to spare reading the pack."""
    entry = Entry(f"keys-of-{folder.name}", made_from)
    content = entry.read()
    if content is None:
        content = "\n".join(edition.dotted_keys for edition in read().editions.values()).encode()
        entry.write(content)
    return content.decode()
