"""Each parser of ours, fed bytes as a user's file would feed it."""

import contextlib
import tempfile
import warnings
from pathlib import Path

import checker
import checker.jobs.check
import checker.ship.answers.by_tables
import checker.ship.from_geometry.loaded_hull
import checker.ship.from_tables.hull_tables
from checker.base import scalars
from checker.base.files import Files
from checker.engine.evaluation.given import Given
from checker.engine.evaluation.run import Run
from checker.engine.library import Library
from checker.ship.model import read_ship

SEEDS = {
    "formula": [
        "if a >= 24 m and 'x' not in ['y'] then min(16 deg, 0.8 * atan(a / 2 m)) / 1 deg else 3 ^ -0.5",
        "area(c - 0.1 m, 0, crossing(c, 0.1 m)) / 1 m rad + sum(x for x in steps(1, 5, 2) where x > 1)",
        "solve(x ^ 2 - 2 for x in [0, 2]) + suppose(a, a = 2 m) / 1 m + round(ln(9), 0.1) + year(2024-01-01)",
        "nth(sorted(-x for x in joined([1], [2])), 1) * maximum(integral(curve(sin(x) for x in [0 deg, 9 deg]), 0)) / 1 rad",
    ],
    "bonjean": ["x,1,2,4\n0,0,5,20\n25,10,20,40\n50,,2,\n", "Title\nNo;x, m;WL 0,5;T=2 m\n1;0;1;4\n2;50;1;4\n"],
    "quantity": ["1 234,5 мм", "−0.3 m rad", "12'6\"", "1e3 kN/m2", "95 %", "01.03.2024", "да", "R2"],
    "table": [
        "Trim = 0 m (+ve by stern)\ndraught,volume,lcb,km,mct\n2,1000,25,5.2,21\n4,2000,25,4.1,21\n"
        "Trim: Aft 0.5/50\ndraught,volume,lcb,km,mct\n2,1000,24,5.2,21\n4,2000,24.5,4.1,21\n",
        "draught;10;20\nДифферент 1° на нос\n2;0,9;1,8\n4;0,7;1,5\nровный киль\n2;0,9;1,7\n4;0,7;1,4\n",
        "10°,,20°,\nX,Y,X,Y\n1000,0.9,1000,1.8\n2000,0.7,2000,1.5\n",
        "Draft [m];Δ, т;LCB;KB;LCF;KM\n2;1025,5;25;1;25;5,2\n3;1537;25;1,5;25;4,3\n4;2050;25;2;25;4,1\n",
        "Title\n\ndraught,trim,displacement,lcb,kb,lcf,km\nm,m,t,m,m,m,m\n2,0,1025,25,1,25,5.2\n4,0,2050,25,2,25,4.1\nNote\n",
        "draught\t0\t10°\t30\n2\t0\t0.9\t2.6\n4\t0\t0.72\t2.2\n",
        "SG 0.84\nSounding m;Capacity m3;Capacity t;VCG;FSM t.m\n0;0;0;0;9\n1;10;8.4;0.5;9\n#REF!;;;;\n2;20;16.8;1;9\n",
        "Sounding;Volume at trim;;HC1P;VCG\n;-1;0;;\n0;1;0;0;0\n1;11;10;0.1;0.5\n2;20;20;0;1\n",
        ";Trim 1;;Even keel;\nlevel;V;Z;V;Z;heel\n0;1;0;0;0;0\n1;11;0.6;10;0.5;0\n1;12;0.6;11;0.5;2\n",
        "level volume lcg tcg vcg inertia\n0 0 5 0 0 9\n1 10 5 0 0.5 9\n2 20 5 0 1 9\n",
        "draught,heel angle\nm,10,20,30,40,50\n1,2,3,4,5,6\n2,0.9,2.6,1.8,3.2,3.5\n4,0.7,2.2,1.5,3,3.5\n",
        "draught,displacement,kb,km,mct\n2,1025,1,5.2,21\n3,1537,1.5,4.3,21\n4,2050,2,4.1,21\n",
        "level;volume;lcg;tcg;vcg;FSM [m4]\n1;10;5;1 P;0.5;9\n2;20;5;1 S;1;9\n3;30;5;0;1.5;9\n4;40;5;0;2;9\n",
    ],
    "list": [
        "Item;Mass, t;LCG;TCG;Mz;FSM\nCargo\nA;400;40;1 S;1200;0\nT;30;17;0;60;9\nTotal;430;;;1260;9\nLightship;9;1;0;9;\n",
        "name,code,kind,mass,fill,density,vcg\nT,1,ballast,10,50,1,2\nU,2,cargo,0,empty,-,3\n",
        "heel,0,10,20\ngz,0,0.1,0.3\n",
        "name;value;unit\nmass;900;t\nvcg;4,5;m\nsubmitted.gm;1;m\n",
    ],
    "offsets": [
        "St,WL-0,WL-1,WL-2\n0,1,2,2\n5,2,3,3\n10,1,2,2\n",
        "x,0,1,2\n0,1,2,2\n10,2,3,3\n20,0,1,2\n",
        "x,y,z\n0,0,0\n0,2,0\n0,2,2\n9,0,0\n9,2,0\n9,2,2\n",
    ],
    "gf": [
        "Box\n*\nH\n2\n0,4\n0,0\n5,0\n5,6\n0,6\n40,4\n0,0\n5,0\n5,6\n0,6\n0,0,0\n**\nH.C\n0\n1\n0,0,0\nH\n"
        "***\nHULL\nWATER\n1\n1.025\n0,0,0\n1\nH.C\n****\n"
    ],
    "mgf": ["A\nB\nC\nD\n40\n1\n-20\n3\n0 0\n5 0\n5 6\n2\n20\n3\n0 0\n5 0\n5 6\n"],
    "obj": [
        "v 0 -5 0\nv 50 -1 0\nv 50 1 0\nv 0 5 0\nv 0 -5 8\nv 50 -5 8\nv 50 5 8\nv 0 5 8\n"
        "f 1 4 3 2\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\nf 5 6 7 8\nf 1 3 7 5\n"
    ],
}
_TABLE_KEYS = (
    "hull: {hydrostatics: t.csv}",
    "hull: {hydrostatics: h.csv, cross_curves: t.csv}",
    "tanks: [{name: T, kind: ballast, density: 1, table: t.csv}]",
)
_HYDROSTATICS = b"draught,displacement,lcb,kb,lcf,km\n2,1025,25,1,25,5.17\n4,2050,25,2,25,4.08\n"
_SHIP = "ship: {name: S, lpp: 50}\nconditions: [{name: C, displacement: 1500, kg: 3, trim: 0}]\n"


def _formula(data):
    text = data.decode("utf-8", "ignore").replace("\n", " ")
    with tempfile.TemporaryDirectory() as folder:
        (Path(folder) / "fuzzed").mkdir()
        inputs = "inputs: {a: {title: A, unit: m}, c: {title: C, type: curve, unit: m}}"
        pack = f"edition: 1\ntitle: T\nsource: S\nstatus: draft\n{inputs}\nquantities:\n  q:\n    title: Q\n    formula: >-\n      {text}\n"
        (Path(folder) / "fuzzed" / "pack.yaml").write_text(pack, "utf-8")
        edition = Library([folder], sources=True).editions("fuzzed")[0]
        facts = Given.of_ship(edition.program, {"a": "30", "c": {"0": "0", "30": "0.5", "60": "0"}})
        run = Run(edition, facts)
        run.ship.session.pinned = facts.pin
        run.value("q")


def _quantity(data):
    text = data.decode("utf-8", "ignore")
    readers = [scalars.parse_date, scalars.parse_flag, scalars.parse_number, lambda t: scalars.parse_choice(t, ["R2"])]
    for read in (*readers, *(lambda t, unit=unit: scalars.parse_quantity(t, unit) for unit in ("m", "", "kPa"))):
        with contextlib.suppress(checker.InputError):
            read(text)


def _table(data):
    for keys in _TABLE_KEYS:
        with contextlib.suppress(checker.InputError):
            ship = read_ship("ship.yaml", (_SHIP + keys).encode(), Files({"t.csv": data, "h.csv": _HYDROSTATICS}))
            for key in ("draught", "km", "gz_solid"):
                ship.conditions["C"].value(key)


_TANK = "tanks: [{name: T, code: 1, kind: ballast, density: 1, table: s.csv}]\n"
_SOUNDINGS = b"level,volume,lcg,tcg,vcg,inertia\n0,0,5,0,0,9\n1,20,5,0,0.5,9\n2,40,5,0,1,9\n"
_LIST_KEYS = (
    _TANK + "lightship: {mass: 9, vcg: 1}\nconditions: [{name: C, weights: t.csv, tanks: t.csv}]",
    _TANK + "conditions: [{name: C, holds: t.csv}, {name: D, weights: t.csv}, {name: E, gz: t.csv}]",
    "lightship: t.csv\nconditions: [{name: C, from: t.csv, submitted: t.csv}]",
    "tanks: {file: t.csv, each: {table: s.csv}}\nconditions: t.csv",
)


def _bonjean(data):
    ship = read_ship("ship.yaml", b"ship: {name: S, lpp: 50}\nhull: {bonjean: t.csv}", Files({"t.csv": data}))
    ship.facts.derived("still_water_fullest_section", {"draught": 2.0})


def _list(data):
    for keys in _LIST_KEYS:
        with contextlib.suppress(checker.InputError):
            text = "ship: {name: S, lpp: 50}\n" + keys
            read_ship("ship.yaml", text.encode(), Files({"t.csv": data, "s.csv": _SOUNDINGS}))


def _hull(name):
    return lambda data: read_ship(
        "ship.yaml", f"ship: {{name: S}}\nhull: {{geometry: {name}}}".encode(), Files({name: data})
    )


READERS = {
    "formula": _formula,
    "quantity": _quantity,
    "table": _table,
    "list": _list,
    "bonjean": _bonjean,
    "offsets": _hull("o.csv"),
    "gf": _hull("h.gf"),
    "mgf": _hull("h.mgf"),
    "obj": _hull("h.obj"),
}


def tried(target, data):
    """Whether it was read. A refusal is no fault, but any other exception is."""
    with warnings.catch_warnings(), contextlib.suppress(checker.InputError):
        warnings.simplefilter("ignore")
        READERS[target](data)
        return True
    return False
