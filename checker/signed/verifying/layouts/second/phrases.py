"""The phrases of layout 2 as patterns, in a document's language."""

from __future__ import annotations

from pathlib import Path

from checker.signed.verifying.layouts.first import phrases as first


class Phrases(first.Phrases):
    FILES = (*first.Phrases.FILES, Path(__file__).with_name("words.yaml"))

    def clause(self, clause: str) -> str:
        """In Russian, a range of clauses has a dash."""
        return super().clause(clause.replace(" to ", "–") if self.language == "ru" else clause)
