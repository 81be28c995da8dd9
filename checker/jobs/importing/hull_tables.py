"""The ship file's tables of the hull and of windage, with the frame that they share."""

from __future__ import annotations

import itertools
import math
import re
from collections.abc import Mapping, Sequence
from statistics import median

from checker.base.words import Words
from checker.jobs.importing.datums import Datums, by_heading, said_origin, said_positive
from checker.jobs.importing.page import Page
from checker.jobs.importing.records import Entry, Kind, Shared, Value, likely
from checker.jobs.importing.ship_text import scalar
from checker.jobs.importing.trims import lcb_per_trim, trim_of, trim_sign
from checker.ship.from_tables.cross_curves import heels_of

HULL_TABLES = (
    Kind.HYDROSTATICS,
    Kind.CROSS_CURVES,
    Kind.FLOODING_ANGLE,
    Kind.DECK_EDGE_ANGLE,
    Kind.MINIMUM_GM,
    Kind.WINDAGE,
)

_NEAR = 0.15
"""The share of her length within which the centre of buoyancy lies of midships."""
_WATERS = (1.0, 1.025)
_SAME_DENSITY = 0.003
_WATERPLANE_INERTIA = 0.07
"""The longitudinal inertia of a usual waterplane, over its area times the square of its length."""
_SMALL_HEEL = 10.5
_SAME_POLE = 0.03
"""The share of KM by which KN over the sine of a small heel may differ from it."""
_MOULDED = re.compile(r"(?i)mou?lded|\bmld\b|base ?line|теоретич")
_EXTREME = re.compile(r"(?i)extreme|\bext\b|(?<!even )keel|\bBOK\b|габарит")
_DENSITY = re.compile(r"(?i)(?:density|specific gravity|плотность)\D{0,30}(1[.,]0[0-3]\d?)")

_HALF_THE_LENGTH = Words(
    "{centre} is about {x} m, half the length: x runs forward from the aft perpendicular. "
    "Aft from the forward one would look the same; say so here if that is this designer's way.",
    "{centre} около {x} м, это половина длины: x отсчитывается в нос от кормового перпендикуляра. "
    "Отсчёт в корму от носового выглядел бы так же; если проектант считает так, укажите это здесь.",
)
_ABOUT_NIL = Words(
    "{centre} is about {x} m, which is nil beside the length: x is from midships.",
    "{centre} около {x} м, что мало в сравнении с длиной: x отсчитывается от миделя.",
)
_BY_TRIM = Words(
    "As the ship trims by the bow, LCB moves to {sign} x.",
    "С дифферентом на нос абсцисса ЦВ смещается в сторону {sign} x.",
)
_WHICH_DRAUGHT = Words(
    "Are the draughts of the hull's tables from the baseline? If from the underside of the keel, "
    "write keel, and under it keel_thickness with the plate's thickness in m.",
    "Осадки в таблицах корпуса отсчитаны от основной плоскости (baseline)? Если от нижней кромки киля, "
    "напишите keel, а строкой ниже keel_thickness и толщину киля в метрах.",
)
_BY_VOLUME = Words("Displacement over volume is {ratio}.", "Отношение водоизмещения к объёму равно {ratio}.")
_WHICH_WATER = Words(
    "For water of what density, in t/m3, were the hull's tables made?",
    "Для воды какой плотности, т/м³, составлены таблицы корпуса?",
)
_ABOUT_THE_BASELINE = Words(
    "KN over the sine of {heel}° is {slope} m, and KM is {km} m: the levers are in metres, about the baseline.",
    "Плечо формы, делённое на синус {heel}°, равно {slope} м, аппликата метацентра {km} м: плечи даны в метрах, "
    "от основной плоскости.",
)
_WHICH_POLE = Words(
    "About what height above the baseline, in m, are the levers taken? It is 0 for KN.",
    "На какой высоте над основной плоскостью, м, лежит полюс плеч остойчивости формы? Для плеч от киля это 0.",
)
_WHICH_TRIM = Words(
    "For what trim was {sheet} made? Write it as 0, or as 0.5 m by the stern. If it is not a page of this table, "
    "remove it.",
    "Для какого дифферента составлена таблица ({sheet})? Напишите, например, 0 или 0.5 м на корму. Если она сюда "
    "не относится, уберите её.",
)
_IS_IT = Words(
    "Does {sheet} hold {kind}? Its headings do not say. If not, move or remove this table.",
    "Верно ли, что {sheet} — это {kind}? Из заголовков это не следует. Если нет, перенесите или уберите таблицу.",
)
_ALLOWANCE = Words(
    "Does the windage already include the allowance for rails, rigging and small items: yes or no?",
    "Включена ли уже в парусность надбавка на леера, такелаж и мелкие предметы: yes или no?",
)


def hull_tables(pages: Mapping[Kind, Sequence[Page]], datums: Datums) -> Entry:
    """By their keys in the ship file. All are taken to count as the hydrostatics do, which the anchor shows."""
    every = [page for kind in HULL_TABLES for page in pages.get(kind, ())]
    if not every:
        return {}
    hydrostatics = pages.get(Kind.HYDROSTATICS, ())
    frame = Shared("hull", _frame(hydrostatics, every, datums))
    tables: Entry = {}
    for kind in HULL_TABLES:
        entries = [_table(page, frame, hydrostatics, datums) for page in pages.get(kind, ())]
        if len(entries) > 1:
            for page, entry in zip(pages[kind], entries, strict=True):
                if not page.has("trim") and trim_of(page) is None:
                    entry["trim"] = page.sheet.ask("trim", _WHICH_TRIM.fill(sheet=page.sheet.where))
            tables[kind.key] = entries
        elif entries:
            if kind is Kind.WINDAGE:
                entries[0]["allowance_included"] = pages[kind][0].sheet.ask("allowance", _ALLOWANCE, "no")
            tables[kind.key] = entries[0]
    return tables


def _table(page: Page, frame: Shared, hydrostatics: Sequence[Page], datums: Datums) -> Entry:
    entry = page.source() | datums.units(page) | ({"frame": frame} if frame.value else {})
    if page.is_guessed and page.sheet.kind:
        text = _IS_IT.fill(sheet=page.sheet.where, kind=page.sheet.kind.value)
        entry["file"] = page.sheet.ask("table", text, scalar(page.sheet.file))
    if page.sheet.kind is Kind.CROSS_CURVES:
        entry["frame"] = {"<<": frame, "pole": _pole(page, hydrostatics)}
    return entry


def _frame(hydrostatics: Sequence[Page], every: Sequence[Page], datums: Datums) -> Entry:
    frame: Entry = {}
    first = every[0]
    if hydrostatics:
        frame |= _along(hydrostatics, datums)
    if sign := trim_sign(every, hydrostatics, frame.get("x_positive")):
        frame["trim_positive"] = sign
    heading = first.heading(first.found["draught"]) if first.has("draught") else ""
    if _MOULDED.search(heading):
        frame["draught_from"] = by_heading(first.sheet, "baseline", heading)
    elif heading and not first.is_ours:
        frame["draught_from"] = first.sheet.ask(
            "draught", _WHICH_DRAUGHT, "" if _EXTREME.search(heading) else "baseline"
        )
    if by_mass := next((page for page in every if page.has("displacement")), None):
        frame["density"] = _density(by_mass)
    return frame


def _along(hydrostatics: Sequence[Page], datums: Datums) -> Entry:
    page = hydrostatics[0]
    key = next((key for key in ("lcb", "lcf") if page.figures(key)), None)
    if key is None:
        return {}
    heading = page.heading(page.found[key])
    x = median(x for each in hydrostatics for x in each.figures(key).values())
    share = x / (datums.lpp or _rough_length(page) or math.nan)
    values: dict[str, str | float] = {"centre": key.upper(), "x": round(x, 1)}
    is_american = said_origin(heading) == "fp" or said_positive(heading) == "aft" or "ft" in heading.lower()
    if abs(share - 0.5) < _NEAR and not is_american:
        return {"x_origin": page.sheet.prove("ap", _HALF_THE_LENGTH.fill(**values))}
    origin: Value
    if abs(share) < _NEAR:
        origin = page.sheet.prove("midships", _ABOUT_NIL.fill(**values))
    else:
        origin = datums.ask_origin(page.sheet, said_origin(heading) or ("fp" if share < 0 else "ap"))
    datums.origin = likely(origin)
    slope = lcb_per_trim(hydrostatics, told_only=True)
    if slope and said_positive(heading) is None:
        proof = _BY_TRIM.fill(sign="+" if slope > 0 else "−")
        return {"x_origin": origin, "x_positive": page.sheet.prove("forward" if slope > 0 else "aft", proof)}
    return {"x_origin": origin, "x_positive": datums.direction(page.sheet, heading)}


def _rough_length(page: Page) -> float | None:
    """In metres: her longest waterline, or else that which her moment to change trim implies."""
    if lengths := page.figures("lwl"):
        return max(lengths.values())
    draughts = page.figures("draught")
    masses = page.figures("displacement")
    moments = page.figures("mct")
    rows = sorted(draughts.keys() & masses.keys() & moments.keys(), key=draughts.__getitem__)
    if not rows or draughts[rows[0]] == draughts[rows[-1]] or masses[rows[0]] == masses[rows[-1]]:
        return None
    tonnes_per_metre = (masses[rows[-1]] - masses[rows[0]]) / (draughts[rows[-1]] - draughts[rows[0]])
    return median(moments.values()) / (_WATERPLANE_INERTIA * tonnes_per_metre)


def _density(page: Page) -> Value:
    volumes = page.figures("volume")
    ratios = [mass / volumes[row] for row, mass in page.figures("displacement").items() if volumes.get(row)]
    ratio = median(ratios) if ratios else math.nan
    for density in _WATERS:
        if abs(ratio - density) < _SAME_DENSITY:
            return page.sheet.prove(str(density), _BY_VOLUME.fill(ratio=round(ratio, 4)))
    for title in page.titles:
        if stated := _DENSITY.search(title):
            return by_heading(page.sheet, stated[1].replace(",", "."), title)
    return page.sheet.ask("density", _WHICH_WATER, f"{ratio:.3f}" if 0.99 < ratio < 1.04 else "1.025")


def _pole(page: Page, hydrostatics: Sequence[Page]) -> Value:
    """At a small heel, a lever about the baseline is KM times the heel's sine."""
    small = {index: heel for index, heel in heels_of(page.header).items() if 0 < heel < _SMALL_HEEL}
    axis = next((key for key in ("displacement", "draught") if page.has(key)), "")
    if not small or not hydrostatics or not page.figures(axis):
        return page.sheet.ask("pole", _WHICH_POLE, "0")
    index = min(small, key=small.__getitem__)
    levers = page.figures_at(index, in_metres=True)
    curve = _level_rows(hydrostatics, axis)
    trims = page.figures("trim")
    nearest_level = min(map(abs, trims.values()), default=0.0)
    pairs = [
        (levers[row] / math.sin(math.radians(small[index])), km)
        for row, at in page.figures(axis).items()
        if row in levers and abs(trims.get(row, 0.0)) == nearest_level and (km := _between(curve, at))
    ]
    if not pairs:
        return page.sheet.ask("pole", _WHICH_POLE, "0")
    slope, km = sorted(pairs, key=lambda pair: pair[1] - pair[0])[len(pairs) // 2]
    if abs(km - slope) < _SAME_POLE * km:
        proof = _ABOUT_THE_BASELINE.fill(heel=small[index], slope=round(slope, 2), km=round(km, 2))
        return page.sheet.prove("0", proof)
    return page.sheet.ask("pole", _WHICH_POLE, f"{km - slope:.1f}" if km > slope else "")


def _level_rows(hydrostatics: Sequence[Page], axis: str) -> list[tuple[float, float]]:
    """KM by the axis, rising, at the trim that is nearest to level."""
    by_trim: dict[float, dict[float, float]] = {}
    for page in hydrostatics:
        titled = trim_of(page)
        trims = page.figures("trim")
        kms = page.figures("km")
        for row, at in page.figures(axis).items():
            if row in kms:
                by_trim.setdefault(trims.get(row, titled.figure if titled else 0.0), {}).setdefault(at, kms[row])
    return sorted(by_trim[min(by_trim, key=abs)].items()) if by_trim else []


def _between(curve: Sequence[tuple[float, float]], at: float) -> float | None:
    for (low, at_low), (high, at_high) in itertools.pairwise(curve):
        if low <= at <= high:
            return at_low + (at_high - at_low) * (at - low) / (high - low)
    return None
