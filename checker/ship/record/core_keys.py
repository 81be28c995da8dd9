"""The keys that the ship layer reads for itself, whatever packs the ship names."""

from __future__ import annotations

from checker.engine.inputs import Input

FORMAT = "1"

_POSITIVE = ((">", 0.0),)
_NOT_NEGATIVE = ((">=", 0.0),)
_IN_REACH = ((">=", -1000.0), ("<=", 1000.0))


def _lengths(*keys: str) -> list[Input]:
    return [Input(key, unit="m", limits=_IN_REACH, position="x" if key == "lcg" else None) for key in keys]


INTERPOLATION = Input("interpolation", "choice", choices=("linear", "smooth"))
DENSITY = Input("density", unit="t/m3", limits=((">", 0.0), ("<=", 25.0)))
MASS = Input("mass", unit="t", limits=((">=", -1e7), ("<=", 1e7)))
FREE_SURFACE_MOMENT = Input("free_surface_moment", unit="t m", limits=_NOT_NEGATIVE)

FIGURES = {
    figure.key: figure
    for figure in (
        *(Input(key, unit="m", limits=_POSITIVE) for key in ("length", "lpp", "breadth", "depth", "lwl", "draught")),
        *(Input(key, unit="m", limits=_POSITIVE) for key in ("summer_draught", "least_draught")),
        *_lengths("lcg", "tcg", "kg", "kg_corrected", "km", "gm", "gm_solid", "trim", "draught_fore", "draught_aft"),
        *(Input(key, unit="deg", none_allowed=True) for key in ("flooding_angle", "deck_edge_angle")),
        Input("free_surface_correction", unit="m", limits=_NOT_NEGATIVE),
        Input("displacement", unit="t", limits=_POSITIVE),
        Input("water_density", unit="t/m3", limits=((">=", 0.9), ("<=", 1.3))),
        Input("gz", "curve", "m"),
        FREE_SURFACE_MOMENT,
    )
}
"""The figures of a ship or a condition that `Subject.value` reads."""

LIGHTSHIP = (Input("mass", unit="t", limits=((">", 0.0), ("<=", 1e7))), *_lengths("lcg", "tcg", "vcg"))
WEIGHT = (MASS, *_lengths("lcg", "tcg", "vcg"), FREE_SURFACE_MOMENT, Input("group", "text"))
CARGO_WINDAGE = (Input("area", unit="m2", limits=_NOT_NEGATIVE), *_lengths("height"))
CODE = Input("code", "text")
"""By which the designer's sheets may name a tank or a hold."""
TANK = (Input("kind", "choice", choices=("consumable", "ballast", "cargo")), Input("liquid", "text"), DENSITY, CODE)
STOWAGE_FACTOR = Input("stowage_factor", unit="m3/t", limits=((">=", 0.04), ("<=", 100.0)))
HOLD = (DENSITY, STOWAGE_FACTOR, CODE)
HOLD_FILLING = (DENSITY, STOWAGE_FACTOR, Input("mass", unit="t", limits=_NOT_NEGATIVE), *_lengths("vcg"))
FREE_SURFACE = Input("free_surface", "choice", choices=("actual", "max"))
TANK_FILLING = (DENSITY, FREE_SURFACE)

TOP_KEYS = (
    *("format", "rules", "ship", "frames", "hull", "lightship"),
    *("tanks", "holds", "conditions", "attestations", "waivers"),
)
SETTINGS = ("interpolation", "water_density")
"""They may stand at the top of the file or under `ship`."""
CONDITION_KEYS = ("name", "weights", "tanks", "holds", "interpolation", "note")
