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
from tests.helpers.sofia import write_sofia
from tests.helpers.workbench import Client, launched, served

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


def edited_weight(client: Client, ship: str, row: int = 0, times: int = 9) -> None:
    """As the page does it: the post that saves, and then the request for the condition's state."""
    client.open("loading", ship)

    def step(number: int) -> None:
        cell = {"row": row, "key": "mass", "text": f"{20 + number}"}
        client.tell("loading/weights", {"cells": [cell]}).raise_for_status()
        state = client.ask("loading/state").json()
        assert state["curve"] and state["isJudged"]

    step(-1)
    timed(f"{ship}: weight {row + 1} edited, to its condition's criteria and curve", step, times)
    timed("  then its limit of KG", lambda number: client.ask("loading/limit").raise_for_status(), times=1)


def long_list(client: Client, ship: str) -> None:
    client.open("loading", ship)
    texts = {"mass": "0.01", "lcg": "40", "vcg": "3"}
    cells = []
    for row in range(1, ROWS):
        cells += [{"row": row, "key": key, "text": text} for key, text in {"name": f"Item {row}", **texts}.items()]
        cells.append({"row": row, "key": "extent.aft", "text": "38", "partner": "42"})
    started = time.process_time()
    client.tell("loading/weights", {"cells": cells}).raise_for_status()
    print(f"{ROWS} weights pasted: {time.process_time() - started:.1f} s of CPU")
    timed(
        "  one cell of them saved",
        lambda number: client.tell("loading/weights", {"cells": [{"row": 9, "key": "mass", "text": f"{number}"}]}),
        times=3,
    )
    edited_weight(client, ship, ROWS // 2, times=3)


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    tune_collector()
    with tempfile.TemporaryDirectory() as temporary:
        root = Path(temporary)
        shutil.copytree(FIXTURES / "coaster", root / "coaster")
        first_page(root)
        # The server runs in this process, so that its processor time is counted with the client's.
        with served(root) as server, Client(server.gate.address) as client:
            edited_weight(client, "coaster/ship.yaml")
            if data := os.environ.get("KEELMARK_REFERENCE_DATA"):
                write_sofia(Path(data), root / "sofia")
                edited_weight(client, "sofia/ship.yaml")
            long_list(client, "coaster/ship.yaml")


if __name__ == "__main__":
    main()
