"""What the printed limits give away, read from the page at random loads. Run: python -m benchmarks.losses [LOADS]

A negative loss would be an unsafe figure.
"""

import random
import statistics
import sys
from collections import defaultdict
from datetime import UTC, datetime
from pathlib import Path

import checker
from checker.documents.booklet.render import booklet_page
from checker.documents.common.issue import Issue
from checker.jobs.booklet.contents import make_booklet
from checker.jobs.booklet.material import Booklet
from checker.jobs.permissible.kg import Limit, limits_chosen
from checker.jobs.permissible.one_input import InputSolver
from checker.jobs.permissible.trim_bands import LOSS
from tests.helpers.printed import Master

FIXTURES = Path(__file__).resolve().parent.parent / "fixtures"
NEAR_LOAD = 0.01
"""As a share of the displacement."""
NEAR_TRIM = 0.25
HEIGHTS = 4
"""The KGs at which a grain table is read, for each load."""


def issued(ship: str, contents: str) -> tuple[Booklet, Master]:
    made = make_booklet(checker.load_ship(FIXTURES / ship), contents)
    return made.booklet, Master(booklet_page(made, Issue(datetime.now(UTC), ""), "en"))


def loads(booklet: Booklet, count: int) -> list[tuple[float, float]]:
    """Displacements and trims in her service range."""
    chance = random.Random(1)
    lightest = min(condition.value("displacement") for condition in booklet.ship.conditions.values())
    deepest = booklet.sheets.limit_displacements[-1]
    bands = booklet.sheets.bands
    return [(chance.uniform(lightest, deepest), chance.uniform(bands[-1].low, bands[0].high)) for _ in range(count)]


def report(ship: str, losses: dict[str, list[float]]) -> None:
    for title, found in losses.items():
        least, middle, most = (1000 * figure(found) for figure in (min, statistics.median, max))
        figures = f"least {least:.0f} mm, median {middle:.0f} mm, most {most:.0f} mm"
        print(f"{ship}, {title}: {len(found)} readings; {figures}", flush=True)


def exact(booklet: Booklet, displacements: list[float], trims: list[float]) -> tuple[Limit, ...]:
    return limits_chosen(booklet.ship, booklet.choices, displacements, trims, detailed=()).rows


def is_beside_a_step(booklet: Booklet, row: Limit) -> bool:
    """By the exact limits alone, whatever the table has. A table with ice has the steps of the one without, too."""
    displacements = [row.displacement * (1 + side * NEAR_LOAD) for side in (-1, 1)]
    near = exact(booklet, displacements, [row.trim + side * NEAR_TRIM for side in (-1, 1)])
    heights = [other.kg_solid_min for other in near if other.case == row.case and other.kg_solid_min]
    # On a mere slope, the least KG would rise to one side by as much as it falls to the other.
    return max(heights) - row.kg_solid_min > row.kg_solid_min - min(heights) + LOSS / 2


def stability(count: int) -> None:
    booklet, master = issued("coaster", "rs-booklet")
    losses = defaultdict(list)
    for displacement, trim in loads(booklet, count):
        rows = exact(booklet, [displacement], [trim])
        for row in rows:
            printed = master.limits(displacement, trim, iced=row.case is not None)
            if not printed:
                continue
            greatest_kg, least_gm, least_kg = printed
            losses["greatest KG"].append(row.kg_corrected_max - greatest_kg)
            losses["least GM"].append(least_gm - (row.km - row.kg_corrected_max))
            loss = least_kg - row.kg_solid_min
            is_stepped = loss > LOSS and any(is_beside_a_step(booklet, other) for other in (rows[0], row))
            losses["least KG, at the foot of a step" if is_stepped else "least KG"].append(loss)
    report("coaster", losses)


def rise_to(solver: InputSolver, displacement: float, trim: float, kg: float, moment: float) -> float:
    """The rise of KG at which `moment` is the exact limit. It is negative if the moment is unsafe at `kg`."""
    step = LOSS / 5
    lower, upper = solver.row(displacement, trim, [kg, kg + step])
    rise = 0.0
    while upper > moment:
        rise += step
        lower = upper
        (upper,) = solver.row(displacement, trim, [kg + rise + step])
    return rise + step * (lower - moment) / (lower - upper)


def grain(count: int) -> None:
    """Beside a dash nothing is permitted, and the loss is the rise of KG at which that would be right."""
    booklet, master = issued("bulker", "grain")
    solver = InputSolver(booklet.ship, booklet.run.edition, "shift_moment")
    chance = random.Random(2)
    losses = defaultdict(list)
    for displacement, trim in loads(booklet, count):
        top = solver.highest_kg(displacement, trim)
        if top is None:
            continue
        for _ in range(HEIGHTS):
            kg = chance.uniform(booklet.first_kgs[0], top)
            if printed := master.moment(displacement, trim, kg):
                losses["grain moment as KG"].append(rise_to(solver, displacement, trim, kg, printed))
            else:
                losses["beside a dash"].append(top - kg)
    report("bulker", losses)


if __name__ == "__main__":
    for measure in (stability, grain):
        measure(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
