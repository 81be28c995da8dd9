"""The method by hand: its steps, its worked example and its blank forms."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.base.words import Words
from checker.documents.booklet.blocks import Block, Figure, Listing, Text, Title
from checker.documents.booklet.conditions import draught_note, keel_allowance, known_number
from checker.documents.charts.ship_drawings import lever_diagram
from checker.documents.common.text_table import Row, Table
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram, Layer
from checker.engine.pack_schema import ContentSpec
from checker.jobs.booklet.material import Booklet
from checker.jobs.booklet.worked_example import SHARE, Example, Line, printed_sines


class _Format(NamedTuple):
    unit: str
    decimals: int


_LENGTH = _Format("m", 3)
_STEPS = {
    "displacement": _Format("t", 1),
    "lcg": _LENGTH,
    "kg": _LENGTH,
    "correction": _LENGTH,
    "kg_corrected": _LENGTH,
    "draught": _LENGTH,
    "lcb": _LENGTH,
    "lcf": _LENGTH,
    "mct": _Format("t m/cm", 2),
    "km": _LENGTH,
    "gm": _LENGTH,
    "trim": _LENGTH,
    "draught_aft": _LENGTH,
    "draught_fore": _LENGTH,
    "permissible_kg": _LENGTH,
}
_WEIGHT_COLUMNS = {
    "mass": _Format("t", 1),
    "lcg": _Format("m", 2),
    "moment-x": _Format("t m", 1),
    "vcg": _Format("m", 2),
    "moment-z": _Format("t m", 1),
    "free-surface-moment": _Format("t m", 1),
}
_ARMS = ("lcg", "vcg")
_BLANK_LINES = 14
_BLANK = "\u00a0"
_EXAMPLE_CURVE_HEIGHT = 170
_BLANK_CURVE_HEIGHT = 260


def method(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    for key in ("weights", "floating", "limit", "curve"):
        yield Text(wording.words(f"method.{key}"))


def _weight_figures(line: Line) -> dict[str, float]:
    return {
        "mass": line.mass,
        "lcg": line.lcg,
        "moment-x": line.mass * line.lcg,
        "vcg": line.vcg,
        "moment-z": line.mass * line.vcg,
        "free-surface-moment": line.free_surface,
    }


def _weights_table(lines: Sequence[Line], blank_lines: int, caption: str, wording: Wording) -> Table:
    """With blank lines to fill in, its totals are blank too."""
    heads = [wording("item"), *(wording.heading(wording(key), column.unit) for key, column in _WEIGHT_COLUMNS.items())]
    weights = [_weight_figures(line) for line in lines]
    rows: list[Row] = []
    for line, figures in zip(lines, weights, strict=True):
        cells = [wording.number(figures[key], column.decimals) for key, column in _WEIGHT_COLUMNS.items()]
        rows.append([wording.say(line.name), *cells])
    rows += [[_BLANK] * len(heads)] * blank_lines
    totals = [wording("total")]
    for key, column in _WEIGHT_COLUMNS.items():
        if blank_lines or key in _ARMS:
            totals.append("")
        else:
            totals.append(wording.number(math.fsum(figures[key] for figures in weights), column.decimals))
    return Table(heads, [*rows, totals], numeric=range(1, len(heads)), caption=caption, total=True)


def _steps_table(values: Mapping[str, float | None], caption: str, wording: Wording) -> Table:
    """A step that is not in `values` is left blank, and one whose value is None is left out."""
    rows: list[Row] = []
    for key, step in _STEPS.items():
        if key in values and values[key] is None:
            continue
        value = wording.number(values[key], step.decimals) if key in values else ""
        rows.append([wording(f"step.{key}"), wording(f"how.{key}"), value, wording.unit(step.unit)])
    return Table(wording.phrase_list("quantity", "how", "value", "unit"), rows, numeric=(2,), caption=caption)


def _levers_table(heels: Sequence[float], example: Example | None, caption: str, wording: Wording) -> Table:
    """Without an example, only the sines are filled in."""
    sines = printed_sines(heels)
    levers: dict[str, Sequence[float | None]] = {"kn": [], "kg-sine": [], "gz": []}
    if example:
        levers["kn"] = example.kn
        levers["kg-sine"] = [example.kg_corrected * sine for sine in sines]
        levers["gz"] = example.gz
    rows: list[Row] = [["sin θ", *(wording.number(sine, 4) for sine in sines)]]
    for name, values in levers.items():
        cells = [wording.number(value, 3) for value in values] or [_BLANK] * len(heels)
        rows.append([wording.heading(wording(f"sign.{name}"), "m"), *cells])
    heads = [wording.heading("θ", "deg"), *(wording.number(heel) for heel in heels)]
    return Table(heads, rows, numeric=range(1, len(heads)), caption=caption)


def _graph(heels: Sequence[float], levers: Sequence[float | None], top: float, wording: Wording) -> Diagram:
    """Its axis of levers reaches at least to `top`. Without levers it is a blank grid."""
    layers = []
    if levers:
        points = [(heel, lever) for heel, lever in zip(heels, levers, strict=False) if lever is not None]
        layers.append(Layer("line", Words(""), (((0.0, 0.0), *points),)))
    spans = ((0.0, 0.0), (max(heels), top))
    return replace(lever_diagram(wording, layers), spans=spans)


def _step_values(worked: Example, keel: float) -> dict[str, float | None]:
    """The example's own figures, and those that it read from the hydrostatics. Draughts are from under the keel."""
    values: dict[str, float | None] = {}
    for key in _STEPS:
        value = getattr(worked, key, None)
        if key in worked.level and key != "displacement":
            value = worked.level[key]
        if key.startswith("draught") and value is not None:
            value += keel
        values[key] = value
    values["gm"] = worked.level["km"] - worked.kg_corrected
    return values


def example(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    worked = booklet.example
    if worked is None:
        return
    heels = booklet.sheets.steps.booklet_heels
    yield Text(wording.words("example", name=worked.source, share=100 * SHARE))
    yield Listing(_weights_table(worked.lines, 0, wording("example-weights"), wording))
    yield Listing(_steps_table(_step_values(worked, keel_allowance(booklet)), wording("example-steps"), wording))
    yield draught_note(booklet, wording)
    yield Text(wording.words("example-trim", trim=worked.table_trim))
    if worked.band is not None and worked.permissible_kg is not None:
        yield Text(wording.words("example-band", low=worked.band.low, high=worked.band.high))
        verdict = "example-passes" if worked.kg_corrected <= worked.permissible_kg else "example-fails"
        yield Text(wording.words(verdict, kg=worked.kg_corrected, limit=worked.permissible_kg), "strong")
    yield Listing(_levers_table(heels, worked, wording("example-levers"), wording))
    yield Figure(_graph(heels, worked.gz, 0.0, wording), wording("example-curve"), _EXAMPLE_CURVE_HEIGHT)


def blanks(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    lightship = booklet.ship.lightship
    heels = booklet.sheets.steps.booklet_heels
    lines = []
    if lightship and lightship.lcg is not None:
        lines.append(Line(lightship.name, lightship.mass, lightship.lcg, lightship.vcg, 0.0))
    yield Title(wording("blanks"))
    yield Listing(_weights_table(lines, _BLANK_LINES, wording("blank-weights"), wording), "weights-form", whole=True)
    yield Listing(_steps_table({}, wording("blank-steps"), wording), whole=True)
    yield Listing(_levers_table(heels, None, wording("blank-levers"), wording), "levers-form")
    typical_levers = []
    for condition in booklet.result.conditions:
        if condition.figures.gz:
            typical_levers += [lever for _, lever in condition.figures.gz.sampled(0.0, max(heels), 5.0)]
    yield Figure(
        _graph(heels, [], max(typical_levers, default=1.0), wording), wording("blank-curve"), _BLANK_CURVE_HEIGHT
    )


def moment_example(booklet: Booklet, item: ContentSpec, wording: Wording) -> Iterator[Block]:
    """Each typical condition's value of the varied input, against the printed table read as a master would."""
    varied = item.varies or ""
    moments = booklet.moments(varied)
    rows: list[Row] = []
    for scope, condition in zip(booklet.run.conditions, booklet.result.conditions, strict=True):
        displacement = condition.figures.values["displacement"]
        trim = condition.figures.values["trim"]
        kg = condition.figures.values["kg_corrected"]
        if not displacement or not kg:
            continue
        actual = known_number(booklet.run.value(varied, scope))
        if not actual:
            continue
        permitted = moments.read(displacement, trim or 0.0, kg)
        load = [wording.number(displacement, 1), wording.number(trim, 2), wording.number(kg, 3)]
        rows.append([condition.name, *load, wording.number(actual, 0), wording.number(permitted, 0)])
    heads = [
        wording("condition"),
        wording.heading("Δ", "t"),
        wording.heading(wording("step.trim"), "m"),
        wording.heading(wording("step.kg_corrected"), "m"),
        wording.heading(wording("actual"), "t m"),
        wording.heading(wording("from-table"), "t m"),
    ]
    if rows:
        yield Listing(Table(heads, rows, numeric=range(1, len(heads)), caption=wording("against-table")))
