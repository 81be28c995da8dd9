"""Headings that say that a column holds frame numbers: `Frame`, `Шп.`, `from, fr`, `Fr. max`."""

from __future__ import annotations

import re
from collections.abc import Sequence

from checker.base.frames import FRAME_WORD
from checker.ship.readers.tables.headings import labels

_ALONE = re.compile(rf"(?i)[(\[]?(?:(?:№|no\.?|номер) ?)?{FRAME_WORD}(?: number|а)?[)\]]?")
_AFT = r"(?:min|from|aft|start|от|с|нач\w*|корм\w*)\.?"
_FORE = r"(?:max|to|fore|fwd|end|до|по|кон\w*|нос\w*)\.?"


def _with_the_word(end: str) -> re.Pattern[str]:
    return re.compile(rf"(?i){FRAME_WORD}[ _]?{end}|{end}[ _]{FRAME_WORD}")


_BY_KEY = {
    "x": _ALONE,
    **dict.fromkeys(("from", "aft", "x_min", "x_from"), _with_the_word(_AFT)),
    **dict.fromkeys(("to", "fore", "x_max", "x_to"), _with_the_word(_FORE)),
}
_PATTERNS = frozenset(_BY_KEY.values())


def is_frame_word(text: str) -> bool:
    return _ALONE.fullmatch(text.strip()) is not None


def heads_frames_for(key: str, texts: Sequence[str]) -> bool:
    """Whether the heading names this column by frames alone, as `Frame` does `x`, and `Fr. min` does `from`."""
    return key in _BY_KEY and _BY_KEY[key].fullmatch(" ".join(texts)) is not None


def is_in_frames(texts: Sequence[str]) -> bool:
    """Whether the word stands for the heading's name or its unit. `LCG from frame 0` is in metres."""
    if any(pattern.fullmatch(" ".join(texts)) for pattern in _PATTERNS):
        return True
    return any(is_frame_word(text) or is_frame_word(labels(text)[0].remark) for text in texts)
