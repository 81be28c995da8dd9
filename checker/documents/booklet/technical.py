"""A booklet's tables of the hull and of the limits."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from checker.base.words import Words
from checker.documents.booklet.blocks import Block, Column, Figure, Listing, Text, number_tables
from checker.documents.booklet.conditions import draught_note, keel_allowance, known_number
from checker.documents.charts.ship_drawings import hull_diagrams
from checker.documents.common.wording import Wording
from checker.documents.limit_reports import series_of
from checker.engine.exhibits import Diagram, Layer
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.material import WEATHER, Booklet
from checker.jobs.booklet.sheets import HYDROSTATICS
from checker.jobs.permissible.kg_rows import Limit
from checker.jobs.permissible.trim_bands import Band

_EVERY = 5
"""The table of draughts has every fifth row of the hydrostatics."""
_UNITS = {"displacement": "t", "mct": "t m/cm", "windage_area": "m2", "deck_edge_angle": "deg"}
"""Any other column is in metres."""
_DRAUGHT = Column("d", "m", 3)
_DISPLACEMENT = Column("Δ", "t", 1)
_ROUND_DISPLACEMENT = Column("Δ", "t", 0)
_DRAWING_HEIGHT = 215
_LIMIT_DIAGRAM_HEIGHT = 270


def _caption_for_trim(key: str, trim: float, booklet: Booklet, wording: Wording) -> str:
    half = booklet.sheets.trim_step / 2
    return wording("for-trim", title=wording.words(key), trim=trim, low=trim - half, high=trim + half)


def _caption_for_band(title: Words, band: Band, wording: Wording) -> str:
    return wording("for-trim", title=title, trim=band.middle, low=band.low, high=band.high)


def hydrostatics(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    keel = keel_allowance(booklet)
    columns = [_DRAUGHT]
    columns += [
        Column(wording(f"sign.{key}"), _UNITS.get(key, "m"), decimals) for key, decimals in HYDROSTATICS.items()
    ]
    yield draught_note(booklet, wording)
    for trim, table in booklet.sheets.hydrostatics.items():
        rows = [(draught + keel, *others) for draught, *others in table]
        caption = _caption_for_trim("hydrostatics", trim, booklet, wording)
        # The text cites the table for an even keel.
        yield from number_tables(wording, caption, columns, rows, "hydrostatics" if trim == 0 else "")


def cross_curves(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    yield Text(wording.words("kn-about" if "geometry" in booklet.ship.hull else "kn-about-tables"))
    for diagram in hull_diagrams(booklet.ship, wording):
        yield Figure(diagram, height=_DRAWING_HEIGHT)
    columns = [_ROUND_DISPLACEMENT]
    columns += [Column(wording.quantity(heel, "deg"), "", 3) for heel in booklet.sheets.steps.booklet_heels]
    for trim, rows in booklet.sheets.cross_curves.items():
        yield from number_tables(
            wording, _caption_for_trim("cross-curves", trim, booklet, wording), columns, rows, "cross-curves"
        )


def flooding(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    keel = keel_allowance(booklet)
    rows = [(row.displacement, row.draught + keel, row.flooding_angle) for row in booklet.angles]
    yield from number_tables(
        wording, wording("symbol.flooding"), [_ROUND_DISPLACEMENT, _DRAUGHT, Column("θf", "deg", 1)], rows
    )


def weather(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    columns = [_ROUND_DISPLACEMENT]
    columns += [Column(wording(f"weather.{key}"), _UNITS.get(key, "m"), decimals) for key, decimals in WEATHER.items()]
    rows = [[row.displacement, *(getattr(row, key) for key in WEATHER)] for row in booklet.angles]
    yield from number_tables(wording, wording("weather-data"), columns, rows, "weather")


def draughts(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The draughts fore and aft by displacement and moment, as a diagram with a line for each trim, and as a table."""
    keel = keel_allowance(booklet)
    rows = []
    layers = []
    for trim, table in booklet.sheets.hydrostatics.items():
        line = []
        for row in (*table[:-1:_EVERY], *table[-1:]):
            if row.lcb is not None:
                middle = row.draught + keel
                rows.append((trim, row.displacement, row.displacement * row.lcb, middle + trim / 2, middle - trim / 2))
                line.append((row.displacement, row.lcb))
        if line:
            layers.append(Layer("line", wording.words("trim-of", trim=trim), (tuple(line),)))
    if layers:
        yield Figure(
            Diagram(
                "draughts",
                wording.words("draught-diagram"),
                Words("Δ"),
                "t",
                wording.words("sign.lcg"),
                "m",
                tuple(layers),
            )
        )
    columns = [
        Column(wording("fact.trim"), "m", 2),
        _DISPLACEMENT,
        Column(wording("moment-x"), "t m", 0),
        Column(wording("fact.draught_fore"), "m", 3),
        Column(wording("fact.draught_aft"), "m", 3),
    ]
    yield from number_tables(wording, wording("draught-table"), columns, rows)


def marks(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """How far forward of its perpendicular each draught mark lies, as a share of the length."""
    fore = known_number(booklet.run.value("fore_mark"))
    aft = known_number(booklet.run.value("aft_mark"))
    lpp = booklet.sheets.lpp
    if fore is not None and aft is not None:
        yield Text(wording.words("marks", fore=round((fore - lpp) / lpp, 4), aft=round(aft / lpp, 4)))


def _limit_caption(limit: Limit, wording: Wording, key: str = "kg-max") -> str:
    caption = _caption_for_band(wording.words(key), limit.band, wording) if limit.band else wording(key)
    if limit.case_title:
        caption += f", {wording.say(limit.case_title)}"
    return caption


def limits(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    yield Text(wording.words("limits-about"))
    yield Text(wording.words("limits-reading"))
    if any(limit.case for limit in booklet.limits.rows):
        yield Text(wording.words("limits-cases"))
    for omission in booklet.omissions:
        if omission.condition is None:
            yield Text(wording.words("limits-lightship", what=omission.what), "strong")
        else:
            yield Text(wording.words("limits-leave-out", name=omission.condition, what=omission.what), "strong")
    for series in series_of(booklet.limits, wording):
        table = series.overall(keel_allowance(booklet))
        yield Listing(
            replace(table, caption=_limit_caption(series.rows[0], wording)),
            "limits",
            whole=True,
            repeats=True,
            dense=True,
        )


def limit_diagram(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """One for each case, for the band of trim that holds an even keel."""
    yield Text(wording.words("limit-diagram-about"))
    for series in series_of(booklet.limits, wording):
        first = series.rows[0]
        if first.band and first.band.low <= 0 <= first.band.high:
            detailed = [limit for limit in booklet.survey.even_keel() if limit.case == first.case]
            diagram = series.diagram(detailed)
            if diagram:
                yield Figure(diagram, _limit_caption(first, wording, "title"), _LIMIT_DIAGRAM_HEIGHT)


def permissible(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The greatest value of the input that the item varies: displacements down, KGs across, a table for each band."""
    moments = booklet.moments(item.varies or "")
    yield Text(wording.words("moments-reading"))
    for band, table in moments.tables.items():
        # A KG that permits nothing at any displacement is left out, unless it is the lowest.
        kept = [column for column in range(len(moments.kgs)) if column == 0 or any(row[column] for row in table)]
        columns = [_DISPLACEMENT, *(Column(wording.number(moments.kgs[column], 2), "", 0) for column in kept)]
        rows = []
        for displacement, row in zip(moments.displacements, table, strict=True):
            rows.append([displacement, *(row[column] for column in kept)])
        for listing in number_tables(
            wording, _caption_for_band(item.title.words, band, wording), columns, rows, "permissible"
        ):
            yield replace(listing, whole=True)
