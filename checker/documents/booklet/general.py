"""The parts of a booklet that tell of the ship as a whole."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator

from checker.documents.booklet.blocks import Block, Figure, Listing, Pairs, Picture, Text
from checker.documents.booklet.symbols import notations
from checker.documents.common.grouping import by_pack, grouped
from checker.documents.common.number_format import figures_of
from checker.documents.common.standard_tables import findings_table, report_tables
from checker.documents.common.text_table import Cell, Row, Table
from checker.documents.common.wording import Wording
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.material import Booklet
from checker.resources import TEMPLATES
from checker.ship.readers.hulls.outfit import read_openings

_SIGN_OFF_LINES = 14


def sign_off(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    heads = [wording(f"sign-off.{key}") for key in ("name", "rank", "date", "signature")]
    room_to_write = Cell("\u00a0", note="\u00a0")
    rows = [[room_to_write] * len(heads)] * _SIGN_OFF_LINES
    yield Listing(Table(heads, rows, caption=wording.say(item.title.words)), whole=True)


def rules(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    rows: list[Row] = []
    for edition in booklet.result.editions:
        source = Cell(wording.say(edition.source), note=wording.say(edition.notice))
        rows.append([Cell(wording.say(edition.title), note=str(edition)), source, wording(f"status.{edition.status}")])
    yield Listing(Table(wording.phrase_list("rules", "source", "status"), rows, caption=wording("rules")))


def criteria(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """Those that apply in any condition, with their limits; then which of them set the permissible KG, how often."""
    judged = [
        finding for finding in booklet.result.findings if finding.condition and finding.outcome != "not-applicable"
    ]
    rows: list[Row] = []
    for pack, of_pack in by_pack(judged).items():
        rows.append([wording.rules_title(pack)])
        for findings in grouped(of_pack, lambda finding: finding.id).values():
            first = findings[0]
            figures = figures_of(first, wording)
            limits = {figures_of(finding, wording).required for finding in findings}
            limit = wording("by-condition") if len(limits) > 1 else figures.required
            rows.append([wording.clause(first.clause), wording.say(first.title), limit, figures.unit])
    heads = wording.phrase_list("clause", "criterion", "required", "unit")
    yield Listing(Table(heads, rows, numeric=(2,), caption=wording("criteria-used")))
    governing = Counter(limit.governing.title for limit in booklet.own_limits.values() if limit and limit.governing)
    for title, count in governing.most_common():
        yield Text(wording.words("governs", title=title, n=str(count), total=str(len(booklet.own_limits))))


def symbols(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    rows: list[Row] = []
    for quantity, notation in notations().items():
        rows.append([wording(f"symbol.{quantity}"), notation.rs, notation.imo, wording.unit(notation.unit)])
    heads = wording.phrase_list("quantity", "symbol.rs", "symbol.imo", "unit")
    yield Listing(Table(heads, rows, caption=wording("symbols")))
    yield Picture((TEMPLATES / "symbols.svg").read_bytes(), "image/svg+xml", wording("symbols-sketch"))


def conventions(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    sheets = booklet.sheets
    yield Text(wording.words("axes"))
    half = sheets.trim_step / 2
    yield Text(wording.words("trim-range", low=min(sheets.trims) - half, high=max(sheets.trims) + half, half=half))
    yield Text(wording.words("by-geometry" if "geometry" in booklet.ship.hull else "by-tables"))


def load_line(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    deepest = booklet.sheets.deepest
    lightship = booklet.ship.lightship
    pairs = []
    if deepest:
        pairs.append((wording("at-load-line"), wording.quantity(deepest, "t", 1)))
    if deepest and lightship:
        pairs.append((wording("deadweight"), wording.quantity(deepest - lightship.mass, "t", 1)))
    if lightship:
        pairs.append((wording("lightship"), wording.quantity(lightship.mass, "t", 1)))
        pairs.append((wording("lightship-kg"), wording.quantity(lightship.vcg, "m", 3)))
        if lightship.lcg is not None:
            pairs.append((wording("lightship-lcg"), wording.quantity(lightship.lcg, "m", 3)))
    yield Pairs(pairs)


def openings(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    listed = read_openings(booklet.ship.data, None)
    if listed is None:
        return
    if not listed:
        yield Text(wording.words("no-openings"))
        return
    rows: list[Row] = []
    for opening in listed:
        position = [wording.number(coordinate, 2) for coordinate in opening.at]
        rows.append([opening.name, wording(f"closure.{opening.kind}"), *position])
    heads = [wording("opening"), wording("closure"), *(wording.heading(axis, "m") for axis in "xyz")]
    yield Listing(Table(heads, rows, numeric=(2, 3, 4), caption=wording("openings")), "openings")


def results(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The findings of the criteria that the item names, in every condition."""
    findings = booklet.findings(item)
    yield Listing(
        findings_table(findings, wording, lambda finding: finding.subject, caption=wording.say(item.title.words))
    )


def reports(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The packs' own tables for the ship as a whole, such as her inclining test, but for those that an item names."""
    placed = {name for content in booklet.run.program.contents.values() for name in content.item.exhibits}
    for report in booklet.result.reports:
        if report.subject == booklet.ship.name and report.id not in placed:
            yield from map(Listing, report_tables(report, wording))


def exhibits(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The reports and diagrams of the ship as a whole that the item names, such as her load lines."""
    for report in booklet.result.reports:
        if report.subject == booklet.ship.name and report.id in item.exhibits:
            yield from map(Listing, report_tables(report, wording))
    for diagram in booklet.result.diagrams():
        if diagram.subject == booklet.ship.name and diagram.id in item.exhibits:
            yield Figure(diagram, wording.say(diagram.title))
