"""What all documents of layout 1 share: the frame of a page, the head and foot of the cover, contents and tables."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from datetime import UTC
from typing import ClassVar, NamedTuple

from checker.engine.edition import Edition
from checker.engine.findings import Finding
from checker.signed.attachments import RESULT
from checker.signed.verifying.layouts.carried import Carried
from checker.signed.verifying.layouts.first.phrases import Phrases
from checker.signed.verifying.layouts.page_reader import Mismatch, PageReader, TypeSize, refuse_unseen
from checker.signed.verifying.layouts.patterns import either, literal
from checker.signed.verifying.seeing.page_pictures import Box
from checker.signed.verifying.seeing.seen_page import Page, Viewer
from checker.signed.verifying.seeing.seen_rows import Row

HEADING = TypeSize(13.5, 14.5)
CAPTION = TypeSize(8.7, 9.3)

_TITLE = TypeSize(12.5, 13.5)
_SUBJECT = TypeSize(14.5, 28.5)


class _Body(NamedTuple):
    """Where the text of a page lies, between its head and its foot."""

    top: float
    bottom: float


# In points, from the upper left corner of the sheet.
_SHEET = (595, 842)
_BODY = _Body(50, 796)
_BODY_OF_COVER = _Body(40, 692)
_RIGHT_MARGIN = 552.5
_MARGIN_TYPE = 7.6
"""The largest type of a running head or foot."""
_FRAME_LINE = 2.5
_FRAMES_DROP = 16
"""How much lower the frames stand on a later page, whose top margin is wider."""


class TableReader:
    """Reads a table's heads when it is made, and then its rows one by one."""

    def __init__(self, reader: PageReader, what: str) -> None:
        self._reader = reader
        self._what = what
        self.heads = reader.row(what)

    def next_row(self) -> Row:
        # The heads are repeated at the top of each page.
        if self._reader.peek().text == self.heads.text:
            self._reader.row(self._what)
        return self._reader.row(self._what)


class Pages(PageReader):
    """A document of this layout. `stamp` is the pattern of what stands in large type above every page, if any does."""

    PHRASES: ClassVar[type[Phrases]] = Phrases
    SIGNATURE_FRAMES: ClassVar[tuple[Box, ...]] = (Box(56, 709, 299, 781), Box(311, 709, 554, 781))

    def __init__(self, viewer: Viewer, carried: Carried, first: int = 1, stamp: str = "") -> None:
        super().__init__(viewer, first)
        self.carried = carried
        self.say = self.PHRASES(carried.index.language)
        self._stamp = stamp
        self._page_count = len(viewer)
        self._frames_ran_on = False
        """Whether the frames of the signatures stand on a later page than the first."""

    @property
    def _date(self) -> str:
        form = "%d.%m.%Y" if self.say.language == "ru" else "%Y-%m-%d"
        return literal(self.carried.issue.date.astimezone(UTC).strftime(f"{form} %H:%M UTC"))

    @property
    def _program(self) -> str:
        return literal(f"Keelmark {self.carried.issue.version}")

    @property
    def _frame_labels(self) -> str:
        return self.say("signature.Author") + self.say("signature.Register")

    def body(self, page: Page, rows: list[Row]) -> list[Row]:
        if (round(page.width), round(page.height)) != _SHEET:
            raise Mismatch(f"page {page.number} is not of the size that Keelmark gives it")
        top, bottom = _BODY_OF_COVER if page.number == 1 else _BODY
        return [row for row in rows if top <= row.baseline <= bottom]

    def check_margins(self, page: Page, rows: list[Row]) -> None:
        for row in rows:
            refuse_unseen(row)
        self._check_head(page, [row for row in rows if row.baseline < page.height / 2])
        self._check_foot(page, [row for row in rows if row.baseline >= page.height / 2])

    def _check_head(self, page: Page, rows: Sequence[Row]) -> None:
        """The running heads only repeat the title and the chapter. The cover has none."""
        lines = [line for row in rows for line in row.lines]
        large = "".join(line.text for line in lines if line.size > _MARGIN_TYPE or page.number == 1)
        if not re.fullmatch(self._stamp, large):
            wanted = "say that the document is a draft" if self._stamp else f"not show '{large[:70]}'"
            raise Mismatch(f"page {page.number} should {wanted} above its text")

    def foot(self, page: int) -> str:
        say = self.say
        # Only a booklet has a number of its own.
        number = ".{1,60}·" if self.carried.index.kind == "booklet" else ""
        return f"{number}{self._program}·{self._date}{say('page')}{page}{say('page-of')}{self._page_count}"

    def _check_foot(self, page: Page, rows: Sequence[Row]) -> None:
        pattern = self.foot(page.number)
        if page.number == 1 and not self._frames_ran_on:
            pattern = self._frame_labels + pattern
            self._allow_signature_frames(1)
        text = "".join(row.text for row in rows)
        if not re.fullmatch(pattern, text) or any(row.size > _MARGIN_TYPE for row in rows):
            raise Mismatch(f"page {page.number} should show at its foot only the date of issue and its number")

    def _allow_signature_frames(self, page: int) -> None:
        drop = 0 if page == 1 else _FRAMES_DROP
        for left, top, right, bottom in self.SIGNATURE_FRAMES:
            self.allow(page, Box(left, top + drop, left + _FRAME_LINE, bottom + drop))
            self.allow(page, Box(right - _FRAME_LINE, top + drop, right, bottom + drop))

    def read_cover_head(self, about: str, title: str, subject: str) -> None:
        """`about` and `title` are patterns, and `subject` is the plain name of what the document is about."""
        self.take("the name of the program", "KEELMARK" + about)
        self.take("the kind of document", title, _TITLE)
        self.take(f"the name '{subject}'", literal(subject), _SUBJECT)
        if self.peek().size > _SUBJECT.least:
            self.refuse(f"the name '{subject}' alone")

    def read_rules(self, editions: Sequence[Edition]) -> None:
        say = self.say
        self.take("the list of rules", say("rules"))
        packs_by_notice: dict[str, list[str]] = {}
        for edition in editions:
            title = say.text(edition.heading["title"])
            status = self.status(edition)
            self.take(f"{edition} with its hash", rf"{literal(str(edition))}{title}\({status}\)SHA-256{edition.sha256}")
            packs = packs_by_notice.setdefault(say.notice(edition.heading.get("notice")), [])
            if edition.pack not in packs:
                packs.append(edition.pack)
        for notice, packs in packs_by_notice.items():
            self.take("the notice on the rules", literal(", ".join(packs) + ":") + notice)

    def read_author(self) -> None:
        say = self.say
        issue = self.carried.issue
        self_signed = rf"\({say('self-signed')}\)" if issue.self_signed else ""
        self.take(f"the author {issue.signer}", say("issued-by") + literal(issue.signer) + self_signed)

    def read_issue(self) -> None:
        say = self.say
        issue = self.carried.issue
        self.take("the record of issue", say("issue"))
        self.read_author()
        self.take("the date of issue", f"{say('issued')}{self._date},{self._program}")
        self.take("the hash of the attached result", literal(f"{RESULT} SHA-256 {issue.hashes[RESULT]}"))
        ship_files = [name for name in sorted(issue.hashes) if name.lower().endswith((".yaml", ".yml"))]
        for name in ship_files:
            if self.comes(say("verify")):  # The cover need not list them all.
                break
            self.take(f"the hash of {name}", literal(f"{name} SHA-256 {issue.hashes[name]}"))
        self.take("how to verify the document", say("verify"))
        # Release 0.1.0 drew the frames of the signatures on the last page of a cover that took more than one.
        if self.comes(self._frame_labels) and self.peek().page > 1:
            page = self.peek().page
            self.take("the frames of the signatures", self._frame_labels)
            self._allow_signature_frames(page)
            self._frames_ran_on = True

    def read_contents(self, titles: Sequence[str]) -> None:
        """Each entry must have one of these titles. Their order and their pages are not checked."""
        self.take("the contents", self.say("contents"), HEADING)
        entry = rf"[\d.]+{either(titles)}"
        while self.peek().size < HEADING.least:
            row = self.row("the contents")
            # The number of the page stands at the right margin, beside a title that may take several lines.
            title_lines = [line for line in row.lines if not (line.text.isdigit() and line.box.right > _RIGHT_MARGIN)]
            if not re.fullmatch(entry, "".join(line.text for line in title_lines)):
                self.refuse("the title of a chapter", row)

    def read_heading(self, title: str, what: str) -> None:
        self.take(what, rf"\d+{title}", HEADING)

    def contenders(self, findings: Sequence[Finding]) -> Sequence[Finding]:
        """Those among which the governing one is chosen."""
        return findings

    def audited_subject(self, subject: str) -> str:
        """The pattern of a subject in a row of an audit."""
        return literal(subject)

    def audited_clause(self, clause: str) -> str:
        return literal(clause)

    def rules_title(self, pack: str) -> str:
        """The pattern of what heads a pack's rows. The methods that follow give patterns too."""
        return literal(pack)

    def citation(self, finding: Finding) -> str:
        return literal(finding.pack) + self.say.clause(finding.clause)

    def subject(self, finding: Finding) -> str:
        return literal(finding.subject)

    def undetermined(self, finding: Finding) -> str:
        """What names a finding in the list of those that are undetermined."""
        return literal(f"[{finding.id}]")

    def status(self, edition: Edition) -> str:
        return self.say(f"status.{edition.status}")

    def particular(self, name: str) -> str:
        """The pattern of a text among the ship's particulars."""
        return self.say.value(name)

    def table(self, what: str) -> TableReader:
        return TableReader(self, what)

    def rows_to_next_caption(self, what: str) -> Iterator[Row]:
        """The rows of a table whose length is not known."""
        table = self.table(what)
        while self.peek().size < CAPTION.least:
            yield table.next_row()
