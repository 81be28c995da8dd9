"""A pack's diagram as plot.js takes it."""

from __future__ import annotations

import math
from typing import Any

from checker.documents.common.wording import Wording
from checker.engine.exhibits import Diagram


def diagram_json(diagram: Diagram, wording: Wording) -> dict[str, Any]:
    layers = []
    for layer in diagram.layers:
        shapes = [[point for point in shape if all(map(math.isfinite, point))] for shape in layer.shapes]
        look = {"draw": layer.draw, "shades": layer.shades, "tone": layer.tone}
        layers.append({"label": wording.say(layer.label), "shapes": shapes, **look})
    return {
        "title": wording.say(diagram.title),
        "x": wording.heading(diagram.x_label, diagram.x_unit),
        "y": wording.heading(diagram.y_label, diagram.y_unit),
        "equalScales": diagram.equal_scales,
        "spans": diagram.spans,
        "layers": layers,
    }
