"""The steps behind a finding as lines in the reader's language: in order, each once, and like ones together."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from checker.base.words import Words
from checker.documents.common.grouping import grouped
from checker.documents.common.ruled_rows import SmallTable
from checker.documents.common.wording import Wording
from checker.engine.notation.labels import clause_words
from checker.engine.printed import Marks, Printed, one_line, phrase, plain, series, sign
from checker.engine.working import NOTHING, Breakdown, Note, Step

_GIVEN = ("stated", "derived", "default", "supposed", "missing")
_RUN = 3
"""Fewer like steps than this keep a line each."""
_NAMED = 12
_DEEP = 3
"""A subject of this many entries, one within another, is too long to repeat on every line."""
_AS_ABOVE = Words("as above", "там же")
_MOST_ROWS = 20
"""A longer table goes on in another, so that it can break across pages."""
_SEMICOLON = plain("; ")
_CELLS = Words("{read}: {cells}")


class Line(NamedTuple):
    step: Step
    """Where it stands for the like steps of several entries, the last of them."""
    title: str
    reference: str = ""
    """The formula's number in brackets, or else the clause."""
    terms: tuple[Marks, ...] = ()
    """Those that it has of its symbol, its formula and its figures."""
    value: str = ""
    by_entry: str = ""
    """In place of `value`: each value, with the entries of a list that have it."""
    how: str = ""
    """The origin, the method and the places read."""
    remarks: Marks = ()
    table: SmallTable | None = None
    notes: tuple[Note, ...] = ()

    @property
    def given(self) -> bool:
        """Whether it is a fact, which no formula of the rules gives."""
        return self.step.origin in _GIVEN and not (self.step.origin == "supposed" and not self.step.value)

    @property
    def is_requirement(self) -> bool:
        return self.step.origin == "criterion"

    @property
    def equation(self) -> str:
        """In one line of plain text."""
        left = " = ".join(map(one_line, self.terms))
        return (": " if self.is_requirement else " = ").join(filter(None, [left, self.value]))


class Working:
    """Remembers what it has given out, so that a step which reads the same for several findings is printed once.

    If `compact`, a step that is taken for each of several entries of a list is one line with all their values.
    """

    def __init__(self, wording: Wording, after: Working | None = None, compact: bool = False) -> None:
        self.wording = wording
        self.compact = compact
        self.seen: set[Step] = set(after.seen) if after else set()
        self.printed: set[int] = set(after.printed) if after else set()
        self._lines: dict[tuple[Step, object], Line] = {}
        """By the step, and by what goes without saying."""

    def forget(self) -> None:
        """Give out every step again, as for a finding that is read by itself."""
        self.seen.clear()
        self.printed.clear()

    def lines(self, root: Step) -> list[Line]:
        """Of one finding. Its own subject and what-if go without saying."""
        self.seen.discard(root)
        return self.lines_of(list(root.in_order(self.seen)), root)

    def lines_of(self, steps: Sequence[Step], root: Step | None = None) -> list[Line]:
        self.seen.update(steps)
        new = []
        for step in steps:
            if step.likeness not in self.printed or step.origin == "criterion":
                self.printed.add(step.likeness)
                new.append(step)
        of_entries = [step for step in new if self.compact and self._subject(step, root) and not step.breakdowns]
        runs = grouped(of_entries, lambda step: (step.name, step.pack, step.origin, step.case, _holder(step)))
        run_of = {step: run for run in runs.values() if len(run) >= _RUN for step in run}
        lines = []
        repeating = _repeating_a_subject([step for step in new if step not in run_of])
        for step in new:
            run = run_of.get(step)
            if run is None:
                line = self._line(step, root)
                if step in repeating and self._subject(step, root):
                    line = line._replace(title=self._title(step, self.wording.say(_AS_ABOVE), root))
                lines += self._with_tables(line, step.breakdowns)
            elif step is run[-1]:  # A run stands where its last step did, so that it follows all that it uses.
                lines += self._gathered(run, root)
        return lines

    def _marks(self, printed: Printed) -> Marks:
        return printed.say(self.wording.language)

    def _subject(self, step: Step, root: Step | None) -> str:
        """The condition and the entry that a step belongs to, where they are not the finding's own."""
        condition = step.condition if root and step.condition != root.condition else ""
        is_own = root is not None and f"{root.subject} / ".startswith(f"{step.subject} / ")
        entry = "" if is_own else self.wording.subject(step.subject, step.pack)
        return " / ".join(filter(None, [condition, entry]))

    def _title(self, step: Step, subject: str, root: Step | None) -> str:
        if step.origin == "criterion":
            return self.wording("requirement")
        case = "" if root and step.case == root.case else self.wording.say(step.case)
        about = ", ".join(filter(None, [subject, case]))
        title = self.wording.say(step.title)
        return f"{title} ({about})" if about else title

    def _how(self, steps: Sequence[Step]) -> str:
        wording = self.wording
        step = steps[-1]
        method = step.how if all(other.how == step.how for other in steps) else None
        parts = []
        is_fact = step.origin in _GIVEN and bool(step.origin != "supposed" or step.value)
        if is_fact and not (method and step.origin == "derived"):
            parts.append(wording(f"origin.{step.origin}"))
        if method:
            parts.append(wording.say(method).strip())
        if any(_is_own_certainty(note, step) for note in step.notes):
            parts.append(wording(f"certainty.{step.certainty}"))
        parts.append(wording.places([place for each in steps for place in each.places]))
        return "; ".join(filter(None, parts))

    def _line(self, step: Step, root: Step | None) -> Line:
        key = (step, root and (root.condition, root.subject, root.case))
        if key not in self._lines:
            self._lines[key] = self._new_line(step, root)
        return self._lines[key]

    def _new_line(self, step: Step, root: Step | None) -> Line:
        reference = f"({step.formula_number})" if step.formula_number else ""
        terms = (step.symbol, step.formula, step.substituted)
        return Line(
            step=step,
            title=self._title(step, self._subject(step, root), root),
            reference=reference or clause_words(step.clause).say(self.wording.language),
            terms=tuple(self._marks(term) for term in terms if term),
            value=step.value.say(self.wording.language),
            how=self._how([step]),
            remarks=self._marks(_remarks(step)),
            notes=_notes(step),
        )

    def _name(self, printed: Printed) -> Marks:
        """What heads a row of a small table, which may be a case of damage."""
        marks = self._marks(printed)
        name = one_line(marks)
        figured = self.wording.figured(name)
        return marks if figured == name else self._marks(plain(figured))

    def _with_tables(self, line: Line, breakdowns: Iterable[Breakdown]) -> list[Line]:
        """The line with its first table, and a line without a title for each further one."""
        tables = []
        for heads, rows, total in breakdowns:
            for start in range(0, len(rows), _MOST_ROWS):
                part = [
                    [self._name(name), *map(self._marks, cells)] for name, *cells in rows[start : start + _MOST_ROWS]
                ]
                last_row = total if start + _MOST_ROWS >= len(rows) else ()
                tables.append(SmallTable(list(map(self._marks, heads)), part, list(map(self._marks, last_row))))
        if not tables:
            return [line]
        return [line._replace(table=tables[0]), *(Line(line.step, "", table=table) for table in tables[1:])]

    def _gathered(self, run: Sequence[Step], root: Step | None) -> list[Line]:
        """For a step that was taken for several entries. Those that read alike share a row."""
        last = run[-1]
        formula = last.formula if all(step.formula == last.formula for step in run) else NOTHING
        remarks = _remarks(last) if all(_remarks(step) == _remarks(last) for step in run) else NOTHING

        def working(step: Step) -> Printed:
            figures = series([NOTHING if formula else step.formula, step.substituted], sign("="))
            sentence = plain(step.title) if step.title != last.title or not step.value else NOTHING
            return series([sentence, figures, NOTHING if remarks else _remarks(step)], _SEMICOLON)

        alike = grouped(run, lambda step: (working(step), step.value))
        names = {key: [self._subject(step, root) for step in steps] for key, steps in alike.items()}
        line = self._line(last, root)._replace(
            title=self._title(last, "", root),
            terms=tuple(self._marks(term) for term in (last.symbol, formula) if term),
            value="",
            how=self._how(run),
            remarks=self._marks(remarks),
            notes=tuple(dict.fromkeys(note for step in run for note in _notes(step))),
        )
        if len({step.clause for step in run}) > 1:
            clauses = [clause_words(step.clause).say(self.wording.language) for step in run if step.clause]
            line = line._replace(reference=self.wording.some(clauses, _RUN))
        if len(alike) == 1 and not last.value:
            return [line._replace(by_entry=self.wording.some(next(iter(names.values())), _NAMED, ", "))]
        if not any(worked for worked, _ in alike):
            values = [
                f"{value.say(self.wording.language)} ({self.wording.some(subjects, _NAMED, ', ')})"
                for (_, value), subjects in names.items()
            ]
            return [line._replace(by_entry="; ".join(values))]
        rows = tuple(
            (plain(self.wording.some(subjects, _NAMED, ", ")), worked, plain(value))
            for (worked, value), subjects in names.items()
        )
        return self._with_tables(line, [Breakdown((NOTHING, NOTHING, last.symbol), rows)])


def _repeating_a_subject(steps: Sequence[Step]) -> set[Step]:
    """Those whose long subject is that of the last line with one, whether or not the given lines are set apart."""
    repeating = set()
    last = None
    last_of_kind: dict[bool, tuple[str, str]] = {}
    for step in steps:
        if not step.subject:
            continue
        subject = (step.condition, step.subject)
        is_given = step.origin in _GIVEN
        if len(step.subject.split(" / ")) >= _DEEP and subject == last == last_of_kind.get(is_given):
            repeating.add(step)
        last = last_of_kind[is_given] = subject
    return repeating


def _holder(step: Step) -> str:
    """The entry within which the step's own entry lies. Only entries of one list are gathered."""
    return step.subject.rpartition(" / ")[0]


def _is_own_certainty(note: Note, step: Step) -> bool:
    return note.kind == "certainty" and note.text.en.startswith(f"{step.title.en}: ") and step.certainty != "read"


def _notes(step: Step) -> tuple[Note, ...]:
    """Defaults are listed by themselves, and the step's own certainty is said with its source."""
    return tuple(note for note in step.notes if note.kind != "default" and not _is_own_certainty(note, step))


def _remarks(step: Step) -> Printed:
    remarks = series(step.remarks, _SEMICOLON)
    if not step.cells:
        return remarks
    return phrase(_CELLS, read=remarks, cells=series(map(plain, step.cells), _SEMICOLON))
