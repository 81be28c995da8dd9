"""Puts a ship together from her file: the record, what floats her, and the facts that she offers."""

from __future__ import annotations

from collections.abc import Callable, Collection
from pathlib import Path

from checker.base.errors import InputError, Problems
from checker.base.files import Files, read_file
from checker.base.words import Words
from checker.base.workers import Lasting
from checker.base.yamlfile import YamlMap, place_of
from checker.ship.facts.condition import Condition
from checker.ship.facts.particulars import ShipFacts
from checker.ship.facts.subject import Basis
from checker.ship.forms import Forms
from checker.ship.readers.mappings import entries_of, named, values_of
from checker.ship.readers.other_files import refuse_other_file
from checker.ship.record import core_keys
from checker.ship.record.compartments import read_compartments
from checker.ship.record.loading import read_loading
from checker.ship.record.printed import load_doubts, misprinted
from checker.ship.record.ship_record import ShipRecord, read_record
from checker.ship.record.statements import Attestation, Waiver, read_attestations, read_waivers
from checker.ship.sources import keys_under, load_sources

_AFLOAT = ("displacement", "kg", "draught", "gm", "gm_solid", "gz")
"""A condition that states one of these is placed by her figures, unless she lists `weights` too."""
_NO_SHIP = Words("the weights of '{name}' do not add up to a ship", "сумма масс в случае '{name}' не положительна")
_CHECK_SIGNS = Words("check their signs", "проверьте их знаки")


class Ship(Lasting):
    """Read one with `load_ship`. Only `name` is public; the rest may change from release to release."""

    def __init__(
        self,
        record: ShipRecord,
        forms: Forms,
        facts: ShipFacts,
        attestations: dict[tuple[str, str], Attestation],
        waivers: dict[tuple[str, str], Waiver],
    ) -> None:
        self.record = record
        self.forms = forms
        self.facts = facts
        self.attestations = attestations
        self.waivers = waivers

        # What the jobs ask for most, without a walk through the parts.
        self.name = record.name
        self.file_name = record.file_name
        self.text = record.text
        self.files = record.files
        self.data = record.data
        self.hull = record.hull
        self.rules = record.rules
        self.lightship = record.lightship
        self.floats = record.floats
        self.warnings = record.warnings
        self.compartments = facts.compartments
        self.conditions = facts.conditions
        self.condition_at = facts.condition_at

    def __repr__(self) -> str:
        return f"Ship({self.name!r})"

    def __reduce__(self) -> tuple[Callable[[str, bytes, Files], Ship], tuple[str, bytes, Files]]:
        # Another process reads her again, which costs less than sending her meshes and solved loads.
        return read_ship, (self.file_name, self.text, self.files)


def load_ship(path: str | Path) -> Ship:
    """Read a ship file and the files that it names. A folder stands for the `ship.yaml` in it."""
    path = Path(path)
    if path.is_dir() and (path / "ship.yaml").is_file():
        path /= "ship.yaml"
    refuse_other_file(path.name)
    return read_ship(path.name, read_file(path), Files(path.parent))


def read_ship(file_name: str, text: bytes, files: Files, earlier: Ship | None = None) -> Ship:
    """A ship from the bytes of her file. `files` has those that it names: a folder, or a document's attachments.

    `earlier` was read from the same `files`. If only the conditions differ, its hull and tanks are not read again,
    and so the warnings about them are not given again.
    """
    problems = Problems()
    try:
        ship = _assemble(file_name, text, files, problems, earlier)
    except InputError as error:
        problems.add(error)
    problems.raise_any()
    return ship


def _assemble(file_name: str, text: bytes, files: Files, problems: Problems, earlier: Ship | None) -> Ship:
    """Goes on past a part that does not read, to find the `problems` of the others."""
    parsed = earlier.record.table_cache if earlier else None
    record = read_record(
        file_name, text, files, problems, top_keys=keys_under(""), hull_keys=keys_under("hull."), parsed=parsed
    )
    if earlier is not None and _without_conditions(earlier.data) != _without_conditions(record.data):
        earlier = None
    forms = earlier.forms if earlier else Forms(record, problems)
    sources = () if problems.found else load_sources(record, forms)
    unread: Collection[str] = ()
    if earlier is None:
        compartments, unread = read_compartments(record.data, forms.space_of, problems)
    else:
        compartments = dict(earlier.compartments)

    facts = ShipFacts(Basis(record, sources), compartments, conditions={})
    entries = named(entries_of(record.data, "conditions"), Words("a condition", "случай загрузки"), problems=problems)
    for name, entry in entries.items():
        with problems.noted():
            facts.conditions[name] = _read_condition(facts, name, entry, unread, is_whole=not problems.found)

    attestations: dict[tuple[str, str], Attestation] = {}
    with problems.noted():
        attestations = read_attestations(record.data)
    return Ship(record, forms, facts, attestations, read_waivers(record.data))


def _without_conditions(top: YamlMap) -> dict[str, object]:
    return {key: value for key, value in top.items() if key != "conditions"}


def _read_condition(ship: ShipFacts, name: str, entry: YamlMap, unread: Collection[str], is_whole: bool) -> Condition:
    """Unless the ship `is_whole`, a part of her has been left out for an error, and the sums mean nothing."""
    record = ship.basis.record
    loading = read_loading(entry, record.lightship, ship.compartments, record.warnings, unread)
    placed_by_figures = any(key in entry for key in _AFLOAT)
    complete = "weights" in entry or (not placed_by_figures and bool(loading.weights))
    if is_whole:
        if complete and loading.mass <= 0:
            raise InputError(_NO_SHIP.fill(name=name), place_of(entry), _CHECK_SIGNS)
        printed = record.printed.get(name, ())
        record.warnings.extend(misprinted(name, loading, printed))
        for doubt in load_doubts(name, entry, loading, printed):
            record.warnings.append(doubt)
            record.load_doubts.setdefault(name, doubt)
    method = values_of(entry, [core_keys.INTERPOLATION], "").get("interpolation", record.interpolation)
    return Condition(ship, name, entry, loading, complete, method)
