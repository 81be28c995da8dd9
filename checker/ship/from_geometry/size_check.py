"""Holds a hull against the ship's particulars, so that a wrong unit, scale or origin is caught."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from checker.base.errors import InputError, Place, Problems
from checker.base.words import Words
from checker.naval.clipping import section
from checker.naval.geometry_error import GeometryError
from checker.naval.hull import Hull
from checker.naval.hull_checks import refuse_unlike_a_hull
from checker.naval.mesh import Mesh
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.shape_spec import Particulars, Shape
from checker.ship.readers.hulls.solids import Reader, name_of, refusal, solid_from

_LONGEST = 1000.0
"""In metres: a hull of no stated length that is longer than this is in another unit."""
_LEAST_SHARE = 0.9
_GREATEST_SHARE = 1.35
"""With `_LEAST_SHARE`: what the extreme length or breadth may be, as a share of the stated one."""
_UNITS = {"m": 1.0, "mm": 0.001, "cm": 0.01, "ft": 0.3048, "in": 0.0254}
IN_MILLIMETRES = Words(
    "if the file is in millimetres, add 'unit: mm' to the geometry",
    "если файл в миллиметрах, добавьте в geometry 'unit: mm'",
)
_BROAD = Words(
    "{file} is {found} m broad, but the ship's breadth is {stated} m",
    "{file}: ширина корпуса {found} м, а ширина судна задана {stated} м",
)
_HIGH = Words(
    "{file} reaches {found} m at the side amidships, above the depth of {stated} m; all of it counts as watertight",
    "{file}: борт на миделе доходит до {found} м при высоте борта {stated} м; весь объём учтён как водонепроницаемый",
)
_KEEL = Words(
    "{file} has its bottom amidships at z = {found} m; draughts and heights are measured from z = 0",
    "{file}: днище на миделе находится при z = {found} м; осадки и аппликаты отсчитываются от z = 0",
)
_ASIDE = Words(
    "{file} has its middle at y = {found} m, off the centre plane",
    "{file}: середина корпуса по ширине находится при y = {found} м, вне диаметральной плоскости",
)
_LOW = Words(
    "{file} reaches only {found} m amidships, below the depth of {stated} m; nothing above that is buoyant",
    "{file}: корпус на миделе доходит лишь до {found} м при высоте борта {stated} м; выше плавучесть не учтена",
)
_CUT_LOW = Words(
    "'close_at' cuts {file} at {found} m, below the depth of {stated} m; nothing above that is buoyant",
    "'close_at' обрезает {file} на высоте {found} м при высоте борта {stated} м; выше плавучесть не учтена",
)
_ENDS = Words(
    "{file} runs from x = {aft} to {fore} m, but the perpendiculars are at 0 and {lpp} m",
    "{file}: корпус лежит от x = {aft} до {fore} м, а перпендикуляры — при 0 и {lpp} м",
)
_SHIFTED = Words(
    "{ends}, so its origin may not be that of the weights. Give the geometry a 'frame' with its 'x_origin', "
    "or an 'offset'; 'offset: [0, 0, 0]' says that it is right",
    "{ends}; возможно, его начало координат не то, что у масс. Задайте в geometry 'frame' с 'x_origin' "
    "или 'offset'; 'offset: [0, 0, 0]' подтверждает, что всё верно",
)
_LOPSIDED = Words(
    "{file} has symmetrical points, but its faces are cut differently on the two sides, which puts the centre of its "
    "volume at y = {found} m and lists the ship; export it more finely, or one side with 'half: true'",
    "{file}: точки симметричны, но грани по бортам разбиты по-разному, отчего центр объёма лежит при y = {found} м "
    "и возникает крен; экспортируйте сетку мельче или один борт с 'half: true'",
)
_SHORT_FORWARD = 0.02
_SHORT_AFT = 0.05
"""With `_SHORT_FORWARD`: the share of lpp by which she may miss a perpendicular. A rudder may hang abaft her stern."""
_LONGEST_OVERHANG = 0.2
"""As a share of lpp."""
_NEAR_HER_DEPTH = 0.03


def hull_from(
    shapes: Sequence[Shape],
    read: Reader,
    stated: Particulars | None,
    notes: list[Words],
    doubts: list[Words] | None = None,
) -> Hull:
    """Without a ship's particulars, the origin may be anywhere. Without a list for them, doubts go among the notes."""
    reading = Reading(notes)
    first = replace(shapes[0], ship=stated or Particulars())
    try:
        hull = _checked_hull([first, *shapes[1:]], read, stated, reading)
    except InputError as error:
        # What was in doubt is the likelier cause of the refusal, so it is told first.
        problems = Problems()
        for doubt in reading.doubts:
            problems.add(InputError(doubt, first.place))
        problems.add(error)
        problems.raise_any()
        raise
    notes += reading.doubts
    if doubts is not None:
        doubts += reading.doubts
    return hull


def _checked_hull(shapes: Sequence[Shape], read: Reader, stated: Particulars | None, reading: Reading) -> Hull:
    first = shapes[0]
    name = name_of(first)
    mesh = solid_from(shapes, read, reading)
    hull = Hull(mesh, first.ship.lpp)
    _check_length(mesh, first, first.ship)
    try:
        refuse_unlike_a_hull(hull, upright=any(shape.upright for shape in shapes))
    except GeometryError as error:
        raise refusal(error, first.place, name) from None
    if stated is None:
        return hull
    problems = Problems()
    with problems.noted():
        _check_ends(mesh, first, reading)
    with problems.noted():
        # Her heights mean nothing until her breadth shows that the axes are right.
        _check_breadth(mesh, name, first.place, stated, reading.notes)
        _check_heights(hull, name, first, stated, reading.notes)
    problems.raise_any()
    if _is_lopsided(mesh):
        reading.notes.append(_LOPSIDED.fill(file=name, found=round(float(mesh.centroid[1]), 3)))
    return hull


def _check_length(mesh: Mesh, shape: Shape, stated: Particulars) -> None:
    name = name_of(shape)
    length, breadth, _ = (mesh.bounds[1] - mesh.bounds[0]).tolist()
    lpp = stated.lpp
    if lpp is None:
        if mesh.size > _LONGEST:
            cause = Words("{file} is {length} m long", "{file}: длина {length} м").fill(file=name, length=mesh.size)
            raise InputError(cause, shape.place, IN_MILLIMETRES)
        return
    if _LEAST_SHARE <= length / lpp <= _GREATEST_SHARE:
        return
    cause = Words(
        "{file} is {length} m long, but the ship's lpp is {lpp} m",
        "{file}: длина {length} м, а lpp судна равна {lpp} м",
    ).fill(file=name, length=length, lpp=lpp)
    units = [unit for unit, metres in _UNITS.items() if 0.95 <= length / shape.unit * metres / lpp <= 1.2]
    if mesh.size > 1.5 * length:
        mend = Words(
            "x is not the hull's longest dimension: set 'axes' to the file's axes that point forward, to port and up",
            "наибольший размер — не по x: перечислите в 'axes' оси файла, направленные в нос, на левый борт и вверх",
        )
    elif units and shape.file:
        mend = Words(
            "the file seems to be in {unit}: set 'unit: {unit}' in the geometry",
            "похоже, единица файла — {unit}: задайте в geometry 'unit: {unit}'",
        ).fill(unit=units[0])
    else:
        # Her breadth gives the scale more nearly, since a hull is longer than her perpendiculars.
        ratio = stated.breadth / breadth if stated.breadth else lpp / length
        mend = Words(
            "check 'lpp' and 'unit'; for a model, set 'scale' in the geometry (about {scale}); "
            "for offsets by numbered stations, 'station_spacing'",
            "проверьте 'lpp' и 'unit'; для модели задайте в geometry 'scale' (около {scale}), "
            "для ординат по номерам шпангоутов — 'station_spacing'",
        ).fill(scale=f"{ratio * shape.scale:.4g}")
    raise InputError(cause, shape.place, mend)


def _check_breadth(mesh: Mesh, name: Words, place: Place | None, stated: Particulars, notes: list[Words]) -> None:
    (_, starboard, keel), (_, port, top) = mesh.bounds.tolist()
    found = port - starboard
    breadth = stated.breadth
    if breadth is not None and not _LEAST_SHARE <= found / breadth <= _GREATEST_SHARE:
        mend = Words(
            "check 'breadth', and the geometry's 'unit' and 'scale'",
            "проверьте 'breadth', а в geometry — 'unit' и 'scale'",
        )
        is_to_one_side = starboard * port > -1e-3 * found**2
        if is_to_one_side and abs(2 * max(port, -starboard) / breadth - 1) < 0.1:
            mend = Words(
                "it is half a hull: add 'half: true' to the geometry",
                "это половина корпуса: добавьте в geometry 'half: true'",
            )
        elif abs((top - keel) / breadth - 1) < 0.05:
            mend = Words(
                "if y points up in the file, add 'axes: [x, -z, y]' to the geometry",
                "если в файле вверх направлена ось y, добавьте в geometry 'axes: [x, -z, y]'",
            )
        raise InputError(_BROAD.fill(file=name, found=found, stated=breadth), place, mend)
    middle = (port + starboard) / 2
    if abs(middle) > 0.25 * found:
        mend = Words(
            "add 'half: true' if it is half a hull, or 'offset: [0, {shift}, 0]' to centre it",
            "добавьте 'half: true', если это половина корпуса, или 'offset: [0, {shift}, 0]', чтобы сдвинуть его в ДП",
        ).fill(shift=f"{-middle:.6g}")
        raise InputError(_ASIDE.fill(file=name, found=middle), place, mend)
    if breadth is not None and abs(found / breadth - 1) > 0.02:
        notes.append(_BROAD.fill(file=name, found=found, stated=breadth))
    if abs(middle) > 0.005 * found:
        notes.append(_ASIDE.fill(file=name, found=middle))


def _check_ends(mesh: Mesh, shape: Shape, reading: Reading) -> None:
    """A hull reaches both her perpendiculars. One that misses one and overhangs the other has been shifted."""
    lpp = shape.ship.lpp
    if lpp is None:
        return
    aft, fore = mesh.bounds[:, 0].tolist()
    ends = _ENDS.fill(file=name_of(shape), aft=aft, fore=fore, lpp=lpp)
    if min(fore, lpp) - max(aft, 0) < 0.85 * lpp:
        mend = Words(
            "say where x is zero and which way it runs, such as 'frame: {x_origin: midships, x_positive: forward}'",
            "укажите начало и направление оси x, например 'frame: {x_origin: midships, x_positive: forward}'",
        )
        raise InputError(ends, shape.place, mend)
    overhangs = (-aft / lpp, fore / lpp - 1)
    falls_short = overhangs[0] < -_SHORT_AFT or overhangs[1] < -_SHORT_FORWARD
    is_shifted = falls_short and max(overhangs) > -min(overhangs) / 2
    if is_shifted and not shape.states_origin:
        reading.doubts.append(_SHIFTED.fill(ends=ends))
    elif falls_short or max(overhangs) > _LONGEST_OVERHANG:
        reading.notes.append(ends)


def _is_lopsided(mesh: Mesh) -> bool:
    """Whether the vertices are symmetrical and the volume is not, as when warped patches are cut all one way."""
    breadth = mesh.bounds[1, 1] - mesh.bounds[0, 1]
    if abs(mesh.vertices[:, 1].mean()) > 1e-6 * breadth or abs(mesh.centroid[1]) < 5e-4 * breadth:
        return False
    points = np.round(mesh.vertices, 4) + 0.0
    return np.array_equal(np.unique(points, axis=0), np.unique(points * (1, -1, 1) + 0.0, axis=0))


def _check_heights(hull: Hull, name: Words, shape: Shape, stated: Particulars, notes: list[Words]) -> None:
    keel, top = hull.mesh.bounds[:, 2].tolist()
    points = section(hull.mesh, 0, hull.midships).reshape(-1, 3)
    if not len(points):
        return
    _, across, up = points.T
    bottom = float(up.min())
    height = float(up.max() - up.min())
    # A deep keel may hang below the baseline, so long as her deck is where her depth puts it.
    reaches_her_depth = stated.depth is not None and top >= 0.95 * stated.depth
    if bottom > 0.2 * height or (bottom < -0.2 * height and not reaches_her_depth):
        cause = Words(
            "{file} runs from z = {keel} to {top} m, but z must be zero at the baseline",
            "{file}: корпус лежит от z = {keel} до {top} м, а z отсчитывается от основной плоскости",
        ).fill(file=name, keel=keel, top=top)
        mend = Words(
            "add 'offset: [0, 0, {shift}]' to the geometry; if z points down, set 'axes'",
            "добавьте в geometry 'offset: [0, 0, {shift}]'; если ось z направлена вниз, задайте 'axes'",
        ).fill(shift=f"{shape.offset[2] - bottom:.6g}")
        if shape.axes[2, 2] < 0 and top <= 0.2 * height:
            mend = Words(
                "'axes' turns the hull over: is its '-z' right?", "'axes' переворачивает корпус: верно ли в нём '-z'?"
            )
        raise InputError(cause, shape.place, mend)
    if abs(bottom) > 0.02 * height:
        notes.append(_KEEL.fill(file=name, found=bottom))
    at_the_side = abs(across) > 0.9 * abs(across).max()
    side = float(up[at_the_side].max())
    if stated.depth is None:
        return
    deck = float(up.max())
    if side > (1 + _NEAR_HER_DEPTH) * stated.depth:
        notes.append(_HIGH.fill(file=name, found=side, stated=stated.depth))
    elif deck < (1 - _NEAR_HER_DEPTH) * stated.depth:
        is_cut = shape.close_at is not None and shape.close_at <= deck + 1e-6
        notes.append((_CUT_LOW if is_cut else _LOW).fill(file=name, found=deck, stated=stated.depth))
