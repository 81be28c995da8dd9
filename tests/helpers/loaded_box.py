"""A wall-sided box, 40 by 10 by 6 m, loaded to 1025 t on an even keel at a draught of 2.5 m."""

import json

from tests.helpers.packing import check_with

KM = 2.5 / 2 + 10**2 / (12 * 2.5)

SHIP = """
ship: {name: Box, types: [pontoon], length: 40, lpp: 40, breadth: 10, depth: 6}
hull: {geometry: {box: {x: [0, 40], y: [-5, 5], z: [0, 6]}}}
lightship: {mass: 600, lcg: 19.32, tcg: 0, vcg: LIGHTSHIP_VCG}
tanks:
  - {name: Water, kind: consumable, liquid: fresh water, density: 1, box: {x: [2, 6], y: [-4, 4], z: [0, 2]}}
  - {name: Bottom P, kind: ballast, liquid: fresh water, density: 1, box: {x: [30, 38], y: [0, 5], z: [0, 1]}}
  - {name: Bottom S, kind: ballast, liquid: fresh water, density: 1, box: {x: [30, 38], y: [-5, 0], z: [0, 1]}}
holds:
  - {name: Hold, box: {x: [10, 30], y: [-4, 4], z: [1, 6]}}
conditions:
  - name: Laden
    weights: [{name: Crate, mass: 25, lcg: 12, tcg: 0, vcg: 7}]
    holds: {Hold: {fill: 60 %, mass: 288}}
    tanks: {Water: 50 %, Bottom P: full, Bottom S: full}
"""
_PACK = """
include: [floating]
inputs:
  crew_mass: {title: Crew, level: condition, unit: t}
"""


def checked_box(folder, lightship_vcg=3, criteria=None, more_rules="", ship=SHIP):
    """GM must be 0.5 m or more. `criteria` are further requirements, by id."""
    required = {"gm": "gm >= 0.5 m", **(criteria or {})}
    items = {name: {"title": f"Rule of {name}", "clause": "1", "require": text} for name, text in required.items()}
    pack = f"{_PACK}criteria: {json.dumps(items)}\n{more_rules}"
    return check_with(folder, pack, ship.replace("LIGHTSHIP_VCG", str(lightship_vcg)))
