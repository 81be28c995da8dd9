"""A condition's main figures, as one pack sees them."""

from __future__ import annotations

from checker.engine.curves import Curve
from checker.engine.evaluation.run import Run
from checker.engine.language.scope import Scope
from checker.jobs.result import FACT_UNITS, Figures


def _known(value: object) -> float | None:
    return value if type(value) is float else None


def figures_of(run: Run, scope: Scope) -> Figures:
    values = {name: _known(run.value(name, scope)) for name in FACT_UNITS}
    gz = run.value("gz", scope)
    tanks = run.value("tanks", scope)
    tank_moments = {}
    if isinstance(tanks, list):
        tank_moments = {tank.name: _known(run.value("tank.free_surface_moment", tank)) for tank in tanks}
    return Figures(
        values=values,
        gz=gz if isinstance(gz, Curve) else None,
        symmetric=run.value("symmetric", scope) is not False,
        tank_moments=tank_moments,
    )


def read_outs_of(run: Run, scope: Scope) -> dict[str, list[tuple[float, float]]]:
    """The forces along the ship, at the entries of the pack's list `readouts`. What is not known is left out."""
    entries = run.value("readouts", scope) if "readout.x" in run.program.symbols else None
    if not isinstance(entries, list):
        return {}
    found = {}
    for name in ("shear_force", "bending_moment"):
        points = [(run.value("readout.x", entry), run.value(f"readout.{name}", entry)) for entry in entries]
        if points and all(type(value) is float for _, value in points):
            found[name] = points
    return found


def differ(first: Figures, second: Figures) -> bool:
    """Whether the second knows a figure otherwise than the first."""
    if any(value is not None and value != first.values[name] for name, value in second.values.items()):
        return True
    if second.gz is None or second.gz is first.gz:
        return False
    return first.gz is None or first.gz.pieces != second.gz.pieces
