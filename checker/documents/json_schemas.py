"""JSON Schemas of the ship file, of a pack's files and of the result, for editors and other programs."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, get_args

from pydantic.json_schema import models_json_schema

from checker.engine.facts import Vocabulary
from checker.engine.findings import Outcome
from checker.engine.inputs import Input
from checker.engine.library import Library
from checker.engine.pack_schema import KINDS, About
from checker.engine.working import CERTAINTIES
from checker.jobs.result import FACT_UNITS
from checker.ship.record import core_keys, identity
from checker.ship.record.statements import ATTESTATION, WAIVER
from checker.ship.sources import key_schemas
from checker.ship.validation import joined_vocabulary

Schema = dict[str, Any]

_DIALECT = {"$schema": "https://json-schema.org/draft/2020-12/schema"}
_TEXT: Schema = {"type": ["string", "number"]}
_BILINGUAL: Schema = {"anyOf": [_TEXT, {"type": "object", "properties": {"en": _TEXT, "ru": _TEXT}}]}
_NUMBER: Schema = {"type": ["number", "null"]}
_NONE: Schema = {"const": "none"}
_SHEET: Schema = {
    "description": "A file or a sheet, with directions for reading it",
    "anyOf": [
        {"type": "string", "pattern": "[.][A-Za-z]+$"},
        {"type": "object", "anyOf": [{"required": [key]} for key in ("file", "rows", "tables")]},
    ],
}


def _object(properties: Schema, required: Iterable[str] = (), closed: bool = True) -> Schema:
    return {"type": "object", "properties": properties, "required": list(required), "additionalProperties": not closed}


def _list(of: Schema) -> Schema:
    return {"type": "array", "items": of}


def _mapping(of: Schema) -> Schema:
    return {"type": "object", "additionalProperties": of}


def _one_or_list(of: Schema) -> Schema:
    return {"anyOf": [of, _list(of)]}


def _input(wanted: Input) -> Schema:
    # An editor reads a choice such as 1.5 as a number.
    numbers = [float(name) for name in wanted.choices if name.replace(".", "", 1).isdigit()]
    choice: Schema = {"enum": [*wanted.choices, *numbers]}
    forms: dict[str, Schema] = {
        "flag": {"type": ["boolean", "string"]},
        "choice": choice,
        "choices": _one_or_list(choice),
        "numbers": _one_or_list(_TEXT),
        "curve": {"anyOf": [_mapping(_TEXT), _list(_list(_TEXT)), *([_SHEET] if wanted.key.endswith("gz") else [])]},
        "date": {},
    }
    schema = dict(forms.get(wanted.kind, _TEXT))
    description = ", ".join(filter(None, [wanted.title.en, wanted.unit]))
    if description:
        schema["description"] = description
    return schema


def _inputs(inputs: Iterable[Input]) -> Schema:
    return {wanted.key: _input(wanted) for wanted in inputs if wanted.stated}


def _nested(flat: Schema) -> Schema:
    """Keys with dots as mappings within mappings."""
    whole = {key: value for key, value in flat.items() if "." not in key}
    for head in dict.fromkeys(key.partition(".")[0] for key in flat if "." in key):
        inner = {key.partition(".")[2]: value for key, value in flat.items() if key.startswith(head + ".")}
        mapping = _object(_nested(inner))
        whole[head] = {"anyOf": [mapping, whole[head]]} if head in whole else mapping
    return whole


class _ShipSchema:
    """Joins the keys that packs declare with those that the sources of facts read themselves, which are `owned`."""

    def __init__(self) -> None:
        self.owned: Schema = {}
        self.definitions: Schema = {}
        for key, schema in key_schemas():
            self.definitions |= schema.pop("$defs", {})
            self.owned[key] = {"anyOf": [self.owned[key], schema]} if key in self.owned else schema

    def keys(self, fields: Vocabulary | None, prefix: str, own: Schema) -> Schema:
        fields = fields or Vocabulary()
        owned = {key.removeprefix(prefix): value for key, value in self.owned.items() if key.startswith(prefix)}
        lists = {}
        for key, inner in fields.lists.items():
            entry = _object(self.keys(inner, f"{key}[].", {"name": _TEXT}))
            lists[key] = {"anyOf": [_list(entry), {"type": ["string", "object"]}]}
        flat = {**lists, **own, **_inputs(fields.inputs.values())}
        return _nested({**flat, **{key: value for key, value in owned.items() if "[]" not in key}})

    def entries(self, key: str, fields: Vocabulary | None, own: Schema, required: Iterable[str]) -> Schema:
        keys = self.keys(fields, f"{key}[].", {"name": _TEXT, **own})
        if "submitted" in keys:
            keys["submitted"] = {"anyOf": [keys["submitted"], _one_or_list(_SHEET)]}
        entry = _object(keys, required)
        if "from" in keys:  # Its name may be among the figures that it takes.
            entry["anyOf"] = [{"required": entry.pop("required")}, {"required": ["from"]}]
        return {"anyOf": [_list({"anyOf": [entry, _SHEET]}), _SHEET, _NONE]}


def ship_schema(library: Library) -> Schema:
    """With the keys of every pack in the library."""
    editions = [edition for pack in library.packs() for edition in reversed(library.editions(pack))]
    vocabulary = joined_vocabulary(edition.program.vocabulary for edition in editions)
    maker = _ShipSchema()
    of_condition = vocabulary.lists["conditions"]
    filling = _mapping(
        {"anyOf": [_TEXT, _object({"fill": _TEXT, **_inputs((*core_keys.HOLD_FILLING, core_keys.FREE_SURFACE))})]}
    )
    weight = {**_inputs(core_keys.WEIGHT), "windage": _object(_inputs(core_keys.CARGO_WINDAGE))}
    condition = {
        "weights": maker.entries("weights", of_condition.lists.get("weights"), weight, ("mass", "vcg")),
        "tanks": {"anyOf": [_one_or_list({"anyOf": [filling, _SHEET]}), _NONE]},
        "holds": {"anyOf": [_one_or_list({"anyOf": [filling, _SHEET]}), _NONE]},
        "from": _one_or_list(_SHEET),
        "submitted.from": _one_or_list(_SHEET),
        "interpolation": _input(core_keys.INTERPOLATION),
        "note": _TEXT,
    }
    attestation = _object({**_inputs(ATTESTATION), "conditions": _one_or_list(_TEXT)}, ("answer", "by"))
    waiver = _object({**_inputs(WAIVER), "conditions": _one_or_list(_TEXT)}, ("reason", "by"))
    own = {
        "note": _TEXT,
        **dict.fromkeys(identity.KEYS, _BILINGUAL),
        "interpolation": _input(core_keys.INTERPOLATION),
        "frames": {"type": ["object", "array", "string"], "description": "Each frame's x, their spacings, or a table"},
        "hull.interpolation": _input(core_keys.INTERPOLATION),
        "lightship": {"anyOf": [_NONE, _one_or_list(_SHEET)]},
        "lightship.from": _one_or_list(_SHEET),
        **{f"lightship.{key}": value for key, value in _inputs(core_keys.LIGHTSHIP).items()},
        "conditions": maker.entries("conditions", of_condition, condition, ["name"]),
        "attestations": _mapping(_mapping(attestation)),
        "waivers": _mapping(_mapping(waiver)),
    }
    for key, inputs in (("tanks", core_keys.TANK), ("holds", core_keys.HOLD)):
        fields = joined_vocabulary(level.lists[key] for level in (vocabulary, of_condition) if key in level.lists)
        own[key] = maker.entries(key, fields, _inputs(inputs), ["name"])
    top = maker.keys(vocabulary, "", own)
    particulars = _object({key: value for key, value in top.items() if key not in core_keys.TOP_KEYS})
    particulars["properties"]["from"] = _one_or_list(_SHEET)
    particulars["anyOf"] = [{"required": ["name"]}, {"required": ["from"]}]
    top |= {"format": {"enum": [1, "1"]}, "rules": _one_or_list({"type": "string"}), "ship": particulars}
    return {**_DIALECT, "title": "Keelmark ship file", **_object(top, ["ship"]), "$defs": maker.definitions}


def pack_schema() -> Schema:
    """For any file of a pack: its heading, a chapter, or an amendment."""
    models: list[Any] = [About, *(schema for _, schema in KINDS.values())]
    _, found = models_json_schema([(model, "validation") for model in models], by_alias=True)
    items = {kind: _mapping({"$ref": f"#/$defs/{schema.__name__}"}) for kind, (_, schema) in KINDS.items()}
    changes = {
        "add": _object(items),
        "replace": _object(dict.fromkeys(KINDS, _mapping({"type": "object"}))),
        "renumber": _object(dict.fromkeys(KINDS, _mapping(_TEXT))),
        "remove": _object(dict.fromkeys(KINDS, _one_or_list(_TEXT))),
    }
    heading = {**found["$defs"]["About"]["properties"], "in_force": {}, "include": _one_or_list(_TEXT)}
    names = dict.fromkeys(("format", "edition", "amends", "section"), _TEXT)
    return {**_DIALECT, "title": "Keelmark pack file", **_object({**names, **heading, **items, **changes}), **found}


def result_schema() -> Schema:
    """Later releases may add keys, so the objects are open."""

    def record(properties: Schema) -> Schema:
        return _object(properties, properties, closed=False)

    text: Schema = {"type": "string"}
    maybe_text: Schema = {"type": ["string", "null"]}
    outcome = {"enum": list(get_args(Outcome))}
    points = {"type": ["array", "null"], "items": {**_list({"type": "number"}), "minItems": 2, "maxItems": 2}}
    facts = record({**{name: {**_NUMBER, "description": unit} for name, unit in FACT_UNITS.items()}, "gz": points})
    for name, unit in (("shear_force", "kN"), ("bending_moment", "kN m")):
        facts["properties"][name] = {**points, "description": f"x in m, and {unit}, at each read-out"}
    finding = {
        **dict.fromkeys(("pack", "id", "clause", "title", "subject", "unit"), text),
        **dict.fromkeys(("case", "comparison", "governing"), maybe_text),
        **dict.fromkeys(("actual", "required", "margin"), _NUMBER),
        **dict.fromkeys(("missing", "remarks"), _list(text)),
        "outcome": outcome,
        "certainty": {"enum": list(CERTAINTIES)},
    }
    judged = record(finding)
    deviation = dict.fromkeys(("submitted", "computed", "difference", "tolerance", "heel"), _NUMBER)
    judged["properties"]["deviation"] = record(deviation)
    condition = {
        "name": text,
        "verdict": outcome,
        "interpolation": maybe_text,
        "facts": facts,
        "facts_by_pack": _mapping(facts),
    }
    report = {
        **dict.fromkeys(("pack", "id", "clause", "subject"), text),
        "units": _mapping(text),
        "rows": _list({"type": "object"}),
    }
    whole = {
        "format": {"const": 1},
        "ship": text,
        "verdict": {"enum": ["pass", "restricted", "waived", "undetermined", "fail"]},
        "open_items": {"type": "integer"},
        "strict": {"type": "boolean"},
        "rules": _list(record(dict.fromkeys(("pack", "edition", "sha256"), text))),
        "conditions": _list(record(condition)),
        "findings": _list(judged),
        "reports": _list(record(report)),
        "warnings": _list(text),
    }
    return {**_DIALECT, "title": "Keelmark result", **record(whole)}
