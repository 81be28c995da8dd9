"""What was read from a sheet, as plots for plot.js."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from typing import Any

from checker.documents.common.wording import Wording
from checker.ship.readers.tables.table import Table
from checker.workbench.importing.questions import title_of
from checker.workbench.importing.reading import Reading

_Shape = list[tuple[float, float]]

_MOST_CURVES = 12
_AXES = ("draught", "level", "x", "from")
_TOGETHER = (("km", "kb"), ("lcb", "lcf"), ("sagging", "hogging"), ("shear_min", "shear_max"))
_NOT_PLOTTED = ("trim", "to", "ullage")
_FIRST = ("displacement", "km", "lcb", "mct", "volume", "vcg")


def _shape(xs: Iterable[float], ys: Iterable[float]) -> _Shape:
    return [(x, y) for x, y in zip(xs, ys, strict=True) if math.isfinite(x) and math.isfinite(y)]


def _some(shapes: Sequence[_Shape]) -> list[_Shape]:
    return list(shapes[:: math.ceil(len(shapes) / _MOST_CURVES) or 1])


class _Plotter:
    def __init__(self, reading: Reading, wording: Wording) -> None:
        self._reading = reading
        self._wording = wording

    def plot(self, x: str, layers: dict[str, list[_Shape]], draw: str = "line", unit: str = "") -> dict[str, Any]:
        wording = self._wording
        titles = [title_of(key, wording) for key in layers]
        x_unit = self._reading.column(x).unit or ("m" if x == "draught" else "")
        return {
            "title": ", ".join(titles),
            "x": wording.heading(title_of(x, wording), x_unit),
            "y": wording.unit(unit or self._reading.column(next(iter(layers))).unit),
            "layers": [
                {"draw": draw, "label": title if len(layers) > 1 else "", "shapes": shapes}
                for title, shapes in zip(titles, layers.values(), strict=True)
            ],
        }

    def by_column(self, table: Table) -> list[dict[str, Any]]:
        """A curve for each trim."""
        x = next((key for key in (*_AXES, "volume") if key in table), "")
        known = {column.key for column in self._reading.role.columns}
        keys = [key for key in dict.fromkeys((*_FIRST, *table.columns)) if key in table and key in known]
        keys = [key for key in keys if key not in (x, *_NOT_PLOTTED)] if x else []
        groups = dict.fromkeys(next((pair for pair in _TOGETHER if key in pair), (key,)) for key in keys)
        trims = [slice(rows.start, rows.stop) for rows in table.groups("trim").values()]
        plots = []
        for group in groups:
            layers = {}
            for key in (key for key in group if key in keys):
                figures = [self._reading.in_own_unit(key, figure) for figure in table[key]]
                layers[key] = [_shape(table[x][rows], figures[rows]) for rows in trims]
            if any(shape for shapes in layers.values() for shape in shapes):
                plots.append(self.plot(x, layers))
        return plots

    def cross_curves(self, table: Table) -> list[dict[str, Any]]:
        """At the trim that is nearest to level: by heel, and by draught or displacement."""
        trims = table.groups("trim")
        level = table.take(trims[min(trims, key=abs)])
        axis = "displacement" if "displacement" in level else "draught"
        plots = []
        for x, each in (("heel", axis), (axis, "heel")):
            curves: dict[float, _Shape] = {}
            for at, point in zip(level[each], zip(level[x], level["kn"], strict=True), strict=True):
                if math.isfinite(point[1]):
                    curves.setdefault(at, []).append(point)
            shapes = [sorted(curve) for _, curve in sorted(curves.items())]
            if any(len(shape) > 1 for shape in shapes):
                plots.append(self.plot(x, {"kn": _some(shapes)}))
        return plots

    def centres(self, lpp: float | None) -> list[dict[str, Any]]:
        """Of weights, from the side and from above."""
        plots = []
        for key in ("vcg", "tcg"):
            points = [(row.number("lcg"), row.number(key)) for row in self._reading.rows]
            shapes = [[(x, y)] for x, y in points if x is not None and y is not None]
            if shapes:
                # Her own length is kept in view, so that a wrong origin or unit stands out.
                plots.append(self.plot("lcg", {key: shapes}, "points") | {"spans": [(0, 0), (lpp or 0, 0)]})
        return plots


def plots_of(reading: Reading, lpp: float | None, wording: Wording) -> list[dict[str, Any]]:
    plotter = _Plotter(reading, wording)
    if reading.table:
        is_by_heel = reading.role.reader == "cross_curves"
        return plotter.cross_curves(reading.table) if is_by_heel else plotter.by_column(reading.table)
    if bonjean := reading.bonjean:
        shapes = [_shape(bonjean.stations, areas) for areas in zip(*bonjean.areas, strict=True)]
        return [plotter.plot("x", {"section": _some(shapes)}, unit="m2")]
    if reading.frames:
        return [plotter.plot("frame", {"x": [reading.frames]})]
    if reading.levers:
        curve = sorted((heel, float(lever.text)) for heel, lever in reading.levers.items())
        return [plotter.plot("heel", {"gz": [curve]})]
    return plotter.centres(lpp)
