"""The typical conditions of a booklet: their summary, and a form for each."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from checker.documents.booklet.blocks import Block, Figure, Listing, Pairs, Text, Title
from checker.documents.booklet.pattern import pattern
from checker.documents.charts.arrangement import loading_diagram
from checker.documents.charts.ship_drawings import gz_diagram
from checker.documents.common.grouping import Digest
from checker.documents.common.number_format import fact_text
from checker.documents.common.standard_tables import (
    figure_pairs,
    findings_table,
    gz_tables,
    outcome_cell,
    report_tables,
    weights_table,
)
from checker.documents.common.text_table import Row, Table
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Working
from checker.documents.dossier.overview import Overview
from checker.engine.exhibits import Diagram, Layer, Point
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.material import Booklet
from checker.jobs.result import ConditionResult

_LAST_HEEL = 80.0
_SHARE_BELOW_ZERO = 0.25
"""How far the axis of levers goes below zero, against the greatest lever of any condition."""
_FACTS_ABOVE_LIMIT = (
    *("displacement", "draught_fore", "draught_aft", "draught", "trim"),
    *("lcg", "kg", "free_surface_correction", "kg_corrected"),
)
_FACTS_BELOW_LIMIT = ("gm", "flooding_angle")
_SKETCH_HEIGHT = 250
_CURVE_HEIGHT = 190
_OTHER_HEIGHT = 120


def known_number(value: object) -> float | None:
    """None for a value of the rules that is unknown, or is not a number."""
    return value if type(value) is float else None


def keel_allowance(booklet: Booklet) -> float:
    """What a booklet adds to a moulded draught, in metres: the keel's thickness, if it is given."""
    return known_number(booklet.run.value("keel_thickness")) or 0.0


def draught_note(booklet: Booklet, wording: Wording) -> Text:
    """Says from where the printed draughts are measured."""
    thickness = known_number(booklet.run.value("keel_thickness"))
    if thickness is None:
        return Text(wording.words("moulded"), "note")
    return Text(wording.words("from-keel", keel=thickness), "note")


def _printed_values(booklet: Booklet, condition: ConditionResult) -> dict[str, float | None]:
    """With draughts from the underside of the keel."""
    keel = keel_allowance(booklet)
    values = dict(condition.figures.values)
    for name, value in condition.figures.values.items():
        if "draught" in name and value is not None:
            values[name] = value + keel
    return values


def _permissible_kg(booklet: Booklet, condition: ConditionResult, wording: Wording) -> str:
    limit = booklet.own_limits[condition.name]
    if limit and limit.kg_corrected_max:
        return fact_text("kg", limit.kg_corrected_max, wording)
    return "—"


def summary(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    conditions = booklet.result.conditions
    overview = Overview(Digest(booklet.result), wording, lambda finding: "")
    short_names = [overview.short_names[condition.name] for condition in conditions]
    legend: list[Row] = []
    for short_name, condition in zip(short_names, conditions, strict=True):
        legend.append([short_name, condition.name, outcome_cell(condition.verdict, wording)])
    yield Listing(Table(["", wording("condition"), wording("verdict")], legend, caption=wording("typical")))

    columns = [_printed_values(booklet, condition) for condition in conditions]

    def fact_row(name: str) -> Row:
        return [wording(f"fact.{name}"), *(fact_text(name, values[name], wording) for values in columns)]

    limits = [wording("kg-max"), *(_permissible_kg(booklet, condition, wording) for condition in conditions)]
    rows = [*map(fact_row, _FACTS_ABOVE_LIMIT), limits, *map(fact_row, _FACTS_BELOW_LIMIT)]
    heads = [wording("quantity"), *short_names]
    yield from map(Listing, Table(heads, rows, numeric=range(1, len(heads)), caption=wording("summary")).split())
    yield draught_note(booklet, wording)
    yield from map(Listing, overview.matrix())


def fillings(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The mass in each tank in each condition. A star marks a free surface that is counted."""
    conditions = booklet.result.conditions
    rows: list[Row] = []
    for tank in booklet.compartments(holds=False):
        cells = []
        for condition in conditions:
            mass = booklet.ship.conditions[condition.name].loading.fillings[tank.name].mass
            cell = wording.number(mass, 1) if mass else "—"
            if condition.figures.tank_moments.get(tank.name):
                cell += "*"
            cells.append(cell)
        rows.append([tank.name, *cells])
    if not rows or not conditions:
        return
    heads = [wording("tank")]
    for number in range(1, len(conditions) + 1):
        heads.append(wording.heading(wording("short-condition", n=str(number)), "t"))
    yield Listing(Table(heads, rows, numeric=range(1, len(heads)), caption=wording("fillings")), wide=True)
    yield Text(wording.words("fillings-note"), "note")


def _floating_position(booklet: Booklet, condition: ConditionResult, wording: Wording) -> Pairs:
    values = _printed_values(booklet, condition)
    facts = booklet.ship.conditions[condition.name]
    lcb = known_number(facts.value("lcb"))
    lcf = known_number(facts.value("lcf"))
    lengths = {"symbol.lcb": lcb, "symbol.lcf": lcf}
    if values["draught_aft"] is not None and values["trim"] is not None:
        stations = {
            "at-lcf": lcf,
            "at-fore-mark": known_number(booklet.run.value("fore_mark")),
            "at-aft-mark": known_number(booklet.run.value("aft_mark")),
        }
        for key, x in stations.items():
            if x is not None:
                lengths[key] = known_number(values["draught_aft"] + values["trim"] * x / booklet.sheets.lpp)
    pairs = figure_pairs(replace(condition.figures, values=values), wording)
    pairs += [(wording(key), wording.quantity(length, "m", 3)) for key, length in lengths.items() if length is not None]
    moment_for_metre = known_number(facts.value("mct"))
    if moment_for_metre is not None:
        pairs.append((wording("symbol.mct"), wording.quantity(moment_for_metre / 100, "t m/cm", 1)))
    pairs.append((wording("kg-max"), _permissible_kg(booklet, condition, wording)))
    return Pairs(pairs)


def _to_common_scale(curve: Diagram, greatest_lever: float) -> Diagram:
    """On the axes that the curves of all conditions share, without the points that fall outside them."""
    lowest = -_SHARE_BELOW_ZERO * greatest_lever

    def is_inside(point: Point, layer: Layer) -> bool:
        heel, lever = point
        return 0.0 <= heel <= _LAST_HEEL and (lever >= lowest or layer.draw == "mark")

    layers = []
    for layer in curve.layers:
        shapes = []
        for shape in layer.shapes:
            points = tuple(point for point in shape if is_inside(point, layer))
            if points:
                shapes.append(points)
        if shapes:
            layers.append(replace(layer, shapes=tuple(shapes)))
    return replace(curve, layers=tuple(layers), spans=((0.0, lowest), (_LAST_HEEL, greatest_lever)))


def forms(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """The item's `findings` name the criteria whose diagrams each form has."""
    conditions = booklet.result.conditions
    curves = [gz_diagram(condition, wording) for condition in conditions]
    levers = []
    for drawn in filter(None, curves):
        levers += [lever for _, lever in drawn.layers[0].shapes[0]]
    greatest_lever = max(levers, default=1.0)
    for number, (condition, curve) in enumerate(zip(conditions, curves, strict=True), 1):
        short_name = wording("short-condition", n=str(number))
        yield Title(f"{short_name} {condition.name}: {wording.verdict(condition.verdict)}")
        sketch = loading_diagram(booklet.ship, condition, wording)
        if sketch:
            yield Figure(sketch, f"{wording.say(sketch.title)}, {short_name}", _SKETCH_HEIGHT)
        weights = weights_table(booklet.ship.conditions[condition.name], condition.figures, wording)
        if weights:
            yield Listing(replace(weights, caption=f"{wording('weights')}, {short_name}"))
        yield _floating_position(booklet, condition, wording)
        yield draught_note(booklet, wording)
        if curve:
            yield Figure(_to_common_scale(curve, greatest_lever), f"{wording('gz-curve')}, {short_name}", _CURVE_HEIGHT)
        for table in gz_tables(condition.figures, condition.interpolation, wording):
            yield Listing(replace(table, caption=f"{wording('levers')}, {short_name}"))
        for report in booklet.result.reports:
            if report.subject == condition.name:
                yield from map(Listing, report_tables(report, wording, short_name))
        for diagram in booklet.result.diagrams():
            if diagram.subject == condition.name and not diagram.on_ship:
                yield Figure(diagram, f"{wording.say(diagram.title)}, {short_name}", _OTHER_HEIGHT)
        yield from _criteria(condition, item, short_name, wording)


def _criteria(condition: ConditionResult, item: ContentSpec, short_name: str, wording: Wording) -> Iterator[Block]:
    judged = [finding for finding in condition.findings if finding.outcome != "not-applicable"]
    if judged:
        yield Listing(findings_table(judged, wording, caption=f"{wording('criteria-used')}, {short_name}"))
    for finding in judged:
        if finding.id in item.findings and finding.case is None and finding.evidence:
            diagram = finding.evidence.diagram()
            if diagram:
                yield Figure(diagram, f"{wording.say(diagram.title)}, {short_name}", _CURVE_HEIGHT)


def working(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """One finding of each criterion that the item names, step by step, as a pattern for a master's own sums."""
    steps = Working(wording, compact=True)
    with_figures = [finding for finding in booklet.result.findings if finding.actual is not None]
    for criterion in item.findings:
        first = next((finding for finding in with_figures if finding.id == criterion), None)
        if first is None or first.evidence is None:
            continue
        caption = f"{wording.say(first.title)} ({first.subject})"
        diagram = first.evidence.diagram()
        if diagram:
            yield Figure(diagram, caption, _CURVE_HEIGHT)
        yield pattern(first.evidence.working(), steps, caption, wording)
