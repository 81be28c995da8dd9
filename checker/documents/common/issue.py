"""What a document prints that the result does not hold: when, by whom and from which files it was issued."""

from __future__ import annotations

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from datetime import UTC, datetime

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.resources import VERSION

SIGNATURE_BOXES: Mapping[str, tuple[int, int, int, int]] = {
    "Author": (57, 62, 227, 132),
    "Register": (237, 62, 553, 132),
}
"""The first page's signature fields, in signing order: left, bottom, right and top, in points from its lower left."""


@dataclass(frozen=True, slots=True)
class Issue:
    """The same result, issue and language always give the same pages."""

    date: datetime
    """With its time zone. Pages print it in UTC."""
    signer: str
    """The holder of the certificate."""
    self_signed: bool = False
    version: str = VERSION
    hashes: Mapping[str, str] = field(default_factory=dict)
    """The SHA-256 of each attached file, by the attachment's name. Pages list them by name."""
    issued_by: str = ""
    """The name that the author gives."""
    number: str = ""
    revision: str = ""
    """Both of the document, where they were given at its issue in place of the ship file's."""

    @property
    def issuer(self) -> str:
        """The name that was given, or else one that an authority vouches for. Empty if there is neither."""
        return self.issued_by or ("" if self.self_signed else self.signer)

    @property
    def stamp(self) -> str:
        """The date in UTC, to the second: `2026-03-01T12:00:00Z`."""
        return self.date.astimezone(UTC).strftime("%Y-%m-%dT%H:%M:%SZ")

    def to_json(self) -> bytes:
        record = asdict(self) | {"date": self.stamp, "hashes": dict(sorted(self.hashes.items()))}
        return json.dumps(record, ensure_ascii=False, indent=1).encode() + b"\n"

    @classmethod
    def from_json(cls, data: bytes, name: str = "issue.json") -> Issue:
        """Read what `to_json` wrote. Other keys are ignored."""
        try:
            record = json.loads(data)
            date = datetime.fromisoformat(record["date"])
            stated = {key: record.get(key, "") for key in ("issued_by", "number", "revision")}
            issue = cls(
                date, record["signer"], record["self_signed"], record["version"], dict(record["hashes"]), **stated
            )
            if issue._is_sound():
                return issue
        except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
            pass
        cause = Words("this is not the record of a document's issue", "это не запись о выпуске документа")
        mend = Words("ask for the document again", "запросите документ повторно")
        raise InputError(cause, Place(name), mend)

    def _is_sound(self) -> bool:
        """Whether a page can print it. For some records that it cannot, this raises."""
        stated = (self.issued_by, self.number, self.revision)
        texts = (self.signer, self.version, *stated, *self.hashes, *self.hashes.values())
        # Joining raises for what is not text, and encoding for a lone surrogate, which JSON allows.
        has_text = bool("".join(texts).encode())
        # The stamp raises for a date that is out of range in UTC.
        is_dated = self.date.tzinfo is not None and bool(self.stamp)
        return has_text and is_dated and isinstance(self.self_signed, bool)
