"""What a condition's sheet shows of its load and of how the ship floats with it. The criteria follow it."""

from __future__ import annotations

from dataclasses import replace

from markupsafe import Markup

from checker.base.words import joined
from checker.documents.charts.arrangement import loading_diagram
from checker.documents.charts.figure import chart
from checker.documents.charts.ship_drawings import dynamic_diagram, gz_diagram
from checker.documents.common.house_style import DENSE_TABLE
from checker.documents.common.number_format import title_of
from checker.documents.common.ruled_rows import RuledRow, TableBody, plain_cell
from checker.documents.common.standard_tables import Pairs, figure_pairs, gz_tables, weights_table
from checker.documents.common.text_table import Cell, Table
from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram
from checker.jobs.permissible.own_load import KgLimit
from checker.jobs.result import ConditionResult
from checker.ship.model import Ship

# In points.
_DRAWING_WIDTH = 322
_DRAWING_HEIGHT = 190
_FIGURE_COLUMNS = (124, 44)


def kg_table(condition: ConditionResult, limit: KgLimit | None, wording: Wording) -> Table | None:
    """The corrected KG against its limit, with the criterion that sets it."""
    kg = condition.figures.values["kg_corrected"]
    if limit is None or kg is None:
        return None
    governing = Cell("")
    if limit.governing:
        rule = wording.rule(limit.governing.pack, limit.governing.clause)
        governing = Cell(f"{title_of(limit.governing, wording)} ({rule})")
        if limit.governing.outcome == "undetermined":
            governing = governing._replace(note=wording("kg-unjudged"))
    if limit.greatest is None:
        figures = [Cell("—"), Cell("—")]
        governing = governing._replace(note=wording("kg-none"))
    else:
        margin = round(limit.greatest - kg, 3)
        signed = f"+{wording.number(margin, 3)}" if margin > 0 else wording.number(margin, 3)
        figures = [Cell(wording.number(limit.greatest, 3), "strong"), Cell(signed, "fail" if margin < 0 else "")]
    heads = [wording.heading(wording(key), "m") for key in ("fact.kg_corrected", "kg-limit", "margin")]
    return Table([*heads, wording("kg-set-by")], [[wording.number(kg, 3), *figures, governing]], numeric=(0, 1, 2))


class Sheet:
    def __init__(self, ship: Ship, condition: ConditionResult, limit: KgLimit | None, wording: Wording) -> None:
        self.ship = ship
        self.condition = condition
        self.limit = limit
        self.wording = wording

    def drawing(self) -> Markup | None:
        diagram = loading_diagram(self.ship, self.condition, self.wording)
        return chart(diagram, self.wording, _DRAWING_WIDTH, _DRAWING_HEIGHT) if diagram else None

    def weights(self) -> Table | None:
        return weights_table(self.ship.conditions[self.condition.name], self.condition.figures, self.wording)

    def figures(self) -> Pairs:
        return figure_pairs(self.condition.figures, self.wording)

    def figures_in_a_column(self) -> TableBody:
        """To stand beside the drawing."""
        rows = [RuledRow([plain_cell(name, "name"), plain_cell(value, "n")]) for name, value in self.figures()]
        return TableBody(_FIGURE_COLUMNS, rows, DENSE_TABLE)

    def differences(self) -> list[str]:
        """A sentence for each pack that works out some figure otherwise than the first."""
        wording = self.wording
        printed = dict(self.figures())
        sentences = []
        for pack, figures in self.condition.figures_by_pack.items():
            pairs = figure_pairs(figures, wording)
            differing = [f"{name} {value}" for name, value in pairs if printed.get(name) != value]
            if differing:
                sentences.append(wording("as-pack-sees", rules=wording.rule(pack, ""), figures="; ".join(differing)))
        return sentences

    def kg(self) -> Table | None:
        return kg_table(self.condition, self.limit, self.wording)

    def curves(self) -> Diagram | None:
        """The static and the dynamic on one plot. The legend says how the static runs between its points."""
        wording = self.wording
        static = gz_diagram(self.condition, wording)
        if static is None:
            return None
        curve, *others = static.layers
        if self.condition.interpolation:
            method = wording.words(f"interpolation.{self.condition.interpolation}")
            curve = replace(curve, label=joined([curve.label, method], ": "))
        dynamic = dynamic_diagram(self.condition, wording)
        if dynamic is None:
            return replace(static, layers=(curve, *others))
        areas = replace(dynamic.layers[0], label=wording.words("dynamic-in-unit"))
        return replace(static, title=wording.words("both-curves"), layers=(curve, areas, *others))

    def levers(self) -> list[Table]:
        return gz_tables(self.condition.figures, self.condition.interpolation, self.wording, dynamic=True)
