"""What a countersigner decides of a document, and how that is kept under the signature.

It is the signature's /Reason (ISO 32000-1, 12.8.1), which the signature covers and every PDF viewer shows:

    Approved with remarks (Одобрено с замечаниями)
    Letter (Письмо): 312-04-1187
    Remarks (Замечания): the text, on as many lines as it has
"""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from typing import Literal

from checker.base.errors import InputError, nearest
from checker.base.words import Words

Ruling = Literal["approved", "approved-with-remarks", "returned"]

RULINGS: dict[Ruling, Words] = {
    "approved": Words("Approved", "Одобрено"),
    "approved-with-remarks": Words("Approved with remarks", "Одобрено с замечаниями"),
    "returned": Words("Returned", "Возвращено на доработку"),
}
"""From the mildest to the gravest. Signed documents hold these words, so they never change."""
LONGEST_REMARKS = 10_000
LONGEST_LETTER = 60
"""Both in characters."""

_LETTER = "\nLetter (Письмо): "
_REMARKS = "\nRemarks (Замечания): "
_REASON = re.compile(rf"([^\n]*)(?:{re.escape(_LETTER)}([^\n]*))?(?:{re.escape(_REMARKS)}(.*))?", re.DOTALL)


@dataclass(frozen=True, slots=True)
class Decision:
    ruling: Ruling
    remarks: str = ""
    letter: str = ""
    """The number of the letter that goes with it."""

    @property
    def title(self) -> Words:
        return RULINGS[self.ruling]

    @property
    def gravity(self) -> int:
        """From 1, for plain approval."""
        return list(RULINGS).index(self.ruling) + 1

    def checked(self) -> Decision:
        """Without stray spaces and control codes. It is refused if it contradicts itself or is too long."""
        if self.ruling not in RULINGS:
            cause = Words("there is no decision '{ruling}'", "решения '{ruling}' не бывает").fill(ruling=self.ruling)
            raise InputError(cause, mend=nearest(self.ruling, RULINGS))
        remarks = "\n".join(filter(None, map(_one_line, self.remarks.splitlines())))
        letter = _one_line(self.letter)
        if self.ruling == "approved" and remarks:
            cause = Words("a plain approval has no remarks", "у одобрения без замечаний не может быть замечаний")
            raise InputError(cause, mend=Words("choose approved-with-remarks", "выберите approved-with-remarks"))
        if self.ruling == "approved-with-remarks" and not (remarks or letter):
            cause = Words("the remarks are not given", "замечания не заданы")
            mend = Words(
                "give them, or the number of the letter that has them",
                "задайте их или номер письма, в котором они изложены",
            )
            raise InputError(cause, mend=mend)
        if len(letter) > LONGEST_LETTER:
            cause = Words("the letter's number is over {n} characters", "номер письма длиннее {n} знаков")
            mend = Words("give only its number and date", "укажите только его номер и дату")
            raise InputError(cause.fill(n=LONGEST_LETTER), mend=mend)
        if len(remarks) > LONGEST_REMARKS:
            cause = Words("the remarks are over {n} characters", "замечания длиннее {n} знаков")
            mend = Words("put them in a letter, and give its number", "изложите их в письме и укажите его номер")
            raise InputError(cause.fill(n=LONGEST_REMARKS), mend=mend)
        return Decision(self.ruling, remarks, letter)

    def to_reason(self) -> str:
        reason = _heading(self.ruling)
        if self.letter:
            reason += _LETTER + self.letter
        if self.remarks:
            reason += _REMARKS + self.remarks
        return reason

    @classmethod
    def from_reason(cls, reason: str) -> Decision | None:
        """None for any other reason, such as another program may write."""
        found = _REASON.fullmatch(reason)
        for ruling in RULINGS:
            if found and found[1] == _heading(ruling):
                return cls(ruling, remarks=found[3] or "", letter=found[2] or "")
        return None


def _heading(ruling: Ruling) -> str:
    return f"{RULINGS[ruling].en} ({RULINGS[ruling].ru})"


def _one_line(text: str) -> str:
    printable = "".join(letter if letter.isprintable() else " " for letter in unicodedata.normalize("NFC", text))
    return " ".join(printable.split())
