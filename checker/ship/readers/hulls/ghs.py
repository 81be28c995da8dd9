"""GHS geometry files. Their coordinates are always feet, with x aft and y to starboard.

A file is a run of records, each opened by a line of stars:

- `*`, a shape: a solid given by its sections;
- `**`, a component: a shape above it, with a side, an effectiveness and a shift;
- `***`, a part, such as the hull or a tank: a list of components above it;
- `****` ends the file.

A star with a word, such as `*CRT`, opens a record that holds no solid.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np

from checker.base.errors import InputError, Place, Problems, nearest
from checker.base.words import Words
from checker.naval.lofting import Section, port_half
from checker.naval.mesh import Floats
from checker.ship.readers.hulls import size_limits
from checker.ship.readers.hulls.line_reader import Lines
from checker.ship.readers.hulls.reading import Reading
from checker.ship.readers.hulls.sections import LoftedBody, check_sections, crosses_centre_plane, surface
from checker.ship.readers.hulls.shape_spec import Shape

FOOT = 0.3048
_DISPLACER = 1
"""The class of a part that displaces water, unlike a tank or a sail."""
# The side of a component.
_MIRRORED = -1
_CENTRELINE = 0
_AS_GIVEN = 1
_NEARLY_WHOLE = 0.0101
"""An effectiveness so near to 1 is an allowance for plating, and is only noted."""
_MOST_NAMED = 12
_SUFFIX = re.compile(r"\.gf(t|\d*)")  # The versions of a model are numbered: .GF, .GF1, .GF2.
_FIRST_SHAPE = re.compile(rb"^\*[ \t]*\r?\n.+\n[ \t]*\d+[ \t]*\r?$", re.MULTILINE)
_END = re.compile(rb"^\*{4}[\s\x1a]*$", re.MULTILINE)

_SHELL = Words(
    "{file}: '{shape}' has a shell thickness, so its offsets and its volume include the shell",
    "{file}: для '{shape}' задана толщина обшивки, поэтому ординаты и объём включают обшивку",
)
_SHIFTED = Words(
    "{file}: the shift of '{name}', {shift} ft to starboard, is applied after mirroring; check the body plan",
    "{file}: сдвиг '{name}' на {shift} фут. к правому борту выполнен после отражения; проверьте проекцию «корпус»",
)
_ACROSS = Words(
    "{file}: '{name}' is a centreline component, yet lies on both sides; it is united with its mirror image",
    "{file}: компонент '{name}' задан как симметричный, но лежит по обе стороны ДП; он объединён со своим отражением",
)
_PARTLY = Words(
    "{file}: '{name}' has an effectiveness of {share}, but a body can only count whole or not at all. "
    "Say which in the geometry: 'effectiveness: {{{name}: {whole}}}', or 0 to leave it out",
    "{file}: у '{name}' коэффициент effectiveness равен {share}, а тело учитывается только целиком. "
    "Укажите в geometry 'effectiveness: {{{name}: {whole}}}' или 0, чтобы его исключить",
)
_ROUNDED = Words(
    "{file}: the effectiveness of '{name}', {share}, is taken as {whole}",
    "{file}: коэффициент effectiveness компонента '{name}', {share}, принят равным {whole}",
)
_LEFT_OUT = Words(
    "{file}: '{name}' has an effectiveness of 0, and is left out",
    "{file}: у '{name}' коэффициент effectiveness равен 0, компонент не учтён",
)
_OTHER_PARTS = Words(
    "{file}: these parts displace no water, and are not read with the hull: {names}. A tank can name one as its 'part'",
    "{file}: эти части не создают плавучести и с корпусом не прочитаны: {names}. Цистерна ссылается на них по 'part'",
)
_CRITICAL_POINTS = Words(
    "{file}, line {line}: the critical points (*CRT) are not read; list those that flood the ship under 'openings'",
    "{file}, строка {line}: критические точки (*CRT) не прочитаны; перечислите точки заливания в 'openings'",
)
_OTHER_RECORD = Words(
    "{file}, line {line}: the record {record} is not read", "{file}, строка {line}: запись {record} не прочитана"
)
_SHAPE_NAME = Words("the shape's name", "имя формы")


class _Shape(NamedTuple):
    name: str
    sections: list[Section]
    has_shell: bool


class _Component(NamedTuple):
    name: str
    side: float
    effectiveness: float
    """The share of its volume that counts; negative where it is deducted. Of a tank, it is the permeability."""
    shift: list[float]
    shape: _Shape


class _Part(NamedTuple):
    name: str
    part_class: float
    components: list[_Component]


class _Model(NamedTuple):
    parts: list[_Part]
    unread: dict[str, int]
    """The line of the first record of each other kind."""


def is_ghs(suffix: str, data: bytes) -> bool:
    """By its suffix, or else by its records."""
    return bool(_SUFFIX.fullmatch(suffix) or (_END.search(data) and _FIRST_SHAPE.search(data)))


def read_gf(text: str, shape: Shape, reading: Reading) -> list[LoftedBody]:
    """The components of one part, or of every displacing part, in feet, with x forward and y to port."""
    model = _read_model(Lines(text, shape.file))
    place = Place(shape.file)
    parts = _chosen_parts(model.parts, shape.part, place)
    components = [component for part in parts for component in part.components]
    size_limits.check_count(len(components), size_limits.BODIES, Words("components", "компонентов"), place)
    _check_components(components, shape)
    if not reading.is_space:
        reading.notes += _unread_notes(model, shape)
    bodies = []
    for number, part in enumerate(parts):
        for component in part.components:
            effectiveness = _effectiveness(component, shape, reading)
            if not effectiveness:
                continue
            for corners in _surfaces(component, shape, reading.notes):
                # Half a turn about z leads from the axes of GHS to ours.
                bodies.append(LoftedBody(corners * (-1, -1, 1), effectiveness, number))
    return bodies


def _read_model(lines: Lines) -> _Model:
    """Lines between the records, such as the title, are passed over."""
    shapes: dict[str, _Shape] = {}
    components: dict[str, _Component] = {}
    model = _Model(parts=[], unread={})
    while True:
        match lines.text(Words("its closing line of four stars", "последняя строка из четырёх звёздочек")):
            case "*":
                shape = _read_shape(lines)
                shapes[shape.name] = shape
            case "**":
                component = _read_component(lines, shapes)
                components[component.name] = component
            case "***":
                model.parts.append(_read_part(lines, components))
            case "****":
                return model
            case line if record := re.match(r"\*[A-Za-z]{1,20}", line):
                model.unread.setdefault(record[0].upper(), lines.line_number)


def _read_shape(lines: Lines) -> _Shape:
    name = lines.text(_SHAPE_NAME)
    sections = []
    for _ in range(lines.count(Words("the number of sections", "число шпангоутов"))):
        x, stated_count = lines.numbers(
            2, Words("a section's x and its number of points", "абсцисса шпангоута и число его точек")
        )
        count = lines.as_count(stated_count, Words("the number of points", "число точек"))
        points = [lines.numbers(2, Words("a point's y and z", "y и z точки")) for _ in range(count)]
        sections.append(Section(x, np.array(points)))
    # A line of three shell thicknesses may follow the last section.
    has_shell = False
    if lines.ahead and lines.ahead[0] in "0123456789.":
        has_shell = any(lines.numbers(3, Words("the shell thicknesses", "толщины обшивки")))
    return _Shape(name, sections, has_shell)


def _read_component(lines: Lines, shapes: Mapping[str, _Shape]) -> _Component:
    name = lines.text(Words("the component's name", "имя компонента"))
    side = lines.number(Words("the side", "борт"))
    effectiveness = lines.number(Words("the effectiveness", "коэффициент effectiveness"))
    shift = lines.numbers(3, Words("the shift", "сдвиг"))
    shape_name = lines.text(_SHAPE_NAME)
    if shape_name not in shapes or side not in (_MIRRORED, _CENTRELINE, _AS_GIVEN):
        cause = Words(
            "the component '{name}' names no shape above it, or has no side of -1, 0 or 1",
            "компонент '{name}' ссылается на форму, которой нет выше, или его борт не равен -1, 0 или 1",
        )
        raise lines.error(cause.fill(name=name))
    return _Component(name, side, effectiveness, shift, shapes[shape_name])


def _read_part(lines: Lines, components: Mapping[str, _Component]) -> _Part:
    # A description may follow a backslash.
    part_name = lines.text(Words("the part's name", "имя части")).partition("\\")[0].strip()
    lines.text(Words("the part's fluid", "жидкость части"))
    part_class = lines.number(Words("the part's class", "класс части"))
    lines.number(Words("the specific gravity", "плотность"))
    lines.numbers(3, Words("the reference point", "опорная точка"))
    members = []
    for _ in range(lines.count(Words("the number of components", "число компонентов"))):
        name = lines.text(Words("a component's name", "имя компонента"))
        if name not in components:
            cause = Words("there is no component '{name}' above", "выше нет компонента '{name}'")
            raise lines.error(cause.fill(name=name[:40]))
        members.append(components[name])
    return _Part(part_name, part_class, members)


def _chosen_parts(parts: Sequence[_Part], wanted: str | None, place: Place) -> list[_Part]:
    names = [part.name for part in parts]
    if wanted:
        if wanted not in names:
            cause = Words("it has no part '{name}'", "в файле нет части '{name}'").fill(name=wanted)
            raise InputError(cause, place, nearest(wanted, names))
        return [part for part in parts if part.name == wanted]
    chosen = [part for part in parts if part.part_class == _DISPLACER]
    if not chosen:
        cause = Words("it has no part that displaces water", "в файле нет части, создающей плавучесть")
        raise InputError(cause, place, Words("name one with 'part'", "укажите часть ключом 'part'"))
    return chosen


def _check_components(components: Sequence[_Component], shape: Shape) -> None:
    problems = Problems()
    names = [component.name for component in components]
    for name in shape.effectiveness:
        if name not in names:
            cause = Words("{file} has no component '{name}' here", "в {file} здесь нет компонента '{name}'")
            problems.add(InputError(cause.fill(file=shape.file, name=name), shape.place, nearest(name, names)))
    for component in components:
        try:
            check_sections(component.shape.sections, Place(shape.file))
        except InputError as error:
            problems.add(error.at(None, component.shape.name))
    problems.raise_any()


def _unread_notes(model: _Model, shape: Shape) -> list[Words]:
    notes = []
    others = [part.name for part in model.parts if part.part_class != _DISPLACER]
    if others and not shape.part:
        names = ", ".join(others[:_MOST_NAMED]) + (", ..." if len(others) > _MOST_NAMED else "")
        notes.append(_OTHER_PARTS.fill(file=shape.file, names=names))
    for record, line in list(model.unread.items())[:_MOST_NAMED]:
        note = _CRITICAL_POINTS if record == "*CRT" else _OTHER_RECORD
        notes.append(note.fill(file=shape.file, line=str(line), record=record))
    return notes


def _effectiveness(component: _Component, shape: Shape, reading: Reading) -> float:
    """The ship file's word, or else the component's own. A hull cannot count a share of a body, and is doubted."""
    if component.name in shape.effectiveness:
        return shape.effectiveness[component.name]
    share = component.effectiveness
    whole = "1" if share > 0 else "-1"
    if share == 0:
        reading.notes.append(_LEFT_OUT.fill(file=shape.file, name=component.name))
    elif abs(share) != 1 and not reading.is_space:
        if abs(abs(share) - 1) < _NEARLY_WHOLE:
            reading.notes.append(_ROUNDED.fill(file=shape.file, name=component.name, share=share, whole=whole))
        else:
            reading.doubts.append(_PARTLY.fill(file=shape.file, name=component.name, share=share, whole=whole))
    return share


def _surfaces(component: _Component, shape: Shape, notes: list[Words]) -> list[Floats]:
    """The closed surfaces of a component, in the axes of GHS.

    By the format's component record, the side acts on the shape's own coordinates, and the shift is in the vessel's.
    """
    sections = component.shape.sections
    if component.shape.has_shell and (note := _SHELL.fill(file=shape.file, shape=component.shape.name)) not in notes:
        notes.append(note)
    if component.side != _AS_GIVEN and component.shift[1]:
        notes.append(_SHIFTED.fill(file=shape.file, name=component.name, shift=component.shift[1]))
    is_half = component.side == _CENTRELINE and not crosses_centre_plane(sections)
    corners = surface(sections, is_half)
    surfaces = [_mirrored(corners) if component.side == _MIRRORED else corners]
    if component.side == _CENTRELINE and not is_half and not _is_symmetrical(sections):
        notes.append(_ACROSS.fill(file=shape.file, name=component.name))
        surfaces.append(_mirrored(corners))
    return [corners + component.shift for corners in surfaces]


def _is_symmetrical(sections: Sequence[Section]) -> bool:
    return all(port_half(section.points) is not None for section in sections)


def _mirrored(corners: Floats) -> Floats:
    # A mirror turns the triangles inside out, so their corners are reversed.
    return corners[:, ::-1] * (1, -1, 1)
