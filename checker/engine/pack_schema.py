"""What each kind of item in a pack may say. Numbers and formulas are text here; they are read when compiled."""

# The annotations here are not postponed: pydantic would evaluate those of each base class again for every subclass.
from typing import Annotated, Any, Literal, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from checker.base.words import Words
from checker.engine.exhibits import Draw
from checker.engine.inputs import InputKind
from checker.engine.working import Certainty

Status = Literal["in-force", "superseded", "withdrawn", "advisory", "teaching-simplification", "draft"]
Between = Literal["linear", "lower", "upper", "exact"]
Outside = Literal["hold", "refuse", "extend"]

_Scalar = Annotated[str, WithJsonSchema({"anyOf": [{"type": "string"}, {"type": "number"}, {"type": "boolean"}]})]
"""We read every scalar as text, and an editor does not."""
FORMULA = "formula"
"""Marks the fields that hold formulas, for whatever walks them all."""
Formula = Annotated[_Scalar, FORMULA]
_Unit = Annotated[str, BeforeValidator(lambda value: value or "", json_schema_input_type=str | int | None)]


def _empty() -> Any:
    """The default of a mapping. Given as `{}`, pydantic would make a deep copy of it for every item."""
    return Field(default_factory=dict, json_schema_extra={"default": {}})


def _listed(value: Any) -> Any:
    return value if isinstance(value, list | tuple) else [value]


Names = Annotated[tuple[_Scalar, ...], BeforeValidator(_listed, json_schema_input_type=_Scalar | list[_Scalar])]
_Ends = Annotated[tuple[Outside, ...], BeforeValidator(_listed, json_schema_input_type=Outside | list[Outside])]


class Spec(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)


class Shared(Spec):
    """A part of many kinds of item. It is built once, at import: deferred, pydantic builds it again within each."""

    model_config = ConfigDict(defer_build=False)


class Bilingual(Shared):
    en: str
    ru: str = ""

    @property
    def words(self) -> Words:
        return Words(self.en, self.ru)


Text = Annotated[
    Bilingual,
    BeforeValidator(
        lambda value: {"en": value} if isinstance(value, str) else value, json_schema_input_type=str | Bilingual
    ),
]


class Example(Shared):
    """Inputs and the answer that a publication or an independent calculation gives for them."""

    sample: Names = ()
    given: dict[str, Any] = _empty()
    arguments: tuple[_Scalar, ...] = ()
    case: str | None = None
    alone: bool = False
    value: Any = None
    actual: _Scalar | None = None
    required: _Scalar | None = None
    outcome: Literal["pass", "fail", "restricted", "not-applicable", "undetermined", "open"] | None = None
    missing: Names | None = None
    says: _Scalar | None = None
    does_not_say: _Scalar | None = None
    within: _Scalar | None = None
    editions: Names = ()
    note: str = ""
    source: _Scalar = ""
    """Where the expected figure is from: the clause that prints it, a publication, or the calculation."""


class Item(Spec):
    title: Text | None = None
    clause: _Scalar = ""
    certainty: Certainty = "read"
    assumption: Text | None = None
    unpinned: dict[str, _Scalar] = _empty()
    """Why no example can pin a constant or an inequality. Like the examples, it is no part of the rules."""


class Named(Spec):
    """How a reader meets a value that formulas can name. No outcome depends on it."""

    symbol: Text | None = None
    labels: dict[str, Text] = _empty()
    """What documents print for its choices or headings. They serve the whole edition, an item's own first."""
    negated: Text | None = None
    """Of a flag: its sentence when it is false."""
    working: Literal["full", "value", "hidden"] = "full"
    """Whether the working has its formula, only its value, or nothing of it."""


class Worded(Spec):
    """How the working cites a formula. No outcome depends on it."""

    formula_number: _Scalar = ""
    in_words: Text | None = None
    """Printed in place of the formula. It may hold formulas in braces."""


class Clause(Item):
    """An item that stands for a clause of the rule, and belongs to the section of its file."""

    clause: _Scalar
    section: str | None = None


class Guard(Shared):
    when: Formula
    text: Text


class SectionSpec(Item):
    clause: _Scalar
    applies: Formula
    reason: Text | None = None


class BoundSpec(Shared):
    """Something that is so for every real ship. Without a `text`, the formula is shown with its figures."""

    holds: Formula
    text: Text | None = None


def _bounds(value: Any) -> Any:
    return [{"holds": bound} if isinstance(bound, str) else bound for bound in _listed(value)]


Bounds = Annotated[
    tuple[BoundSpec, ...],
    BeforeValidator(_bounds, json_schema_input_type=str | BoundSpec | list[str | BoundSpec]),
]


class WitnessSpec(Shared):
    """A second way to a stated figure. Without a `formula`, it is what the input would be if it were not stated."""

    formula: Formula | None = None
    when: Formula = "yes"
    tolerance: Formula
    safe: Literal["higher", "lower"] | None = None
    """The side of the witness on which a stated figure may lie by any amount."""
    needed: bool = False
    """Whether it is a doubt, too, that the witness has all its inputs and still lies beyond a table's reach."""
    title: Text | None = None
    """What gives the second figure, such as "the flow test"."""


class EvidenceSpec(Shared):
    """Stating the input shows that a chapter binds her."""

    when: Formula = "yes"
    judged_by: Names = ()
    """Sections, criteria or tags. Without them, any criterion that applies and reads the input."""
    text: Text
    """What to add to the file, so that it is judged."""


class Guarded(Item):
    """What is held against a value before a finding may rest on it."""

    bounds: Bounds = ()
    likely: Bounds = ()
    witness: Annotated[
        tuple[WitnessSpec, ...], BeforeValidator(_listed, json_schema_input_type=WitnessSpec | list[WitnessSpec])
    ] = ()
    warn: tuple[Guard, ...] = ()
    evidence: EvidenceSpec | None = None
    examples: tuple[Example, ...] = ()


class GuardSpec(Guarded):
    """Guards on an input of another file. It is held where the first input `of` is, and puts them all in doubt."""

    title: Text
    of: Names = Field(min_length=1)
    when: Formula | None = None


class InputSpec(Guarded, Named, Worded):
    key: str | None = None
    level: Literal["ship", "condition", "either"] = "ship"
    type: InputKind = "number"
    unit: _Unit = ""
    along: _Unit = "deg"
    choices: Names = ()
    above: _Scalar | None = None
    below: _Scalar | None = None
    min: _Scalar | None = None
    max: _Scalar | None = None
    also_in: dict[_Unit, _Scalar] = _empty()
    """Units of other dimensions in which it may be written, and what one of each is worth: `{t: 9.81 kN}`."""
    none_allowed: bool = False
    position: Literal["x", "first"] | None = None
    """Which of its figures lie along the ship, and so may be written as frames: all, or the first of a point."""
    stated: bool = True
    default: Any = None
    otherwise: Formula | None = None
    asked: bool = False
    borrowed: bool = False
    using: dict[str, Formula] = _empty()
    basis: bool = False
    """Whether the facts work other figures of the subject out of this one, so that a doubt about it is theirs too."""
    descriptive: bool = False
    """Whether it may be stated and go unread without a warning."""
    trusted: str = ""
    """Why it has no bounds, no second witness or no mark as evidence."""


class ListSpec(Guarded):
    entry: str
    entry_title: Text | None = None
    """What one entry is called, as in "each tank"."""
    key: str | None = None
    level: Literal["ship", "condition"] = "ship"
    optional: bool = False
    worked: Literal["all", "governing"] = "all"
    judged: bool = False
    using: dict[str, Formula] = _empty()
    over: Formula | None = None
    names: str | None = None
    descriptive: bool = False
    trusted: str = ""


class TableSpec(Item, Named):
    clause: _Scalar
    unit: _Unit = ""
    row_unit: _Unit = ""
    column_unit: _Unit = ""
    between: Between | None = None
    outside: _Ends | None = None
    column_between: Between | None = None
    column_outside: _Ends | None = None
    columns: tuple[_Scalar, ...] = ()
    fields: dict[str, _Unit] = _empty()
    rows: dict[str, Any]


class CaseSpec(Item, Worded):
    when: Formula
    formula: Formula
    empirical: dict[str, _Unit] | None = None


class QuantitySpec(Item, Named, Worded):
    unit: _Unit = ""
    takes: dict[str, _Unit] | None = None
    formula: Formula | None = None
    cases: tuple[CaseSpec, ...] = ()
    empirical: dict[str, _Unit] | None = None
    when_several: Literal["greatest", "least"] | None = None
    valid: tuple[Guard, ...] = ()
    warn: tuple[Guard, ...] = ()
    examples: tuple[Example, ...] = ()


class ExceptionSpec(Clause, Worded):
    title: Text
    to: Names
    when: Formula = "yes"
    formula: Formula | None = None
    empirical: dict[str, _Unit] | None = None
    require: Formula | None = None
    exempt: bool = False
    overrides: Names = ()
    examples: tuple[Example, ...] = ()
    """Each is run on the first item under `to`."""


class WeightSpec(Spec):
    name: Text
    mass: Formula
    lcg: Formula | None = None
    tcg: Formula = "0"
    vcg: Formula
    free_surface_moment: Formula = "0"


class WhatIfSpec(Clause):
    title: Text
    when: Formula = "no"
    after: str | None = None
    set: dict[str, Formula] = _empty()
    add: tuple[WeightSpec, ...] = ()
    repeats: Names = ()
    """Ids, tags, or `all`: every criterion that is not auxiliary and that the what-if changes."""
    spares: dict[str, _Scalar] = _empty()
    """Ids, tags or sections that it does not repeat, each with the clause that says so."""
    then: Names = ()
    """The what-ifs that are judged on top of this one, or `all`."""
    report: Literal["case", "worse"] = "case"


class RestrictionSpec(Spec):
    when: Formula = "yes"
    text: Text


class CriterionSpec(Clause, Worded):
    each: str | None = None
    applies: Formula | None = None
    reason: Text | None = None
    require: Formula
    unit: _Unit | None = None
    restriction: RestrictionSpec | None = None
    advice: Text | None = None
    unmet: Literal["fail", "open"] = "fail"
    if_missing: Literal["undetermined", "open"] = "undetermined"
    auxiliary: bool = False
    headline: bool = False
    """Whether documents put its figures on their cover."""
    tags: Names = ()
    only_under: Names = ()
    spared: dict[str, _Scalar] = _empty()
    """The what-ifs that do not repeat it, each with the clause that says so."""
    diagram: str | None = None
    examples: tuple[Example, ...] = ()


class RouteSpec(Spec):
    title: Text
    when: Formula = "yes"
    criteria: Names


class AlternativeSpec(Clause):
    routes: tuple[RouteSpec, ...] = Field(min_length=2)


class AttestationSpec(Clause):
    title: Text
    applies: Formula = "yes"
    examples: tuple[Example, ...] = ()


class SuggestionSpec(Clause):
    vary: str
    among: Formula
    text: Text


class ReportSpec(Clause):
    title: Text
    each: str = "ship"
    when: Formula = "yes"
    where: Formula = "yes"
    show: Names
    greatest_first: Formula | None = None
    limit: int | None = Field(None, ge=1)
    across: str | None = None
    """One of `show`. Documents join the tables of all subjects into one matrix of it."""


class AxisSpec(Spec):
    title: Text
    unit: _Unit = ""


class LayerSpec(Spec):
    draw: Draw
    label: Text = Bilingual.model_construct(en="")
    each: str | None = None
    where: Formula = "yes"
    x: Formula | None = None
    y: Formula | None = None
    down_to: Formula = "0"
    start: Formula | None = Field(None, alias="from")
    end: Formula | None = Field(None, alias="to")
    shade: Formula | None = None
    tone: Literal["limit", "permitted", "water", "flooded", "structure", "paint"] | None = None
    named: bool = False
    rooms: Formula | None = None


class DiagramSpec(Item):
    title: Text
    section: str | None = None
    each: str | None = None
    when: Formula = "yes"
    x: AxisSpec
    y: AxisSpec
    start: Formula | None = Field(None, alias="from")
    end: Formula | None = Field(None, alias="to")
    equal_scales: bool = False
    bare: bool = False
    on_ship: bool = False
    shade_labels: tuple[Text, ...] = ()
    layers: tuple[LayerSpec, ...]


class ContentSpec(Item):
    """One thing that a booklet must hold, or with `heading` one of its chapters."""

    title: Text
    heading: _Scalar | None = None
    under: _Scalar | None = None
    applies: Formula = "yes"
    reason: Text | None = None
    text: Text | None = None
    shows: Names = ()
    findings: Names = ()
    part: Names = ()
    exhibits: Names = ()
    """The reports and diagrams of the ship as a whole that stand here, by id, where her packs have them."""
    varies: str | None = None
    supplied: str | None = None
    may_be: tuple[Literal["absent", "none", "elsewhere"], ...] = ()
    as_file: bool = False
    """Whether what is supplied must be a drawing or a PDF, for which no text can stand."""
    guidance: Text | None = None
    """What the designer should supply."""


class OmissionSpec(Spec):
    clause: _Scalar
    title: Text
    reason: Text


class SampleSpec(Spec):
    sample: Names = ()
    given: dict[str, Any]
    note: str = ""


class DatingSpec(Spec):
    """The date that the rule goes by, and those that it lies between where it is not given."""

    exactly: Formula
    earliest: Formula | None = None
    latest: Formula | None = None


class ScopeSpec(Spec):
    """The ships that a rule is written for."""

    holds: Formula
    clause: _Scalar
    text: Text


class About(Spec):
    """The heading of an edition."""

    title: Text
    source: Text
    status: Status
    notice: Text | None = None
    in_force: str | None = None
    dated_by: Formula | None = None
    dated_within: DatingSpec | None = None
    chosen_when: Formula | None = None
    scope: tuple[ScopeSpec, ...] = ()
    default: bool = False
    warn: tuple[Guard, ...] = ()
    sets_limits: bool = True
    """Whether a search for the limit of an input, such as the permissible KG, holds the subject to this edition."""


class Kind(NamedTuple):
    called: str
    """What a message calls one item."""
    schema: type[Spec]


KINDS: dict[str, Kind] = {
    "sections": Kind("section", SectionSpec),
    "lists": Kind("list", ListSpec),
    "inputs": Kind("input", InputSpec),
    "guards": Kind("guard", GuardSpec),
    "tables": Kind("table", TableSpec),
    "quantities": Kind("quantity", QuantitySpec),
    "exceptions": Kind("exception", ExceptionSpec),
    "what_ifs": Kind("what-if", WhatIfSpec),
    "criteria": Kind("criterion", CriterionSpec),
    "alternatives": Kind("alternative", AlternativeSpec),
    "attestations": Kind("attestation", AttestationSpec),
    "suggestions": Kind("suggestion", SuggestionSpec),
    "reports": Kind("report", ReportSpec),
    "diagrams": Kind("diagram", DiagramSpec),
    "contents": Kind("content", ContentSpec),
    "omissions": Kind("omission", OmissionSpec),
    "samples": Kind("sample", SampleSpec),
}
"""By the heading under which a pack's file lists the items."""
