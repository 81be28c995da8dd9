"""What an import found and the ship file does not keep. No figure rests on it, so a ship without it is whole."""

from __future__ import annotations

from pydantic import BaseModel, ValidationError

from checker.base.words import Words

NOTES_FILE = "import-notes.json"


class Said(BaseModel):
    en: str
    ru: str

    @classmethod
    def of(cls, words: Words) -> Said:
        return cls(en=words.en, ru=words.say("ru"))

    @property
    def words(self) -> Words:
        return Words(self.en, self.ru)


class SheetNote(BaseModel):
    file: str
    name: str | None = None
    reason: Said | None = None
    """Why the importer did not use it."""
    is_set_aside: bool = False
    """By the user, so that no later import takes it up."""
    proofs: list[Said] = []
    copied: dict[str, str] = {}
    """Of particulars, whose figures are written into the ship file: the label of each, by our key."""
    recalled: str = ""
    """The designer whose remembered mapping it was given."""
    changed: Said | None = None
    """How its layout differs from one that was mapped before."""


class Notes(BaseModel):
    designer: str = ""
    sheets: list[SheetNote] = []
    asked: dict[str, Said] = {}
    """The importer's questions, by the `slot` of each."""

    @classmethod
    def read(cls, data: bytes | None) -> Notes:
        try:
            return cls.model_validate_json(data or b"{}")
        except ValidationError:
            return cls()

    def written(self) -> bytes:
        return self.model_dump_json(indent=1, exclude_defaults=True).encode()
