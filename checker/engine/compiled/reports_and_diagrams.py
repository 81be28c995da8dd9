"""Fills a pack's reports and diagrams with one ship's numbers."""

from __future__ import annotations

from typing import Any, NamedTuple

from checker.base.errors import InputError
from checker.base.units import parse_unit
from checker.base.words import Words
from checker.engine.compiled.definition import Catalogue, Definition
from checker.engine.curves import Curve
from checker.engine.exhibits import Column, Diagram, Layer, Point, Report
from checker.engine.language.context import Context, Run
from checker.engine.language.printing import print_value
from checker.engine.language.scope import CONDITION, SHIP, Node, Scope, Symbol
from checker.engine.language.types import PLAIN, Type, expect, expect_kind, number
from checker.engine.pack_schema import DiagramSpec, LayerSpec, ReportSpec
from checker.engine.unknown import INF, Unknown

_POINTS_ALONG = 120
"""The number of steps in which a curve is drawn."""

_NOT_ACROSS = Words(
    "{item}: 'across' must be a column of a report on a list", "{item}: 'across' должен быть столбцом отчёта по списку"
)
_NAME_A_COLUMN = Words("name one of 'show', and a list in 'each'", "укажите одно из имён 'show' и список в 'each'")
_NO_SHIP = Words(
    "{item}: rooms can be drawn only on the ship", "{item}: помещения можно показать только на схеме судна"
)
_ADD_ON_SHIP = Words("add 'on_ship: yes'", "добавьте 'on_ship: yes'")

Cell = float | str | bool | None


def subjects(program: Catalogue, scope: Scope, level: str) -> list[Scope]:
    """The scopes of a level that lie beneath a scope, or the one above it. A list that is unknown has none."""
    scopes = [scope]
    for step in program.chain(level):
        if step in scope.at:
            continue
        listed = program.ready(program.symbols[step])
        parents = scopes
        scopes = []
        for parent in parents:
            entries = parent.node(listed).value
            if isinstance(entries, list):
                scopes += entries
    return [subject.at[level] for subject in scopes]


def subject_name(scope: Scope) -> str:
    """As a finding names it: `condition / entry`, or the ship's name for the ship herself."""
    return " / ".join(above.name for level, above in scope.at.items() if level != SHIP) or scope.name


class ReportRecipe(Definition):
    """A table of values. Over a list it has a row for each entry; otherwise one row, for the ship or a condition."""

    item: ReportSpec

    def compile(self) -> None:
        spec = self.item
        with self.reading("each"):
            self.level = self.program.level_named(spec.each)
        self.listed = self.level not in (SHIP, CONDITION)
        self.table_level = self.program.chain(self.level)[-2] if self.listed else self.level
        """Each subject of this level has a table of its own."""
        table_context = self.apart()
        self.when = self.flag(spec.when, "when", context=table_context)
        self.settle_level(table_context, self.table_level, "when")
        self.where = self.flag(spec.where, "where")
        self.greatest_first: Run | None = None
        if spec.greatest_first is not None:
            order = self.formula(spec.greatest_first, "greatest_first")
            with self.reading("greatest_first"):
                expect_kind(order.type, "number", "'greatest_first'")
            self.greatest_first = order.run
        self.columns = self.shown_symbols(spec.show, "show")
        self.settle_level(self.context, self.level, "show")
        if spec.across is not None and not (self.listed and spec.across in spec.show):
            raise InputError(_NOT_ACROSS.fill(item=self.label), self.place("across"), _NAME_A_COLUMN)

    def fill(self, ship: Scope) -> list[Report]:
        """One report for each subject that has any rows."""
        columns = [Column(symbol.name, symbol.title, symbol.unit) for symbol in self.columns]
        if self.listed:
            columns.insert(0, Column("name", self.program.symbols[self.level].title, ""))
        reports = []
        for scope in subjects(self.program, ship, self.table_level):
            if self.when(Node(self, scope)) is not True:
                continue
            rows = tuple(self._row(subject) for subject in self._row_subjects(scope))
            if rows:
                report = Report(
                    pack=self.program.edition.pack,
                    id=self.name,
                    title=self.title,
                    clause=self.clause,
                    subject=subject_name(scope),
                    columns=tuple(columns),
                    rows=rows,
                    listed=self.listed,
                    across=self.columns[self.item.show.index(self.item.across)].name if self.item.across else None,
                )
                reports.append(report)
        return reports

    def _row_subjects(self, scope: Scope) -> list[Scope]:
        candidates = subjects(self.program, scope, self.level)
        chosen = [subject for subject in candidates if self.where(Node(self, subject)) is True]
        if self.greatest_first:
            chosen.sort(key=self._row_order)
        return chosen[: self.item.limit]

    def _row_order(self, subject: Scope) -> float:
        """A row whose figure is unknown comes first, since it may be the greatest."""
        figure = self.greatest_first(Node(self, subject)) if self.greatest_first else None
        return -figure if type(figure) is float else -INF

    def _row(self, subject: Scope) -> tuple[Cell, ...]:
        cells = tuple(_cell(subject, symbol) for symbol in self.columns)
        return (subject.name, *cells) if self.listed else cells


def _cell(scope: Scope, symbol: Symbol) -> Cell:
    """A finite number in the symbol's own unit, a flag, None for an unknown, and anything else as English text."""
    value = scope.node(symbol).value
    if type(value) is Unknown:
        return None
    if isinstance(value, bool):
        return value
    if symbol.type.kind == "number" and abs(value) != INF:
        return parse_unit(symbol.unit).from_base(value)
    return print_value(value, symbol.type, symbol.unit).en


class _LayerRecipe(NamedTuple):
    spec: LayerSpec
    level: str | None
    """The layer is drawn for each subject of this level; with None, once."""
    where: Run
    coordinates: dict[str, Run]
    """By the field of the layer: those of `x`, `y`, `down_to`, `shade`, `from`, `to` and `rooms` that it has."""


class DiagramRecipe(Definition):
    item: DiagramSpec

    def compile(self) -> None:
        spec = self.item
        with self.reading("x"):
            self.x_unit = parse_unit(spec.x.unit)
            self.y_unit = parse_unit(spec.y.unit)
        self.when = self.flag(spec.when, "when")
        self.layers = [self._compile_layer(layer, index) for index, layer in enumerate(spec.layers)]
        with self.reading("each"):
            declared_level = self.program.level_named(spec.each) if spec.each else None
            self.level = self.settle_level(self.context, declared_level, "each")

    def _compile_layer(self, layer: LayerSpec, index: int) -> _LayerRecipe:
        with self.reading("layers", index, "each"):
            level = self.program.level_named(layer.each) if layer.each else None
        context = self.apart() if level else self.context
        where = self.flag(layer.where, "layers", index, "where", context=context)
        abscissa = number(self.item.x.unit)
        ordinate = number(self.item.y.unit)
        fields = (
            ("x", layer.x, abscissa),
            ("y", layer.y, ordinate),
            ("down_to", layer.down_to, ordinate),
            ("shade", layer.shade, PLAIN),
            ("from", layer.start or self.item.start or "0", abscissa),
            ("to", layer.end or self.item.end, abscissa),
        )
        coordinates = {}
        for field, text, wanted in fields:
            if text is not None:
                coordinates[field] = self._coordinate(text, wanted, context, "layers", index, field)
        if layer.rooms is not None:
            coordinates["rooms"] = self.formula(layer.rooms, "layers", index, "rooms", context=context).run
        if layer.draw == "rooms" and not self.item.on_ship:
            raise InputError(_NO_SHIP.fill(item=self.label), self.place("layers", index), _ADD_ON_SHIP)
        for field in _needed_fields(layer):
            if field not in coordinates:
                cause = Words("{item}: a layer lacks '{field}'", "{item}: у слоя нет '{field}'").fill(
                    item=self.label, field=field
                )
                mend = Words("add '{field}'", "добавьте '{field}'").fill(field=field)
                raise InputError(cause, self.place("layers", index), mend)
        if level:
            self.settle_level(context, level, "layers", index)
        return _LayerRecipe(layer, level, where, coordinates)

    def _coordinate(self, text: str, wanted: Type, context: Context, *path: str | int) -> Run:
        """A formula that gives a number or a list of them; or, for a height, a curve."""
        field = path[-1]
        compiled = self.formula(text, *path, context=context)
        element = compiled.type.of or compiled.type
        if element.kind == "curve" and field in ("y", "down_to"):
            element = Type("number", element.dimension)
        with self.reading(*path):
            expect(element, wanted, f"'{field}'")
        return compiled.run

    def draw(self, scope: Scope) -> Diagram | None:
        """In the units of its axes. None where it is not called for, or has nothing to show."""
        if self.when(Node(self, scope)) is not True:
            return None
        drawn = [self._draw_layer(recipe, scope) for recipe in self.layers]
        layers = tuple(layer for layer in drawn if layer.shapes or layer.names)
        if not layers:
            return None
        spec = self.item
        return Diagram(
            id=self.name,
            title=self.title,
            x_label=spec.x.title.words,
            x_unit=spec.x.unit,
            y_label=spec.y.title.words,
            y_unit=spec.y.unit,
            layers=layers,
            subject=subject_name(scope),
            equal_scales=spec.equal_scales or spec.on_ship,
            shade_labels=tuple(label.words for label in spec.shade_labels),
            bare=spec.bare,
            on_ship=spec.on_ship,
            pack=self.program.edition.pack,
        )

    def _draw_layer(self, recipe: _LayerRecipe, scope: Scope) -> Layer:
        spec = recipe.spec
        shapes = []
        shades = []
        names: list[tuple[str, ...]] = []
        scopes = subjects(self.program, scope, recipe.level) if recipe.level else [scope]
        for subject in scopes:
            frame = Node(self, subject)
            if recipe.where(frame) is not True:
                continue
            values = {field: formula(frame) for field, formula in recipe.coordinates.items()}
            if spec.draw == "rooms":
                names += [(name,) for name in _room_names(values["rooms"])]
                continue
            shade = values.get("shade")
            for shape in _shapes(spec.draw, values):
                if spec.named:
                    names.append((subject.name,))
                shapes.append(tuple((self.x_unit.from_base(x), self.y_unit.from_base(y)) for x, y in shape))
                shades.append(shade if type(shade) is float else None)
        return Layer(
            draw=spec.draw,
            label=spec.label.words,
            shapes=tuple(shapes),
            shades=tuple(shades) if spec.shade else (),
            tone=spec.tone or "",
            names=tuple(names),
        )


def _room_names(rooms: object) -> list[str]:
    """From an entry of a list or a text, or from a list of either. What is unknown names none."""
    return [room.name if isinstance(room, Scope) else room for room in _as_list(rooms) if isinstance(room, Scope | str)]


def _needed_fields(layer: LayerSpec) -> tuple[str, ...]:
    if layer.draw == "rooms":
        return ("rooms",)
    if layer.draw in ("mark", "zones"):
        return ("x",)
    if layer.draw == "level":
        return ("y",)
    if layer.draw in ("line", "area") and layer.x is None:
        return ("y", "to")
    return ("x", "y")


def _is_finite(value: object) -> bool:
    return type(value) is float and abs(value) != INF


def _shapes(draw: str, values: dict[str, Any]) -> list[list[Point]]:
    """In base units. Whatever is unknown or endless is left out of a drawing."""
    if draw in ("line", "area") and "x" not in values:
        outline = _outline(draw, values)
        return [outline] if outline else []
    xs = _as_list(values.get("x", 0.0))
    ys = _as_list(values.get("y", 0.0))
    if not (xs and ys and all(map(_is_finite, xs + ys))):
        return []
    if draw == "boxes":
        return [[(xs[0], ys[0]), (xs[-1], ys[0]), (xs[-1], ys[-1]), (xs[0], ys[-1])]]
    # A single coordinate serves for every point.
    if len(xs) == 1:
        xs = xs * len(ys)
    elif len(ys) == 1:
        ys = ys * len(xs)
    points = list(zip(xs, ys, strict=False))
    if draw in ("mark", "level", "points", "text"):
        return [[point] for point in points]
    return [points]


def _as_list(value: Any) -> list[Any]:
    return value if isinstance(value, list) else [value]


def _outline(draw: str, values: dict[str, Any]) -> list[Point]:
    """The line of `y` between `from` and `to`. For an area, it comes back along `down_to`."""
    start = values["from"]
    end = values["to"]
    if not (_is_finite(start) and _is_finite(end) and start < end):
        return []
    top = _along(values["y"], start, end)
    if draw == "line" or not top:
        return top
    left, _ = top[0]
    right, _ = top[-1]
    bottom = _along(values["down_to"], left, right) if right > left else []
    return top + bottom[::-1] if bottom else []


def _along(height: Any, start: float, end: float) -> list[Point]:
    """The points of a curve, or of a level line, between two abscissae."""
    if isinstance(height, Curve):
        return height.sampled(start, end, (end - start) / _POINTS_ALONG)
    return [(start, height), (end, height)] if _is_finite(height) else []
