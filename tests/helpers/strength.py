"""A box of 100 x 16 x 8 m with limits of strength, and her forces by plain summation."""

import numpy as np

from tests.helpers.shipping import write_csv

PACK = "longitudinal-strength"
G = 9.81
RHO = 1.025


def limit_rows(scale=1.0):
    ends = {"sagging": -80000, "hogging": 90000, "shear_min": -9000, "shear_max": 9000}
    middle = {"sagging": -230000, "hogging": 250000, "shear_min": -12000, "shear_max": 12000}
    rows = ((0, ends), (50, middle), (100, ends))
    return [{"x": x, **{key: scale * limit for key, limit in limits.items()}} for x, limits in rows]


def weight(name, mass, lcg, *extent):
    return {"name": name, "mass": mass, "lcg": lcg, "vcg": 3} | ({"extent": list(extent)} if extent else {})


def box_ship(*weights, **condition):
    """With one condition, `A`. Unless other weights are given, it has 3280 t of ore amidships."""
    return {
        "rules": [PACK],
        "ship": {
            "name": "Barge", "types": ["pontoon"], "area": "unrestricted", "length": 100, "lpp": 100, "breadth": 16,
            "depth": 8, "summer_draught": 5,
        },
        "hull": {"geometry": {"box": {"length": 100, "breadth": 16, "depth": 8}}},
        "lightship": {"mass": 1640, "lcg": 50, "vcg": 4, "distribution": [{"from": 0, "to": 100, "mass": 1640}]},
        "strength": {"readouts": [30, 70], "sea": limit_rows()},
        "conditions": [{"name": "A", "weights": list(weights) or [weight("Ore", 3280, 50, 30, 70)], **condition}],
    }  # fmt: skip


def sand_and_slag():
    return weight("Sand", 1640, 26, 2, 42), weight("Slag", 820, 84, 60, 90)


def bonjean_rows(stations=range(0, 101, 5), breadth=16, draughts=(1, 2, 4, 8)):
    return [("x", *draughts), *((x, *(breadth * draught for draught in draughts)) for x in stations)]


def with_bonjean(folder, ship, **table):
    return ship | {"hull": {"bonjean": write_csv(folder / "bonjean.csv", bonjean_rows(**table))}}


def forces(result, index=0):
    """Shear force and bending moment, each by x."""
    facts = result.to_dict()["conditions"][index]["facts"]
    return dict(map(tuple, facts["shear_force"])), dict(map(tuple, facts["bending_moment"]))


def said(result):
    """All the remarks and warnings."""
    texts = [*result.warnings, *(remark for finding in result.findings for remark in finding.remarks)]
    return " ".join(text.en for text in texts).replace("\u00a0", " ")


def summed_on_a_box(density, places):
    """Force and moment at `places` on the box, by the midpoint rule, under a load of `density(x)` t/m."""
    step = 0.001
    xs = np.arange(step / 2, 100, step)
    masses = density(xs) * step
    # Her buoyancy is a straight line with the same mass and centre.
    buoyancy = step * (masses.sum() / 100 + masses @ (xs - 50) * (xs - 50) * 12 / 100**3)
    load = G * (masses - buoyancy)
    return {x: load[xs < x].sum() for x in places}, {x: load[xs < x] @ (x - xs[xs < x]) for x in places}
