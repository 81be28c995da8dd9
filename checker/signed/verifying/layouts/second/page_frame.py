"""What all documents of layout 2 share, where it is not as in layout 1."""

from __future__ import annotations

from checker.signed.verifying.layouts.first import page_frame as first
from checker.signed.verifying.layouts.second.phrases import Phrases


class Pages(first.Pages):
    PHRASES = Phrases
