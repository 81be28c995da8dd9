"""Copies the wording that the reader of layout 2 needs out of `templates/wording`, until that layout is released.

    python scripts/layout_words.py [KEY ...]

Each phrase that the reader knows is brought up to date, and each KEY is added. A key of the booklet begins with
`booklet.`, and one of the audit with `audit.`.
"""

from __future__ import annotations

import sys
from collections.abc import Iterable

import yaml

from checker.documents.common.wording import Wording
from checker.signed.verifying.layouts.first.phrases import read_words
from checker.signed.verifying.layouts.second.phrases import Phrases

_HEADING = """\
# The words of layout 2 that are not those of layout 1. scripts/layout_words.py writes this file.
# Once the layout is released they never change, whatever becomes of templates/wording.

"""
_FILES_BY_PREFIX = {"booklet.": ("dossier", "limits", "booklet"), "audit.": ("audit",), "": ("dossier",)}


def _as_printed(key: str) -> dict[str, str] | None:
    prefix = next(prefix for prefix in _FILES_BY_PREFIX if key.startswith(prefix))
    words = Wording("en", *_FILES_BY_PREFIX[prefix]).phrases.get(key.removeprefix(prefix))
    return None if words is None else {"en": words.en, "ru": words.say("ru")}


def changed_words(new_keys: Iterable[str] = ()) -> dict[str, dict[str, str]]:
    """What the file should hold. A phrase that the templates do not have stays as it is."""
    *earlier_files, own_file = Phrases.FILES
    earlier = read_words(*earlier_files)
    known = earlier | read_words(own_file)
    changed = {}
    for key in sorted({*known, *new_keys}):
        phrase = _as_printed(key) or known.get(key)
        if phrase is None:
            sys.exit(f"templates/wording has no phrase '{key}'")
        if phrase != earlier.get(key):
            changed[key] = phrase
    return changed


if __name__ == "__main__":
    text = yaml.safe_dump(changed_words(sys.argv[1:]), allow_unicode=True, width=120)
    Phrases.FILES[-1].write_text(_HEADING + text, encoding="utf-8")
