"""The headings that the columns of each kind of list go by."""

from __future__ import annotations

from checker.ship.readers.tables.headings import Column, Role

ROLES: dict[str, Role] = {
    **dict.fromkeys(("lcg", "lcb", "lcf"), "x"),
    "tcg": "y",
    **dict.fromkeys(("vcg", "kg", "kg_corrected", "kb", "km", "kml"), "z"),
    **dict.fromkeys(("draught", "draught_fore", "draught_aft", "summer_draught", "least_draught"), "draught"),
    "trim": "trim",
}
"""How a table's frame bears on a figure, by the last part of its key."""


def _column(key: str, unit: str = "", names: str = "", symbols: str = "") -> Column:
    """`names` and `symbols` are parted by semicolons. A column without a unit holds text."""
    return Column(
        key,
        unit,
        names=tuple(filter(None, names.split("; "))),
        symbols=tuple(filter(None, symbols.split("; "))),
        needed=False,
        role=ROLES.get(key),
    )


_NAMES = "item; item name; description; наименование; название; имя"
_ITEMS = "наименование статей нагрузки; наименование статьи нагрузки; наименование грузов; наименование груза"
_SPACES = "tank; tank name; hold; compartment; space; цистерна; наименование цистерны; танк; трюм; отсек; помещение"
_CODE = _column("code", "", "id; tank id; код; обозначение")
_MASS = _column("mass", "t", "weight; total mass; total weight; масса; вес; масса P; вес P", "P; M; W; m; wt")
_DENSITY = _column(
    "density", "t/m3", "dens; specific gravity; relative density; плотность; удельный вес", "ρ; γ; rho; SG; SpGr"
)
_STOWAGE = _column("stowage_factor", "m3/t", "удельный погрузочный объём; УПО", "SF; μ")
_LCG = _column("lcg", "m", "long arm; longitudinal arm; абсцисса; абсцисса ЦТ; плечо x", "X; x; Xg; cgx; xcg")
_TCG = _column("tcg", "m", "trans arm; transverse arm; ордината; ордината ЦТ; плечо y", "Y; y; Yg; cgy; ycg")
_VCG = _column("vcg", "m", "vert arm; vertical arm; аппликата; аппликата ЦТ; плечо z", "Z; z; Zg; KG; cgz; zcg")
_FREE_SURFACE_MOMENT = _column(
    "free_surface_moment",
    "t m",
    "FSM; total FSM; FS moment; FS mom; frsm; free surface; "
    "момент свободной поверхности; поправка на свободную поверхность",
    "δmh; dmh; Mfs; поправка δmh",
)

WEIGHTS = (
    _column("name", "", f"{_NAMES}; load; статья нагрузки; статьи нагрузки; наименование нагрузки; груз; {_ITEMS}"),
    _column("group", "", "category; группа; раздел"),
    _MASS,
    _LCG,
    _TCG,
    _VCG,
    _column("moment_x", "t m", "longitudinal moment; long moment; long mom; L mom; L moment; момент x", "Mx; Px; LM"),
    _column("moment_y", "t m", "transverse moment; trans moment; trans mom; T mom; T moment; момент y", "My; Py; TM"),
    _column("moment_z", "t m", "vertical moment; vert moment; vert mom; V mom; V moment; момент z", "Mz; Pz; VM"),
    _FREE_SURFACE_MOMENT,
)
COMPARTMENTS = (
    _column("name", "", f"{_NAMES}; {_SPACES}"),
    _CODE,
    _column("kind", "", "type; purpose; тип; назначение"),
    _column("liquid", "", "fluid; fluid type; contents; жидкость; содержимое"),
    _DENSITY,
    _STOWAGE,
)
FILLINGS = (
    _column("name", "", f"{_NAMES}; {_SPACES}"),
    _CODE,
    _MASS,
    _column("volume", "m3", "total volume; объём", "V; vol"),
    _column("fill", "%", "filling; full; percent; заполнение; процент заполнения"),
    _column("level", "m", "sounding; уровень"),
    _DENSITY,
    _STOWAGE,
    _column("free_surface", "", "FSM type; учёт свободной поверхности"),
)
HOLD_FILLINGS = (*FILLINGS, _VCG)
LEVERS = (
    _column("heel", "deg", "angle; heel angle; angle of heel; heel to starboard; крен; угол; угол крена", "θ; φ"),
    _column("gz", "m", "lever; righting lever; righting arm; плечо; плечо статической остойчивости", "l; lст; RA"),
)
PAIRS = (
    _column("name", "", f"{_NAMES}; parameter; quantity; key; параметр; величина; наименование величины"),
    _column("value", "", "result; actual; значение; результат"),
    _column("unit", "", "units; dimension; размерность; ед изм; единица измерения"),
)
LIGHTSHIP = (_MASS, _LCG, _TCG, _VCG)
FIGURES = (
    _column("displacement", "t", "displ; водоизмещение; водоизмещение весовое", "D; Δ"),
    _column("draught", "m", "draft; mean draught; mean draft; осадка; осадка средняя; средняя осадка", "d; T"),
    _column("draught_fore", "m", "draft fore; draught forward; draft at FP; осадка носом", "dн; Tн; Tf"),
    _column("draught_aft", "m", "draft aft; draft at AP; осадка кормой", "dк; Tк; Ta"),
    _column("trim", "m", "дифферент"),
    _column("lcg", "m", "абсцисса ЦТ; абсцисса центра тяжести", "Xg"),
    _column("tcg", "m", "ордината ЦТ; ордината центра тяжести", "Yg"),
    _column("kg", "m", "VCG; KG solid; аппликата ЦТ; аппликата центра тяжести", "Zg"),
    _column("kg_corrected", "m", "KG fluid; VCG fluid; аппликата центра тяжести исправленная"),
    _column("km", "m", "KMt; аппликата метацентра; аппликата поперечного метацентра", "Zm"),
    _column("gm", "m", "GM fluid; GM corrected; GMt corrected; исправленная метацентрическая высота", "h"),
    _column("gm_solid", "m", "GM uncorrected; метацентрическая высота без поправки", "h0"),
    _FREE_SURFACE_MOMENT,
    _column("flooding_angle", "deg", "downflooding angle; угол заливания"),
)
"""Of a condition, and of what is submitted for one."""
_CONDITION_NAMES = "condition; loading condition; loadcase; случай нагрузки; случай загрузки"
CONDITIONS = (_column("name", "", f"{_NAMES}; {_CONDITION_NAMES}"), *FIGURES)
