"""Reads the `frames` of a ship file: a mapping of frame to x, spacings by range, or a table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from itertools import pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.base.errors import InputError, Place, Problems
from checker.base.frames import WIDEST_SPACING, Frames, frame_name, names_frame, with_frames
from checker.base.words import Words
from checker.base.yamlfile import YamlList, YamlMap, place_of
from checker.engine.inputs import Input
from checker.ship.readers.lists.places import is_file_name, is_table
from checker.ship.readers.mappings import as_mapping, entries_of, refuse_unknown, values_of

if TYPE_CHECKING:
    from checker.ship.readers.tables.cache import TableCache

_MOST_FRAMES = 5000
_X = Input("x", unit="m", limits=((">=", -1000.0), ("<=", 1000.0)))
_FRAME = Input("frame", "text")
_NUMBERED = ((">=", -_MOST_FRAMES), ("<=", _MOST_FRAMES))
_RANGE = (
    Input("from", "integer", limits=_NUMBERED),
    Input("to", "integer", limits=_NUMBERED),
    Input("spacing", unit="m", limits=((">=", 0.05), ("<=", WIDEST_SPACING))),
)
_INTEGER = re.compile(r"-?[0-9]+")

_A_RANGE = Words("a range of frames", "участок шпангоутов")
_THE_ORIGIN = Words("the 'origin' of the frames", "'origin' таблицы шпангоутов")
_NO_FRAMES = Words("'frames' needs two frames or more", "в 'frames' нужны хотя бы два шпангоута")
_TOO_MANY = Words("'frames' has over {most} frames", "в 'frames' больше {most} шпангоутов")
_WRITE_FRAMES = Words(
    "write each frame with its x, as in {0: 0, 10: 6.0}; or give 'origin' and 'spacings'; or name a table",
    "укажите абсциссу каждого шпангоута, например {0: 0, 10: 6.0}, либо 'origin' и 'spacings', либо файл таблицы",
)
_NOT_A_NAME = Words("'{name}' is not the number of a frame", "'{name}' не является номером шпангоута")
_WRITE_A_NAME = Words("write it as 28, -6, 114A or A", "запишите его как 28, -6, 114А или А")
_TWICE = Words("frame {name} is given twice", "шп. {name} задан дважды")
_ONE_PLACE = Words("frames {aft} and {fore} are both at x = {x} m", "шп. {aft} и {fore} имеют одну абсциссу {x} м")
_OUT_OF_ORDER = Words(
    "frame {fore} at x = {x} m is out of order: it lies forward of frame {aft}",
    "шп. {fore} с абсциссой {x} м нарушает порядок: он лежит в нос от шп. {aft}",
)
_CORRECT_IT = Words("correct the table of frames", "исправьте таблицу шпангоутов")
_NO_ORIGIN = Words("the spacings do not say where the frames lie", "по одним шпациям положение шпангоутов неизвестно")
_ADD_ORIGIN = Words(
    "give one frame's x from the aft perpendicular, as in 'origin: {frame: 0, x: 0}'",
    "задайте отстояние одного шпангоута от кормового перпендикуляра, например 'origin: {frame: 0, x: 0}'",
)
_ORIGIN_OUTSIDE = Words("frame {name} is in none of the ranges", "шп. {name} не входит ни в один участок")
_NOT_JOINED = Words(
    "this range begins at frame {start}, but the one before it ends at frame {end}",
    "этот участок начинается со шп. {start}, а предыдущий кончается шп. {end}",
)
_LIST_IN_ORDER = Words(
    "list the ranges from aft to forward, each from the frame at which the last ends",
    "перечислите участки от кормы к носу, каждый с того шпангоута, которым кончается предыдущий",
)
_EMPTY_RANGE = Words("the range begins and ends at one frame", "участок начинается и кончается одним шпангоутом")
_BETWEEN = Words(
    "'between' lists the frames between two whose numbers follow each other",
    "в 'between' перечисляют шпангоуты между двумя соседними номерами",
)
_WRITE_BETWEEN = Words(
    "write {from: 114, to: 115, spacing: 0.7, between: [A, B]}",
    "напишите {from: 114, to: 115, spacing: 0.7, between: [A, B]}",
)


class _Frame(NamedTuple):
    name: str
    x: float
    place: Place | None


def is_for_a_pack(raw: Any) -> bool:
    """Whether the value of `frames` places no frames, and so is for a user's pack that has a key of that name.

    Such a key may hold their number, their scantlings, or a list of frames that are each checked.
    """
    if isinstance(raw, str):
        return not is_file_name(raw)
    if isinstance(raw, Mapping):
        is_of_frames = is_table(raw) or "spacings" in raw or "origin" in raw
        return not is_of_frames and bool(raw) and all(key.isidentifier() and len(key) > 2 for key in raw)
    if isinstance(raw, list):
        return bool(raw) and all(isinstance(entry, Mapping) and "name" in entry for entry in raw)
    return False


def is_frame_table(raw: Any) -> bool:
    """Whether the value of `frames` needs the readers of tables."""
    return (isinstance(raw, list) or is_table(raw)) and not is_for_a_pack(raw)


def read_frames(top: YamlMap, cache: TableCache | None) -> Frames | None:
    """None where the file has no `frames`. `cache` is needed only if `is_frame_table`."""
    raw = top.get("frames")
    if raw is None or is_for_a_pack(raw):
        return None
    place = place_of(top, ["frames"])
    if cache is not None and is_frame_table(raw):
        listed = list(_from_table(cache, raw, place))
    elif isinstance(raw, YamlMap) and ("spacings" in raw or "origin" in raw):
        listed = _from_spacings(raw)
    else:
        listed = _from_mapping(as_mapping(raw, "'frames'", place))
    return _checked(listed, place)


def _from_mapping(typed: YamlMap) -> list[_Frame]:
    problems = Problems()
    listed = []
    for name, x in typed.items():
        place = place_of(typed, [name])
        with problems.noted():
            listed.append(_Frame(frame_name(name), _X.parse(x, place), place))
    problems.raise_any()
    return listed


def _from_table(cache: TableCache, raw: Any, place: Place | None) -> Iterator[_Frame]:
    # Imported here, since a table of frames that is typed needs no reader of tables.
    from checker.ship.readers.tables.frame_list import read_frame_list

    for name, x, cell in read_frame_list(cache, raw, place):
        yield _Frame(frame_name(name), _X.parse(repr(x), cell), cell)


def _from_spacings(typed: YamlMap) -> list[_Frame]:
    refuse_unknown(typed, ("origin", "spacings"), "'frames'")
    listed: list[_Frame] = []
    for entry in entries_of(typed, "spacings"):
        names, spacing = _range(entry)
        place = place_of(entry)
        if not listed:
            listed.append(_Frame(names[0], 0.0, place))
        last = listed[-1]
        if names[0] != last.name:
            raise InputError(_NOT_JOINED.fill(start=names[0], end=last.name), place, _LIST_IN_ORDER)
        listed += [_Frame(name, last.x + count * spacing, place) for count, name in enumerate(names[1:], 1)]
        if len(listed) > _MOST_FRAMES:
            raise InputError(_TOO_MANY.fill(most=_MOST_FRAMES), place, _CORRECT_IT)

    if "origin" not in typed:
        raise InputError(_NO_ORIGIN, place_of(typed), _ADD_ORIGIN)
    place = place_of(typed, ["origin"])
    origin = as_mapping(typed["origin"], _THE_ORIGIN, place)
    refuse_unknown(origin, ("frame", "x"), _THE_ORIGIN)
    values = values_of(origin, (_FRAME, _X), _THE_ORIGIN, needed=("frame", "x"))
    name = frame_name(values["frame"])
    start = next((frame.x for frame in listed if frame.name == name), None)
    if start is None:
        raise InputError(_ORIGIN_OUTSIDE.fill(name=name), place, _CORRECT_IT)
    return [frame._replace(x=round(frame.x - start + values["x"], 10) + 0.0) for frame in listed]


def _range(entry: YamlMap) -> tuple[list[str], float]:
    """Its frames from aft to forward, both ends included, and their spacing. The numbers may run either way."""
    keys = [wanted.key for wanted in _RANGE]
    refuse_unknown(entry, [*keys, "between"], _A_RANGE)
    values = values_of(entry, _RANGE, _A_RANGE, needed=keys)
    start, end = int(values["from"]), int(values["to"])
    if start == end:
        raise InputError(_EMPTY_RANGE, place_of(entry), _LIST_IN_ORDER)
    step = 1 if end > start else -1
    names = [str(number) for number in range(start, end + step, step)]
    if "between" in entry:
        between = entry["between"]
        if len(names) != 2 or not isinstance(between, list) or not all(isinstance(name, str) for name in between):
            raise InputError(_BETWEEN, place_of(entry, ["between"]), _WRITE_BETWEEN)
        names[1:1] = map(frame_name, between)
    return names, values["spacing"]


def _checked(listed: list[_Frame], place: Place | None) -> Frames:
    if len(listed) < 2:
        raise InputError(_NO_FRAMES, place, _WRITE_FRAMES)
    if len(listed) > _MOST_FRAMES:
        raise InputError(_TOO_MANY.fill(most=_MOST_FRAMES), place, _CORRECT_IT)
    problems = Problems()
    seen = set()
    for frame in listed:
        if not names_frame(f"fr {frame.name}"):
            problems.add(InputError(_NOT_A_NAME.fill(name=frame.name[:40]), frame.place, _WRITE_A_NAME))
        elif frame.name in seen:
            problems.add(InputError(_TWICE.fill(name=frame.name), frame.place, _CORRECT_IT))
        seen.add(frame.name)
    problems.raise_any()

    along = sorted(listed, key=lambda frame: frame.x)
    for aft, fore in pairwise(along):
        if aft.x == fore.x:
            raise InputError(_ONE_PLACE.fill(aft=aft.name, fore=fore.name, x=fore.x), fore.place, _CORRECT_IT)
    _refuse_disorder([frame for frame in along if _INTEGER.fullmatch(frame.name)])
    return Frames({frame.name: frame.x for frame in along})


def _refuse_disorder(numbered: list[_Frame]) -> None:
    """The numbers rise towards the bow, or all fall. A slip in one x breaks that order."""
    steps = list(pairwise(numbered))
    rising = 2 * sum(int(fore.name) > int(aft.name) for aft, fore in steps) >= len(steps)
    for aft, fore in steps:
        if (int(fore.name) > int(aft.name)) != rising:
            raise InputError(_OUT_OF_ORDER.fill(aft=aft.name, fore=fore.name, x=fore.x), fore.place, _CORRECT_IT)


def attach_frames(holder: YamlMap | YamlList, frames: Frames) -> None:
    """In place, let every text that names a frame, as a value or as a key, know the ship's frames."""
    entries: Any = list(holder.items()) if isinstance(holder, YamlMap) else list(enumerate(holder))
    for key, value in entries:
        if isinstance(value, YamlMap | YamlList):
            attach_frames(value, frames)
        elif type(value) is str:
            holder[key] = with_frames(value, frames)
    if isinstance(holder, YamlMap) and any(map(names_frame, holder)):
        # A dict keeps its first key among equal ones, so they are all entered anew.
        entries = list(holder.items())
        holder.clear()
        holder.update((with_frames(key, frames), value) for key, value in entries)
