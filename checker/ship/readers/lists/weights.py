"""A load sheet's items. Its totals, and the rows that the ship file counts elsewhere, are held against them."""

from __future__ import annotations

import re
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from checker.base.errors import InputError, Place, Problems, place_words
from checker.base.words import Words
from checker.ship.readers.lists import totals
from checker.ship.readers.lists.columns import WEIGHTS
from checker.ship.readers.lists.extents import read_with_extents
from checker.ship.readers.lists.lightship import lightship_lines
from checker.ship.readers.lists.list_spec import ListSpec, names_under
from checker.ship.readers.lists.matching import Compartments, plain_code
from checker.ship.readers.lists.places import Printed
from checker.ship.readers.lists.rows import Origin, Row, Sheet, Value
from checker.ship.readers.lists.titles import refuse_other_measures
from checker.ship.readers.lists.totals import Line
from checker.ship.readers.tables.cache import TableCache

_MOMENTS = {"lcg": "moment_x", "tcg": "moment_y", "vcg": "moment_z"}
_ARM_TOLERANCE = 0.06
"""In metres: an arm may be printed to one decimal."""
_MOMENT_SHARE = 0.01
"""By so much a total's free-surface moment may exceed those of its rounded rows."""
_TO_STARBOARD = re.compile(r"(?i)trans\. arm")
"""As Maxsurf heads it, which measures to starboard without saying so."""

_OTHER_MOMENT = Words(
    "{place}: the moment of '{name}' gives an {axis} of {found} m, but its arm is {arm} m; the arm is used",
    "{place}: по моменту строки '{name}' {axis} = {found} м, а плечо равно {arm} м; принято плечо",
)
_TANK_AS_SOLID = Words(
    "{place}: '{name}' is a tank of the ship, but is counted as a solid weight with no free surface; "
    "fill it under the condition's 'tanks', which may name this same sheet",
    "{place}: '{name}' является цистерной судна, но учтена как твёрдый груз без свободной поверхности; "
    "задайте её заполнение в 'tanks' случая загрузки, где можно указать этот же лист",
)
_SECOND_ROW = Words(
    "'{name}' is filled once, but has a second row among the weights; the first is at {first}",
    "'{name}' заполняется один раз, а в нагрузке для неё есть вторая строка; первая: {first}",
)
_KEEP_ONE_ROW = Words(
    "rename the row that is another weight, or make one row of the two",
    "переименуйте строку, которая является другим грузом, или объедините две строки в одну",
)
_WHICH_SIDE = Words(
    "the heading '{heading}' is that of a program which measures to starboard, and the table declares no side",
    "заголовок '{heading}' характерен для программы с осью y на правый борт, а для таблицы борт не указан",
)
_SAY_THE_SIDE = Words(
    "write 'frame: {y_positive: starboard}', or 'port' if it is so",
    "напишите 'frame: {y_positive: starboard}' или 'port', если ось направлена на левый борт",
)
_NO_MASS = Words("the weight '{name}' has no mass", "у груза '{name}' нет массы")
_GIVE_MASS = Words(
    "give it, or 0; to leave the row out, write 'values: {{name: {{\"{name}\": skip}}}}'",
    "укажите массу или 0; чтобы пропустить строку, напишите 'values: {{name: {{\"{name}\": skip}}}}'",
)


class CountedElsewhere(NamedTuple):
    lightship: Line | None
    compartments: Compartments
    filled: Collection[str]
    """The tanks and holds that the condition lists."""
    filled_from: Mapping[Origin | None, str]
    """Those of them that a sheet fills, by their rows."""
    weighed_at: dict[str, Place]
    """The row that each has among the condition's weights. Every sheet adds its own."""


class LoadSheet(NamedTuple):
    items: list[Row]
    rows: list[Row]
    """Every one, whatever it proved to be."""
    printed: list[Printed]
    notes: list[Words]
    doubts: list[Words]
    """Why the items may not be her whole load."""


def read_weights(cache: TableCache, spec: ListSpec, elsewhere: CountedElsewhere, with_extents: bool) -> LoadSheet:
    sheet = read_with_extents(cache, spec, WEIGHTS, with_extents)
    problems = Problems()
    for keys in (("mass",), ("vcg", "moment_z")):
        with problems.noted():
            sheet.require(*keys)
    with problems.noted():
        _refuse_undeclared_side(sheet, spec)
    with problems.noted():
        refuse_other_measures(sheet, cache.datum)
    problems.raise_any()

    load = LoadSheet([], sheet.rows, [], sheet.notes, [])
    rows = _lines(sheet, spec, cache.datum.lpp, problems)
    problems.raise_any()
    lines = list(rows)
    load.notes.extend(totals.mark_totals(lines, elsewhere.lightship))
    _group_by_subtotals(lines)
    of_lightship = lightship_lines(lines, elsewhere.lightship, load.notes)
    for line, row in rows.items():
        if line.unsettled and not row.skipped and line not in of_lightship:
            load.doubts.append(line.unsettled)
        if line.is_total or row.skipped or line in of_lightship:
            continue
        compartment = elsewhere.filled_from.get(row.origin) or elsewhere.compartments.find(line.name)
        if compartment is not None and compartment in elsewhere.filled:
            load.printed.extend(_printed_of(compartment, row))
            if line.mass and elsewhere.weighed_at.setdefault(compartment, row.place) != row.place:
                cause = _SECOND_ROW.fill(name=compartment, first=place_words(elsewhere.weighed_at[compartment]))
                problems.add(InputError(cause, row.place, _KEEP_ONE_ROW))
            continue
        is_tank = compartment is not None and "kind" in elsewhere.compartments.entries[compartment]
        if is_tank and line.mass and "free_surface_moment" not in row.values:
            load.notes.append(_TANK_AS_SOLID.fill(place=place_words(row.place), name=line.name))
        if not line.mass and "vcg" not in row.values:
            if not row.number("free_surface_moment"):
                continue  # An empty line of a printed form.
            row.values["vcg"] = Value("0", row.place)  # It multiplies no mass.
        if line.group:
            row.values.setdefault("group", Value(line.group, row.place))
        load.items.append(row)
    problems.raise_any()
    load.printed.extend(_moment_of_no_row(sheet, rows))
    return load


def _printed_of(compartment: str, row: Row) -> list[Printed]:
    return [
        Printed(compartment, key, number, row.values[key].place, row.text("name") or row.label)
        for key in ("mass", "vcg", "free_surface_moment")
        if (number := row.number(key)) is not None
    ]


def _moment_of_no_row(sheet: Sheet, rows: Mapping[Line, Row]) -> list[Printed]:
    """The most by which the free-surface moment of a total, or of a row with no mass, goes beyond the items'."""
    items = {id(row): row for line, row in rows.items() if not line.is_total}
    of_items = sum(row.number("free_surface_moment") or 0.0 for row in items.values())
    found = []
    for row in sheet.rows:
        moment = row.number("free_surface_moment")
        if not moment or row.skipped or id(row) in items:
            continue
        name = row.text("name") or row.label
        excess = moment - of_items
        is_total = "mass" in row.values or totals.TOTAL.search(name)
        if not is_total and excess < -_MOMENT_SHARE * moment:
            excess = moment  # Less than the items have, it is not their sum but one more moment.
        if excess > _MOMENT_SHARE * moment:
            found.append(Printed("", "moment_of_no_row", excess, row.values["free_surface_moment"].place, name))
    return [max(found, key=lambda printed: printed.value)] if found else []


def _refuse_undeclared_side(sheet: Sheet, spec: ListSpec) -> None:
    found = sheet.found.get("tcg")
    if found is None or not _TO_STARBOARD.match(found.heading) or "y_positive" in spec.source.frame.model_fields_set:
        return
    if any(row.number("tcg") for row in sheet.rows):
        raise InputError(_WHICH_SIDE.fill(heading=found.heading), sheet.header.place(found.index), _SAY_THE_SIDE)


def _lines(sheet: Sheet, spec: ListSpec, lpp: float | None, problems: Problems) -> dict[Line, Row]:
    """The rows that have a mass. A row of words alone heads a group, as far as the next such row or total."""
    counted = {plain_code(name) for name in names_under(spec.typed, "count")}
    lines: dict[Line, Row] = {}
    heading: Row | None = None
    unused_heading: Row | None = None
    for row in sheet.rows:
        name = row.text("name") or (row.label if totals.TOTAL.search(row.label) else "")
        mass = row.number("mass")
        if mass is None:
            if row.skipped or totals.TOTAL.search(name):
                continue
            if row.alone:
                sheet.notes.extend([unused_heading.unread()] if unused_heading else [])
                heading = unused_heading = row
            elif "mass" in spec.each:
                lines[Line(name, row.place, 0.0, {}, is_item=True)] = row
            else:
                with problems.noted():
                    _pass_over_massless(row, sheet.notes)
            continue
        unused_heading = None
        with problems.noted():
            _arms_from_moments(row, mass, lpp, sheet.notes)
        arms = {axis: arm for axis in totals.AXES if (arm := row.number(axis)) is not None}
        group = row.text("group") or (heading.label if heading else "")
        line = Line(name, row.place, mass, arms, group, is_item=plain_code(name) in counted, is_skipped=row.skipped)
        lines[line] = row
        if line.worded:
            heading = None
        elif not row.skipped:
            with problems.noted():
                row.raise_errors()
    sheet.notes.extend([unused_heading.unread()] if unused_heading else [])
    return lines


def _pass_over_massless(row: Row, notes: list[Words]) -> None:
    """One with a whole centre is a weight that has lost its mass. Another is such as "VCG fluid" under the total."""
    row.raise_errors()
    if "lcg" in row.values and "vcg" in row.values:
        name = row.text("name") or row.label
        raise InputError(_NO_MASS.fill(name=name), row.place, _GIVE_MASS.fill(name=name))
    notes.append(row.unread())


def _arms_from_moments(row: Row, mass: float, lpp: float | None, notes: list[Words]) -> None:
    for axis, key in _MOMENTS.items():
        moment = row.values.pop(key, None)
        if moment is None or moment.number is None or moment.frame is None or abs(mass) < 1e-9:
            continue
        lever = moment.number / mass
        try:
            in_our_frame = {"tcg": moment.frame.y, "vcg": moment.frame.z}
            found = in_our_frame[axis](lever) if axis in in_our_frame else moment.frame.x(lever, lpp)
        except InputError as error:
            raise error.at(moment.place) from None
        arm = row.number(axis)
        if arm is None:
            row.values[axis] = Value(f"{found:.15g} m", moment.place, found)
        elif abs(found - arm) > _ARM_TOLERANCE + (0.5 + 0.05 * abs(lever)) / abs(mass):  # Both may be rounded.
            notes.append(
                _OTHER_MOMENT.fill(place=place_words(moment.place), name=row.label, axis=axis, found=found, arm=arm)
            )


def _group_by_subtotals(lines: Sequence[Line]) -> None:
    """An item under no heading is in the group that its smallest subtotal names, as "Total fuel" does."""
    count = sum(not line.is_total for line in lines)
    for total in sorted((line for line in lines if line.parts), key=lambda line: len(line.parts)):
        name = totals.TOTAL.sub("", total.name).strip(" :,-")
        if len(total.parts) < count and (name != total.name or not total.worded):
            for part in total.parts:
                part.group = part.group or name
