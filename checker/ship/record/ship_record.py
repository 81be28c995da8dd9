"""A ship file, with the lists that it keeps as sheets, read as far as it can be without floating her."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, NamedTuple

from checker.base.errors import InputError, Problems
from checker.base.files import Files
from checker.base.frames import Frames
from checker.base.words import Words
from checker.base.yamlfile import YamlMap, place_of, read_yaml
from checker.engine.facts import stated_fact
from checker.naval.water import SEA_WATER
from checker.ship.readers.frame_table import attach_frames, is_for_a_pack, is_frame_table, read_frames
from checker.ship.readers.lists.places import Printed, names_sheets
from checker.ship.readers.mappings import as_mapping, named, refuse_unknown, says_none, values_of
from checker.ship.record import core_keys
from checker.ship.record.identity import Identity, identity_warnings, read_identity
from checker.ship.record.loading import Weight
from checker.ship.record.questions import refuse_open_questions

if TYPE_CHECKING:
    from checker.ship.readers.tables.cache import TableCache

_LIGHTSHIP = Words("Lightship", "Судно порожнём")
_UNKNOWN_FORMAT = Words("format {format} is not known to this version", "формат {format} этой версии неизвестен")
_WRITE_FORMAT = Words(
    "write 'format: {format}', or install a later Keelmark",
    "напишите 'format: {format}' или установите более новую версию Keelmark",
)
_NO_SHIP = Words("this is not a ship file: it has no 'ship'", "это не файл судна: в нём нет 'ship'")
_BEGIN = Words("begin with 'keelmark init'", "начните с команды 'keelmark init'")
_TWICE = Words("'{key}' is given twice", "'{key}' задано дважды")
_MISPLACED = Words("'{key}' does not belong under 'ship'", "'{key}' не должно стоять внутри 'ship'")
_KEEP_AT_TOP = Words(
    "keep it at the top of the file, without indentation", "оставьте его на верхнем уровне файла, без отступа"
)
_NOT_PACKS = Words("'rules' must list packs", "в 'rules' должны быть перечислены пакеты правил")
_WRITE_PACKS = Words("write 'rules: [rs-stability]'", "напишите 'rules: [rs-stability]'")


@dataclass(frozen=True, eq=False)
class ShipRecord:
    """What the file says of the ship as a whole. The keys that only packs read stay as they were typed."""

    file_name: str
    text: bytes
    files: Files
    """The files that it names."""
    data: YamlMap
    """The top of the file."""
    particulars: YamlMap
    """The keys under `ship` and those at the top as one mapping, since a pack's key may stand at either."""
    hull: Mapping[str, Any]
    """The keys under `hull`."""
    name: str
    rules: list[str]
    """The packs that she names."""
    interpolation: str | None
    """How the user wants levers joined: `linear`, `smooth`, or None for the default."""
    lightship: Weight | None
    warnings: list[Words] = field(default_factory=list)
    """Each reader of her files adds what it mended, assumed or left out."""
    table_cache: TableCache | None = None
    """With the files of her lists, if she keeps any as sheets."""
    printed: Mapping[str, Sequence[Printed]] = field(default_factory=dict)
    """By condition: what its sheets say of its tanks and holds, beside the figures that fill them."""
    load_doubts: dict[str, Words] = field(default_factory=dict)
    """By condition: why its load sheet cannot be trusted to add up to her."""
    frames: Frames | None = None

    def stated_figure(self, *keys: str) -> float | None:
        """The first of these particulars that the file states, in base units."""
        for key in keys:
            fact = stated_fact(self.particulars, core_keys.FIGURES[key])
            if fact is not None:
                return float(fact.value)
        return None

    @property
    def identity(self) -> Identity:
        return read_identity(self.particulars)

    @property
    def water_density(self) -> float:
        """In t/m3."""
        stated = self.stated_figure("water_density")
        return SEA_WATER if stated is None else stated

    @property
    def floats(self) -> bool:
        """Whether the file can give draughts for any displacement and centre of gravity."""
        return "geometry" in self.hull or "hydrostatics" in self.hull

    @property
    def has_profile(self) -> bool:
        """Whether `windage` is a side view, and not a table."""
        windage = self.data.get("windage")
        return isinstance(windage, Mapping) and "profile" in windage


class _Sheets(NamedTuple):
    """What the record keeps of the lists that were read from sheets."""

    table_cache: TableCache | None
    printed: Mapping[str, Sequence[Printed]]
    load_doubts: dict[str, Words]
    frames: Frames | None


def read_record(
    file_name: str,
    text: bytes,
    files: Files,
    problems: Problems,
    *,
    top_keys: Collection[str],
    hull_keys: Collection[str],
    parsed: TableCache | None = None,
) -> ShipRecord:
    """`top_keys` and `hull_keys` are those that the sources read, at the top of the file and under `hull`.

    A part that does not read is added to `problems`, and the record is then good only for finding more of them.
    `parsed` has the sheets of an earlier reading of the same files.
    """
    top = read_yaml(text, file_name)
    _check_format(top)
    refuse_open_questions(top)
    as_mapping(top["ship"], "'ship'", place_of(top, ["ship"]))
    warnings: list[Words] = []
    if names_sheets(top) or is_frame_table(top.get("frames")):
        sheets = _expand_sheets(top, files, warnings, problems, parsed)
    else:
        sheets = _Sheets(None, {}, {}, read_frames(top, None))
    if sheets.frames:
        attach_frames(top, sheets.frames)
    _refuse_misplaced(top["ship"], top, top_keys, problems)
    names = named([top["ship"]], Words("the ship", "судно"), problems=problems)
    particulars = _flattened(top)
    warnings += identity_warnings(particulars)

    rules: list[str] = []
    hull: Mapping[str, Any] = {}
    interpolation = None
    lightship = None
    with problems.noted():
        rules = _read_rules(top)
    with problems.noted():
        if "hull" in top:
            hull = as_mapping(top["hull"], "'hull'", place_of(top, ["hull"]))
        refuse_unknown(hull, ["interpolation", *hull_keys], "hull")
    with problems.noted():
        holder = hull if "interpolation" in hull else particulars
        interpolation = values_of(holder, [core_keys.INTERPOLATION], "").get("interpolation")
    with problems.noted():
        lightship = _read_lightship(top)
    return ShipRecord(
        file_name=file_name,
        text=text,
        files=files,
        data=top,
        particulars=particulars,
        hull=hull,
        name=next(iter(names), ""),
        rules=rules,
        interpolation=interpolation,
        lightship=lightship,
        warnings=warnings,
        table_cache=sheets.table_cache,
        printed=sheets.printed,
        load_doubts=sheets.load_doubts,
        frames=sheets.frames,
    )


def _expand_sheets(
    top: YamlMap, files: Files, warnings: list[Words], problems: Problems, parsed: TableCache | None
) -> _Sheets:
    # The readers of tables take longer to import than a ship of stated figures does to check.
    from checker.ship.readers.lists.expansion import Expansion
    from checker.ship.readers.tables.cache import TableCache
    from checker.ship.readers.tables.frame import Datum

    cache = TableCache(files, Datum(), warnings.append)
    if parsed is not None:
        cache.take_parsed(parsed)
    expansion = Expansion(top, cache, warnings)
    expansion.particulars()
    lpp = stated_fact(_flattened(top), core_keys.FIGURES["lpp"])
    cache.datum = Datum(None if lpp is None else lpp.value)
    cache.frames = read_frames(top, cache)
    expansion.lists(problems)
    return _Sheets(cache, expansion.printed, expansion.load_doubts, cache.frames)


def _check_format(top: YamlMap) -> None:
    if top.get("format", core_keys.FORMAT) != core_keys.FORMAT:
        cause = _UNKNOWN_FORMAT.fill(format=str(top["format"]))
        raise InputError(cause, place_of(top, ["format"]), _WRITE_FORMAT.fill(format=core_keys.FORMAT))
    if "ship" not in top:
        raise InputError(_NO_SHIP, place_of(top), _BEGIN)


def _refuse_misplaced(under_ship: YamlMap, top: YamlMap, top_keys: Collection[str], problems: Problems) -> None:
    for key in under_ship:
        if key == "frames" and key not in top and is_for_a_pack(under_ship[key]):
            continue
        if key in top or key in core_keys.TOP_KEYS or key in top_keys:
            cause = _TWICE if key in top else _MISPLACED
            problems.add(InputError(cause.fill(key=key), place_of(under_ship, [key]), _KEEP_AT_TOP))
    # What follows would only miss the keys that stand in the wrong place.
    if any(key not in top and key in ("hull", "tanks", "holds") for key in under_ship):
        problems.raise_any()


def _flattened(top: YamlMap) -> YamlMap:
    whole = YamlMap(top.source, top.line)
    for part in (top, top["ship"]):
        whole.update(part)
        whole.lines.update(part.lines)
    return whole


def _read_rules(top: YamlMap) -> list[str]:
    typed = top.get("rules") or []
    names = typed if isinstance(typed, list) else [typed]
    if not all(isinstance(name, str) for name in names):
        raise InputError(_NOT_PACKS, place_of(top, ["rules"]), _WRITE_PACKS)
    return list(names)


def _read_lightship(top: YamlMap) -> Weight | None:
    if "lightship" not in top or says_none(top["lightship"]):
        return None
    data = as_mapping(top["lightship"], "'lightship'", place_of(top, ["lightship"]))
    values = values_of(data, core_keys.LIGHTSHIP, Words("the lightship", "судно порожнём"), needed=("mass", "vcg"))
    return Weight(
        name=_LIGHTSHIP,
        kind="lightship",
        mass=values["mass"],
        lcg=values.get("lcg"),
        tcg=values.get("tcg", 0.0),
        vcg=values["vcg"],
        place=place_of(data),
        data=data,
    )
