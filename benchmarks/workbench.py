"""How fast the workbench answers. Run: python -m benchmarks.workbench

Sofia is measured too if KEELMARK_REFERENCE_DATA names the folder of reference ships.
"""

import os
import shutil
import statistics
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from checker.base.collector import tune_collector
from checker.workbench.folder import Folder
from checker.workbench.open_ship import OpenShip
from checker.workbench.store.edits import Insert, Set
from checker.workbench.turns import turn
from tests.helpers.sofia import write_sofia
from tests.helpers.workbench import Client, launched

FIXTURES = Path(__file__).resolve().parent.parent / "fixtures"
ROWS = 2000


def timed(title: str, step: Callable[[int], object], times: int = 9) -> None:
    """Prints the medians, after one step that fills what is kept."""
    step(0)
    walls = []
    processor = []
    for number in range(1, times + 1):
        wall, used = time.perf_counter(), time.process_time()
        step(number)
        walls.append(time.perf_counter() - wall)
        processor.append(time.process_time() - used)
    print(f"{title}: {statistics.median(walls) * 1000:.0f} ms, {statistics.median(processor) * 1000:.0f} ms of CPU")


def first_page(root: Path) -> None:
    started = time.perf_counter()
    with launched(root) as (_, address), Client(address) as client:
        client.get("/start").raise_for_status()
        print(f"launch to the first page: {time.perf_counter() - started:.2f} s")


def edited_weight(ship: OpenShip) -> None:
    name = ship.typed()["conditions"][0]["name"]

    def step(number: int) -> None:
        ship.save(ship.version(), [Set(("conditions", 0, "weights", 0, "mass"), 20 + number)])
        with turn():
            curve = ship.results.glance(name).condition.figures.gz
            assert curve is not None and curve.points

    timed(f"{ship.name()}: an edited weight, saved, to its condition's verdict and curve", step)


def long_list(ship: OpenShip) -> None:
    weights = ("conditions", 0, "weights")
    rows = [Insert(weights, {"name": f"Item {row}", "mass": 0.01, "lcg": 40, "vcg": 3}) for row in range(ROWS)]
    ship.save(ship.version(), rows)
    timed(
        f"one cell of {ROWS} weights, saved",
        lambda number: ship.save(ship.version(), [Set((*weights, ROWS // 2, "mass"), number)]),
        times=3,
    )


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    tune_collector()
    with tempfile.TemporaryDirectory() as temporary:
        folder = Folder(Path(temporary))
        coaster = OpenShip(folder, shutil.copytree(FIXTURES / "coaster", folder.root / "coaster") / "ship.yaml")
        first_page(folder.root)
        edited_weight(coaster)
        if data := os.environ.get("KEELMARK_REFERENCE_DATA"):
            edited_weight(OpenShip(folder, write_sofia(Path(data), folder.root / "sofia")))
        long_list(coaster)


if __name__ == "__main__":
    main()
