"""Box-shaped ships for deterministic damage stability."""

import json

import checker
from checker.engine.evaluation.run import Run
from checker.engine.library import load_rules


def room(name, kind, x, y, z, **more):
    return {"name": name, "type": kind, "box": {"x": list(x), "y": sorted(y), "z": list(z)}, **more}


def opening(name, at, kind):
    return {"name": name, "at": list(at), "kind": kind, "mirrored": True}


def box_ship(types, length, breadth, depth, draught, **particulars):
    sizes = {"length": length, "breadth": breadth, "depth": depth}
    return {
        "format": 1,
        "rules": ["rs-subdivision@2024"],
        "ship": {"name": "Box", "types": types, "lpp": length, "summer_draught": draught, **sizes, **particulars},
        "hull": {"geometry": {"box": sizes}},
        "load_line": {"type": "B"},
    }


def double_hulled_tanker():
    """160 m, with five bays of a cargo tank and an L-shaped ballast tank to each side. G lies at (80, 0, 8.6)."""
    ship = box_ship(["oil-tanker"], 160, 28, 14, 9, deadweight=30000)
    ship["lightship"] = {"mass": 11328, "lcg": 59.9315, "tcg": 0, "vcg": 10.1051}
    ship["openings"] = [
        opening("Vent", (20, 9, 17.5), "unprotected"),
        opening("Air pipe aft", (30, 12, 15), "weathertight"),
        opening("Air pipe forward", (146, 12, 15), "weathertight"),
    ]
    ship["tanks"] = []
    ship["rooms"] = [
        room("AP", "void", (0, 8), (-14, 14), (0, 14)),
        room("ER", "machinery", (8, 28), (-14, 14), (0, 14), engine_room=True),
    ]
    for bay in range(1, 6):
        x = [4 + 24 * bay, 28 + 24 * bay]
        for side, sign in (("P", 1), ("S", -1)):
            bottom = {"x": x, "y": sorted([0, 14 * sign]), "z": [0, 2]}
            wing = {"x": x, "y": sorted([12 * sign, 14 * sign]), "z": [2, 14]}
            cargo = {"x": x, "y": sorted([0, 12 * sign]), "z": [2, 14]}
            ship["tanks"].append({"name": f"c{bay}{side}", "kind": "cargo", "density": 0.855, "box": cargo})
            ship["rooms"].append({"name": f"b{bay}{side}", "type": "liquid", "box": [bottom, wing]})
            ship["rooms"].append({"name": f"c{bay}{side}", "type": "cargo-liquid"})
    ship["rooms"].append(room("FP", "void", (148, 160), (-14, 14), (0, 14)))
    stores = {"name": "Stores", "mass": 451.2, "lcg": 59.9315, "tcg": 0, "vcg": 10.1051}
    fillings = {tank["name"]: "100 %" for tank in ship["tanks"]}
    ship["conditions"] = [{"name": "Laden", "weights": [stores], "tanks": fillings}]
    return ship


def reduced_freeboard_freighter():
    """140 m, of type B-60, with five holds between wings and over a divided double bottom."""
    ship = box_ship(["dry-cargo"], 140, 22, 12, 7.5)
    ship["load_line"] = {"type": "B-60"}
    ship["openings"] = [
        opening("Vent", (18, 6, 16.5), "unprotected"),
        opening("Air pipe aft", (28, 7, 13.2), "weathertight"),
        opening("Air pipe forward", (129, 7, 13.2), "weathertight"),
    ]
    ship["rooms"] = [
        room("AP", "void", (0, 9), (-11, 11), (0, 12)),
        room("ER", "machinery", (9, 27), (-11, 11), (0, 12), engine_room=True),
        room("FP", "void", (130, 140), (-11, 11), (0, 12)),
    ]
    for number, x in enumerate([(27, 50), (50, 73), (73, 96), (96, 114), (114, 130)], 1):
        ship["rooms"].append(room(f"h{number}", "dry-cargo", x, (-9, 9), (1.5, 12)))
        for side, sign in (("P", 1), ("S", -1)):
            ship["rooms"].append(room(f"w{number}{side}", "void", x, (9 * sign, 11 * sign), (1.5, 12)))
            ship["rooms"].append(room(f"d{number}{side}", "void", x, (0, 11 * sign), (0, 1.5)))
    load = {"assumed_loading": True, "displacement": 23677.5, "lcg": 70, "tcg": 0, "free_surface_moment": 0}
    ship["conditions"] = [{"name": "Low", "kg": 7.8, **load}, {"name": "High", "kg": 8.2, **load}]
    return ship


def winged_barge(fill="50 %", density=1.0, kg=4.0):
    """60 by 12 by 8 m, of 2952 t at a draught of 4 m, with a subdivision mark. Its only tanks are two wings amidships."""
    ship = box_ship(["dry-cargo"], 60, 12, 8, 4)
    ship["subdivision"] = {"compartments": 1}
    ship["openings"] = [opening("Vent", (30, 1, 12), "unprotected")]
    wings = {"Wing P": [3, 6], "Wing S": [-6, -3]}
    ship["tanks"] = [
        {"name": name, "kind": "ballast", "density": density, "box": {"x": [25, 35], "y": y, "z": [0, 8]}}
        for name, y in wings.items()
    ]
    lengths = {
        "AP": (0, 5),
        "Aft 2": (5, 15),
        "Aft 1": (15, 25),
        "Fore 1": (35, 45),
        "Fore 2": (45, 55),
        "FP": (55, 60),
    }
    ship["rooms"] = [room(name, "stores", x, (-6, 6), (0, 8)) for name, x in lengths.items()]
    ship["rooms"] += [room("Centre", "void", (25, 35), (-3, 3), (0, 8))]
    ship["rooms"] += [{"name": name, "type": "liquid"} for name in wings]
    load = {"displacement": 2952, "lcg": 30, "tcg": 0, "kg": kg}
    ship["conditions"] = [{"name": "Loaded", **load, "tanks": dict.fromkeys(wings, fill)}]
    return ship


def barge_with_one_room(breadth, draught, boxes, rest, kg):
    """60 m long and twice as deep as its draught. Only the room made of `boxes` takes water; the `rest` is solid."""
    ship = box_ship(["dry-cargo"], 60, breadth, 2 * draught, draught)
    ship["subdivision"] = {"compartments": 1}
    ship["openings"] = [opening("Vent", (30, 1, 3 * draught), "unprotected")]
    ship["rooms"] = [{"name": "Room", "type": "void", "box": boxes}]
    ship["rooms"] += [
        {"name": f"Solid {n}", "type": "void", "permeability": 0, "box": box} for n, box in enumerate(rest)
    ]
    load = {"displacement": 60 * breadth * draught * 1.025, "lcg": 30, "tcg": 0, "kg": kg}
    ship["conditions"] = [{"name": "Loaded", **load}]
    return ship


def acid_barge(kg):
    """60 by 12 by 16 m, of 5904 t. Its tank amidships, 10 m long, is half full: 1728 t, up to the waterline."""
    ship = barge_with_one_room(12, 8, {"x": [25, 35]}, [{"x": [0, 25]}, {"x": [35, 60]}], kg)
    ship["tanks"] = [{"name": "Room", "kind": "ballast", "density": 1.8, "box": ship["rooms"][0].pop("box")}]
    ship["conditions"][0]["tanks"] = {"Room": "50 %"}
    return ship


def acid_barge_with_wings(kg):
    """Its tank is 9 m broad and 6 m high, and pressed full. The ballast tanks on either side are empty."""
    ship = acid_barge(kg)
    ship["tanks"][0]["box"] |= {"y": [-4.5, 4.5], "z": [0, 6]}
    ship["conditions"][0]["tanks"]["Room"] = "100 %"
    for name, y in (("Wing P", [4.5, 6]), ("Wing S", [-6, -4.5])):
        box = {"x": [25, 35], "y": y, "z": [0, 6]}
        ship["tanks"].append({"name": name, "kind": "ballast", "density": 1.025, "box": box})
        ship["rooms"].append({"name": name, "type": "liquid"})
    ship["rooms"].append(room("Solid above", "void", (25, 35), (-6, 6), (6, 16), permeability=0))
    return ship


def barge_with_a_wide_flat(kg):
    """Its room is a narrow well over a wide flat, so that the water has a great free surface only at the first stage."""
    flat = {"z": [0, 1]}
    well = {"y": [-3, 3], "z": [1, 8]}
    rest = [{"y": [3, 12], "z": [1, 8]}, {"y": [-12, -3], "z": [1, 8]}, {"z": [8, 16]}]
    ship = barge_with_one_room(24, 8, [well, flat], rest, kg)
    ship["openings"].append(opening("Air pipe", (30, 12, 12), "weathertight"))
    return ship


def loaded(folder, ship):
    path = folder / "ship.yaml"
    path.write_text(json.dumps(ship, indent=1), encoding="utf-8")
    return checker.load_ship(path)


def outcomes(folder, ship):
    """The result, and its findings by id. Of several conditions, the last stands."""
    result = checker.check(loaded(folder, ship))
    return result, {finding.id: finding for finding in result.findings}


class Damaged:
    """One condition's damages, by the names of their rooms."""

    def __init__(self, folder, ship, condition=0, run=None):
        self.run = run or Run(load_rules("rs-subdivision@2024"), loaded(folder, ship).facts)
        listed = self.run.value("damages", self.run.conditions[condition])
        self.all = listed
        self.damages = {damage.name: damage for damage in listed}

    def value(self, rooms, name):
        return self.run.value(f"damage.{name}", self.damages[rooms])

    def stage(self, rooms, stage, name):
        stages = {scope.name: scope for scope in self.value(rooms, "stages")}
        return self.run.value(f"stage.{name}", stages[stage])

    def sets(self, kind=None):
        chosen = [damage for damage in self.all if kind in (None, self.run.value("damage.kind", damage))]
        return {frozenset(damage.name.split(", ")) for damage in chosen}
