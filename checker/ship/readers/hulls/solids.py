"""From shapes as a ship file names them to one sound solid, with a note of whatever was mended."""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from pathlib import PurePosixPath
from typing import NamedTuple

import numpy as np

from checker.base.errors import InputError, Place, Problems
from checker.base.words import Words, joined
from checker.naval.booleans import united, without
from checker.naval.geometry_error import Fault, GeometryError
from checker.naval.mesh import Floats, Mesh, box
from checker.naval.repair import Repair, solid
from checker.ship.readers.hulls import size_limits, stl_obj
from checker.ship.readers.hulls.line_reader import EXPORT_AGAIN
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.shape_spec import NUMBERING_KEYS, Shape

Reader = Callable[[str, Place | None], bytes]

_UNREAD_FORMATS = {
    ".igs": "IGES",
    ".iges": "IGES",
    ".stp": "STEP",
    ".step": "STEP",
    ".3dm": "Rhino",
    ".msd": "Maxsurf",
    ".dwg": "AutoCAD",
    ".dxf": "AutoCAD",
    ".fbm": "FREE!ship",
    ".3mf": "3MF",
    ".ply": "PLY",
}
_MENDED = Words("{file} was repaired: {what}", "{file}: внесены исправления — {what}")
_REPAIRS = {
    Repair.DEGENERATE: Words("degenerate faces dropped: {n}", "удалено вырожденных граней: {n}"),
    Repair.VERTICES: Words("duplicate vertices joined: {n}", "объединено совпадающих вершин: {n}"),
    Repair.REPEATED: Words("repeated faces dropped: {n}", "удалено повторных граней: {n}"),
    Repair.CRACKS: Words("cracks between patches closed: {n}", "закрыто щелей между участками: {n}"),
    Repair.REVERSED: Words("reversed normals turned outward: {n}", "развёрнуто наружу нормалей: {n}"),
    Repair.HOLES: Words("small holes filled: {n}", "закрыто малых отверстий: {n}"),
    Repair.SHEETS: Words("surfaces without volume dropped: {n}", "удалено поверхностей без объёма: {n}"),
    Repair.UNITED: Words("overlapping bodies united: {n}", "объединено пересекающихся тел: {n}"),
    Repair.INNER_SKIN: Words("inner skins dropped: {n}", "удалено внутренних оболочек: {n}"),
    Repair.INNER_FACES: Words("inner faces dropped: {n}", "удалено внутренних граней: {n}"),
}
_ONE_SOLID = Words(
    "export the outer surface alone, as one closed solid",
    "экспортируйте только наружную поверхность, одним замкнутым телом",
)
_MENDS = {
    Fault.HALF: Words("add 'half: true' to the geometry", "добавьте в geometry 'half: true'"),
    Fault.NOT_HALF: Words(
        "remove 'half', or check 'axes' and 'offset'", "уберите 'half' или проверьте 'axes' и 'offset'"
    ),
    Fault.HOLE: Words(
        "close the surface there in the program that made it", "замкните поверхность в программе, где она создана"
    ),
    Fault.INNER_SKIN: Words(
        "add 'skin: outer' to the geometry, to count all that the outer skin encloses",
        "добавьте в geometry 'skin: outer', чтобы учесть весь объём внутри наружной оболочки",
    ),
    Fault.UPSIDE_DOWN: Words(
        "if z points down in the file, add 'axes: [x, -y, -z]'; if the hull is right, add 'upright: true'",
        "если ось z в файле направлена вниз, добавьте 'axes: [x, -y, -z]'; если всё верно — 'upright: true'",
    ),
    Fault.OVERLOAD: Words(
        "check the weights, and the geometry's 'unit' and 'scale'; a 'close_at' cuts off all above it",
        "проверьте массы, а в geometry — 'unit' и 'scale'; 'close_at' отсекает всё, что выше",
    ),
    Fault.NO_EQUILIBRIUM: Words(
        "check the longitudinal centres of the weights, and the geometry's 'frame'",
        "проверьте абсциссы масс и 'frame' в geometry",
    ),
    Fault.OUT_OF_RANGE: Words("check the value and its unit", "проверьте значение и его единицу"),
}
_MENDS_AT_A_HEIGHT = {
    Fault.OPEN_DECK: Words(
        "add 'close_at: {height}' to the geometry for a flat deck at that height, or at a lower one; "
        "'close_at: rim' lays the deck along the open edge",
        "добавьте в geometry 'close_at: {height}', чтобы положить плоскую палубу на этой высоте (или ниже); "
        "'close_at: rim' кладёт палубу по открытой кромке",
    ),
    Fault.INNER_FACES: Words(
        "export the outer surface alone; only if all above that edge is bulwark, add 'close_at: {height}'",
        "экспортируйте только наружную поверхность; если выше ребра лишь фальшборт, добавьте 'close_at: {height}'",
    ),
}
_MEAN_PERMEABILITY = Words(
    "{file}: the components of '{part}' differ in effectiveness; their mean by volume, {mean}, is its permeability",
    "{file}: у компонентов '{part}' разные коэффициенты effectiveness; проницаемость — средняя по объёму, {mean}",
)
_SLIVER = 1e-6
"""Of a void's volume: what a boolean operation may leave where two faces coincide."""


class _Component(NamedTuple):
    """A `LoftedBody` that has been made a solid."""

    mesh: Mesh
    effectiveness: float
    part: int


def refusal(error: GeometryError, place: Place | None, what: Words | str) -> InputError:
    """The error that the user sees for a fault of the geometry `what`, with the key that mends it."""
    mend = _MENDS.get(error.fault, _ONE_SOLID)
    if error.fault in _MENDS_AT_A_HEIGHT and error.near:
        # Down to a whole millimetre, so that the advised deck lies below the open edge.
        height = math.floor(error.near[2] * 1000 + 1e-3) / 1000
        mend = _MENDS_AT_A_HEIGHT[error.fault].fill(height=f"{height:g}")
    return InputError(error.words, place, mend).at(place, what)


def name_of(shape: Shape) -> Words:
    return Words(shape.file) if shape.file else Words("the box", "тело box")


def solid_from(shapes: Sequence[Shape], read: Reader, reading: Reading) -> Mesh:
    """The union of the bodies, less those marked `deduct`."""
    bodies = []
    problems = Problems()
    for shape in shapes:
        try:
            bodies.append((_body(shape, read, reading), shape.deduct))
        except GeometryError as error:
            problems.add(refusal(error, shape.place, name_of(shape)))
        except InputError as error:
            problems.add(error)
    problems.raise_any()
    try:
        return combined(bodies)
    except GeometryError as error:
        raise refusal(error, shapes[0].place, Words("the geometry", "геометрия")) from None


def combined(bodies: Sequence[tuple[Mesh, bool]]) -> Mesh:
    """The union of the solids less those to be deducted. Each comes with whether it is."""
    added = [mesh for mesh, deduct in bodies if not deduct]
    deducted = [mesh for mesh, deduct in bodies if deduct]
    if added:
        whole = without(united(added), united(deducted)) if deducted else united(added)
        if whole.volume > 0:
            return whole
    raise GeometryError(
        Fault.EMPTY, Words("nothing is left after the deductions", "после вычитания ничего не осталось")
    )


def _body(shape: Shape, read: Reader, reading: Reading) -> Mesh:
    if shape.box is not None:
        return _repaired(shape, box(*shape.box.T.tolist()).corners, reading.notes)
    name = shape.file
    data = stl_obj.unpacked(read(name, shape.place), name)
    suffix = PurePosixPath(name.strip().lower().removesuffix(".gz")).suffix
    if unread := _unread_format(data, suffix):
        mend = Words("export the hull as STL, as a closed solid", "экспортируйте корпус в STL замкнутым телом")
        cause = Words("{file}: {kind} files are not read", "{file}: файлы {kind} не читаются")
        raise InputError(cause.fill(file=name, kind=unread), shape.place, mend)
    if not data.strip():
        raise InputError(
            Words("the file is empty", "файл пуст"), Place(name), Words("name the right file", "укажите нужный файл")
        )
    if suffix == ".obj":
        corners = stl_obj.read_obj(data, name)
    elif suffix == ".stl" or stl_obj.is_stl(data):
        corners = stl_obj.read_stl(data, name)
    else:
        return _lofted(shape, suffix, data, reading)
    if not (np.abs(corners) < size_limits.FARTHEST).all():
        cause = Words("a coordinate is not a number, or is absurdly large", "координата — не число или слишком велика")
        raise InputError(cause, Place(name), EXPORT_AGAIN)
    return _repaired(shape, corners, reading.notes)


def _unread_format(data: bytes, suffix: str) -> str | None:
    """The name of the file's format, if it is a known one that is not read."""
    if data.startswith(b"ISO-10303"):  # The first line of a STEP file, by ISO 10303-21.
        return "STEP"
    if data[72:80] == b"S      1":  # Columns 73 to 80 of an IGES line hold its section's letter and its number.
        return "IGES"
    return _UNREAD_FORMATS.get(suffix)


def _repaired(shape: Shape, corners: Floats, notes: list[Words]) -> Mesh:
    """The solid of triangles that are in the file's own axes and unit."""
    shape.refuse_unused(*NUMBERING_KEYS, "effectiveness")
    outer_skin = shape.skin == "outer"
    mesh, repairs = solid(shape.placed(corners), half=shape.half, close_at=shape.close_at, outer_skin=outer_skin)
    if repairs:
        said = [words.fill(n=str(repairs[kind])) for kind, words in _REPAIRS.items() if kind in repairs]
        notes.append(_MENDED.fill(file=shape.file, what=joined(said)))
    return mesh


def _lofted(shape: Shape, suffix: str, data: bytes, reading: Reading) -> Mesh:
    # Imported here to spare a hull of triangles the start-up of the tables' reader and its pydantic models.
    from checker.ship.readers.hulls.section_files import lofted_file

    components = []
    for body in lofted_file(shape, suffix, data, reading):
        # What is repaired in a lofted surface is no fault of the file, and so is not reported.
        mesh, _ = solid(body.corners, close_at=shape.close_at)
        components.append(_Component(mesh, body.effectiveness, body.part))
    whole = _of_parts(components)
    if reading.is_space and not shape.deduct and any(abs(each.effectiveness) != 1 for each in components):
        reading.permeability = _permeability(components, shape, reading.notes)
    # Offsets of one side are mirrored as they are lofted, but a GHS component only if its own record says so.
    if shape.half and min(whole.bounds[1, 1], -whole.bounds[0, 1]) < 1e-4 * whole.size:
        return united([whole, whole.mirrored()])
    return whole


def _of_parts(components: Sequence[_Component]) -> Mesh:
    """A void is a hollow in its own part, which another part may fill. What lies outside its part is cut from all."""
    parts = sorted({component.part for component in components})
    if len(parts) == 1:
        return combined([(component.mesh, component.effectiveness < 0) for component in components])
    bodies = []
    for part in parts:
        added = [each.mesh for each in components if each.part == part and each.effectiveness > 0]
        voids = [each.mesh for each in components if each.part == part and each.effectiveness < 0]
        if not (added and voids):
            bodies.append((united(added or voids), bool(voids)))
            continue
        filled = united(added)
        hollow = united(voids)
        bodies.append((without(filled, hollow), False))
        beyond = without(hollow, filled)
        if beyond.volume > _SLIVER * hollow.volume:
            bodies.append((beyond, True))
    return combined(bodies)


def _permeability(components: Sequence[_Component], shape: Shape, notes: list[Words]) -> float | None:
    """The components' effectiveness, which is their mean by volume where they differ."""
    shares = {abs(component.effectiveness) for component in components}
    if len(shares) == 1:
        return shares.pop()
    net = sum(component.mesh.volume * component.effectiveness for component in components)
    gross = sum(math.copysign(component.mesh.volume, component.effectiveness) for component in components)
    if gross <= 0 or net <= 0:
        return None
    notes.append(_MEAN_PERMEABILITY.fill(file=shape.file, part=shape.part or "", mean=net / gross))
    return net / gross
