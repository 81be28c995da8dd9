"""The ship file's `hull.geometry`, from a mesh or a file of sections."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from checker.base.errors import InputError
from checker.base.words import Words, joined
from checker.jobs.importing.datums import Datums
from checker.jobs.importing.gathering import suffix_of, unreadable
from checker.jobs.importing.records import Entry, Sheet, Value, likely
from checker.jobs.importing.ship_text import scalar
from checker.naval.mesh import Floats
from checker.ship.readers.hulls import stl_obj
from checker.ship.readers.hulls.ghs import is_ghs
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.section_files import lofted_file
from checker.ship.readers.hulls.shape_spec import Shape

_METRES = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}
_OVERALL = (0.95, 1.3)
"""Her length overall, as a share of Lpp."""
_USUAL_LENGTH = 60.0
"""In metres. Without her Lpp, the likely unit is that which brings her nearest to it."""
_LONGEST = 460.0
_NIL = 0.002
"""As a share of her length."""

_IS_HULL = Words(
    "Is this the hull? It is the longest of {count} shapes. Name another file if not.",
    "Это корпус судна? Из {count} тел это самое длинное. Если нет, укажите другой файл.",
)
_SETTLE = Words("Add that key below, and then agree here.", "Добавьте этот ключ ниже, затем подтвердите здесь.")
_NOT_THE_HULL = Words(
    "{file} is taken for the hull; if this is a tank, a hold or an appendage, name it as its 'geometry'",
    "за корпус принят {file}; если это цистерна, трюм или выступающая часть, укажите файл в её 'geometry'",
)
_TOO_SHORT = Words(
    "in no unit is it as long as the ship; if it is a tank or a hold, name it as its 'geometry'",
    "ни в каких единицах оно не равно судну по длине; если это цистерна или трюм, укажите файл в её 'geometry'",
)
_UNIT = Words(
    "The hull is {length} long in the file, which fits the Lpp of {lpp} m in this unit alone.",
    "Длина в файле {length}: с длиной между перпендикулярами {lpp} м она согласуется только в этой единице.",
)
_WHICH_UNIT = Words(
    "The hull is {length} long in the file. In what unit: m, mm, cm, ft or in?",
    "Длина корпуса в файле {length}. В каких единицах: m, mm, cm, ft или in?",
)
_AXES = Words(
    "The file's x runs from {x}, y from {y} and z from {z}. Which of its axes point forward, to port and up?",
    "В файле x от {x}, y от {y}, z от {z}. Какие его оси направлены в нос, на левый борт и вверх?",
)
_RANGE = Words("{least} to {most}", "{least} до {most}")
_PLACE = Words(
    "What shift, in metres forward, to port and up, brings the file's origin to the baseline at the aft "
    "perpendicular? As it stands it lies from x = {x} m, with its lowest point at z = {z} m.",
    "Какой сдвиг (в метрах в нос, на левый борт и вверх) приводит начало координат к основной плоскости на кормовом "
    "перпендикуляре? Без сдвига корпус лежит от x = {x} м, а его низшая точка на z = {z} м.",
)
_HALF = Words("The hull lies wholly to one side of y = 0.", "Корпус целиком лежит по одну сторону от y = 0.")
_BY_FORMAT = Words("Its format fixes the unit and the axes.", "Единицы и оси заданы форматом файла.")


def geometry(sheets: Sequence[Sheet], files: Mapping[str, bytes], datums: Datums) -> Entry | None:
    """Of several shapes, the longest is offered as the hull."""
    bounds = {}
    readings = {sheet: Reading() for sheet in sheets}
    for sheet in sheets:
        try:
            points = _corners(sheet, files[sheet.file], readings[sheet]).reshape(-1, 3)
        except InputError as error:
            sheet.unused = unreadable(error)
            continue
        # Stations that are only numbered give her no length yet.
        may_fit = not datums.lpp or readings[sheet].doubts or (len(points) and _units(points, datums.lpp))
        if len(points) and 0 < _length(points) < math.inf and may_fit:
            bounds[sheet] = points[[*points.argmin(axis=0), *points.argmax(axis=0)]]
        else:
            sheet.unused = _TOO_SHORT
    if not bounds:
        return None
    hull = max(bounds, key=lambda sheet: _length(bounds[sheet]))
    for other in bounds.keys() - {hull}:
        other.unused = _NOT_THE_HULL.fill(file=hull.where)
    entry: Entry = {"file": hull.file}
    if doubts := readings[hull].doubts:
        entry["file"] = hull.ask("hull", joined([*doubts, _SETTLE], ". "), scalar(hull.file))
    elif len(bounds) > 1:
        entry["file"] = hull.ask("hull", _IS_HULL.fill(count=len(bounds)), scalar(hull.file))
    if hull.name is not None:
        entry["sheet"] = hull.name
    suffix = suffix_of(hull.file)
    is_fixed = suffix == ".mgf" or is_ghs(suffix, files[hull.file])
    if is_fixed:
        entry["file"] = entry["file"] if hull.questions else hull.prove(hull.file, _BY_FORMAT)
    return entry | _placing(hull, bounds[hull], datums, is_fixed)


def _corners(sheet: Sheet, data: bytes, reading: Reading) -> Floats:
    suffix = suffix_of(sheet.file)
    data = stl_obj.unpacked(data, sheet.file)
    if suffix == ".obj":
        return stl_obj.read_obj(data, sheet.file)
    if suffix == ".stl":
        return stl_obj.read_stl(data, sheet.file)
    bodies = lofted_file(Shape(file=sheet.file, sheet=sheet.name), suffix, data, reading)
    return max((body.corners for body in bodies), key=lambda corners: _length(corners.reshape(-1, 3)))


def placed_triangles(shape: Shape, data: bytes) -> Floats:
    """(m, 3, 3): the file's surface in metres and the ship's axes, unrepaired, to show a hull that is refused."""
    suffix = suffix_of(shape.file)
    if suffix in (".obj", ".stl"):
        return shape.placed(_corners(Sheet(shape.file), data, Reading()))
    bodies = lofted_file(shape, suffix, stl_obj.unpacked(data, shape.file), Reading())
    return np.concatenate([body.corners for body in bodies])


def _length(points: Floats) -> float:
    return float((points.max(axis=0) - points.min(axis=0)).max())


def _units(points: Floats, lpp: float) -> list[str]:
    shortest, longest = _OVERALL
    return [unit for unit, metres in _METRES.items() if shortest < _length(points) * metres / lpp < longest]


def _unit(sheet: Sheet, points: Floats, lpp: float | None) -> Value:
    length = _length(points)
    if lpp and _units(points, lpp):
        return sheet.prove(_units(points, lpp)[0], _UNIT.fill(length=length, lpp=lpp))
    nearest = min(("mm", "cm"), key=lambda unit: abs(math.log(length * _METRES[unit] / _USUAL_LENGTH)))
    return sheet.ask("hull-unit", _WHICH_UNIT.fill(length=length), "m" if length < _LONGEST else nearest)


def _placing(sheet: Sheet, points: Floats, datums: Datums, is_fixed: bool) -> Entry:
    """A box around her shows neither her bow nor her perpendiculars, so both are asked.

    With `is_fixed`, the file's format gives the unit and the axes.
    """
    entry: Entry = {}
    least = points.min(axis=0).tolist()
    most = points.max(axis=0).tolist()
    nil = _NIL * _length(points)
    along, across, up = _axes(least, most, nil)
    if is_fixed:
        metres = 1.0
    else:
        entry["unit"] = _unit(sheet, points, datums.lpp)
        metres = _METRES[likely(entry["unit"])]
        ranges = {name: _RANGE.fill(least=least[axis], most=most[axis]) for axis, name in enumerate("xyz")}
        # A mirrored set of axes would turn her inside out, so an odd order takes a minus.
        sign = "" if (across - along) % 3 == 1 else "-"
        axes = f"[{'xyz'[along]}, {sign}{'xyz'[across]}, {'xyz'[up]}]"
        entry["axes"] = sheet.ask("axes", _AXES.fill(**ranges), axes)
    if min(abs(least[across]), abs(most[across])) < nil:
        entry["half"] = sheet.prove("yes", _HALF)
    aft = least[along] * metres
    fore = most[along] * metres
    # Her middle lies near midships, so it shows which of the three usual origins the file has.
    halves = round(1 - 2 * (aft + fore) / 2 / (datums.lpp or fore - aft))
    shift = f"[{halves * (datums.lpp or 0) / 2:g}, 0, 0]" if datums.lpp or not halves else ""
    text = _PLACE.fill(x=_RANGE.fill(least=aft, most=fore), z=least[up] * metres)
    entry["offset"] = sheet.ask("offset", text, shift)
    return entry


def _axes(least: Sequence[float], most: Sequence[float], nil: float) -> tuple[int, int, int]:
    """The likely axes of her length, her breadth and her height. She is symmetrical about the second."""
    along = max(range(3), key=lambda axis: most[axis] - least[axis])
    across, up = (axis for axis in range(3) if axis != along)
    if abs(least[up] + most[up]) < nil < abs(least[across] + most[across]):
        return along, up, across
    return along, across, up
