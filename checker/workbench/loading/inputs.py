"""The forms of the loading screen: what her packs ask of one condition beside its load, and the lightship."""

from __future__ import annotations

from contextlib import suppress

from checker.base.errors import InputError
from checker.documents.common.wording import Wording
from checker.workbench.forms.asked import asked_of
from checker.workbench.forms.form import Row, grouped, rows_of
from checker.workbench.forms.outline import Spot
from checker.workbench.loading.chosen import Chosen
from checker.workbench.open_ship import value_at

_NOT_SHOWN = ("name", "tanks", "holds", "weights", "from")


def condition_groups(chosen: Chosen) -> dict[str, list[Row]]:
    """By their titles. A condition that takes figures from a sheet shows them as the sheet gives them."""
    spot = Spot(chosen.path, chosen.level)
    data = chosen.ship.data if chosen.ship and (chosen.is_list_in_sheet or "from" in chosen.entry) else chosen.typed
    rows = [row for row in rows_of(spot, data) if row.field.steps[0] not in _NOT_SHOWN]
    return grouped(spot, rows, Wording(chosen.wording.language, "workbench/shell", "workbench/particulars"))


def lightship_rows(chosen: Chosen) -> list[Row]:
    data = chosen.unloaded.data if chosen.unloaded else chosen.typed
    fields = [field for field in chosen.outline.fields.values() if field.steps[0] == "lightship"]
    return [Row(field, (), value_at(data, field.steps)) for field in fields]


def wanted_keys(chosen: Chosen) -> set[str]:
    """The fields and lists that are shown though they are empty: what her packs ask, and her hull does not give."""
    asked = asked_of(chosen.typed, chosen.entry, chosen.editions, chosen.outline).of_condition
    if "hull" not in chosen.typed:
        return asked
    wanted = asked & chosen.level.lists.keys()
    for key in asked & chosen.level.fields.keys():
        field = chosen.level.fields[key]
        if field.choices(chosen.wording) or (field.input.kind == "integer" and not _is_given(chosen, key)):
            wanted.add(key)
    return wanted


def _is_given(chosen: Chosen, key: str) -> bool:
    """Whether the ship's own data answer for it."""
    with suppress(InputError):
        return chosen.condition is not None and chosen.condition.derived(key) is not None
    return False
