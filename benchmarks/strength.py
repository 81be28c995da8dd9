"""What longitudinal strength adds to the check of one condition. Run: python -m benchmarks.strength

The target is 20 ms. Each condition has other fillings, so none gains by the sections that another has cut.
"""

import shutil
import tempfile
import time
from pathlib import Path
from typing import Any

import yaml

import checker
from checker.base.collector import tune_collector
from checker.base.output import write_folder
from checker.jobs.export_tables import table_files

FIXTURES = Path(__file__).resolve().parent.parent / "fixtures"
PACK = "longitudinal-strength"
FEW = 5
MANY = 45
ROWS = 1400


def with_conditions(folder: Path, count: int, rows: int) -> Path:
    """The ship in the folder with her conditions repeated, and with her lightship in so many rows, if any."""
    ship: dict[str, Any] = yaml.load((folder / "ship.yaml").read_text(encoding="utf-8"), yaml.BaseLoader)
    own = ship["conditions"]
    ship["conditions"] = []
    for number in range(count):
        condition = own[number % len(own)]
        stores = dict.fromkeys(("Fuel P", "Fuel S", "Fresh water"), f"{20 + number} %")
        ship["conditions"].append(condition | {"name": str(number), "tanks": condition["tanks"] | stores})
    if rows:
        # A trapezoid over 84 m with her mass and centre, in slices.
        step = 84 / rows
        masses = [1280 / rows * (1 + (37.4 - 42) * 12 * ((n + 0.5) * step - 42) / 84**2) for n in range(rows)]
        slices = [{"from": n * step, "to": (n + 1) * step, "mass": mass} for n, mass in enumerate(masses)]
        ship["lightship"]["distribution"] = slices
    path = folder / f"{count}-{rows}.yaml"
    path.write_text(yaml.safe_dump(ship, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def cpu_time(path: Path) -> float:
    """Of the check alone: the least of three."""
    times = []
    for _ in range(3):
        ship = checker.load_ship(path)
        start = time.process_time()
        result = checker.check(ship, PACK)
        times.append(time.process_time() - start)
        assert result.verdict == "pass"
    return min(times)


def main() -> None:
    tune_collector()  # As the command does.
    with tempfile.TemporaryDirectory() as name:
        geometry = shutil.copytree(FIXTURES / "coaster", Path(name) / "geometry")
        tables = Path(name) / "tables"
        write_folder(tables, table_files(checker.load_ship(geometry), [2, 3, 4, 5, 6], [0]), overwrite=True)
        cases = {
            "the coaster's geometry": (geometry, 0),
            "her Bonjean table and tanks' tables": (tables, 0),
            f"the same, with {ROWS} rows of lightship": (tables, ROWS),
        }
        for title, (folder, rows) in cases.items():
            few, many = (cpu_time(with_conditions(folder, count, rows)) for count in (FEW, MANY))
            print(f"{title}: {1000 * (many - few) / (MANY - FEW):.1f} ms a condition")


if __name__ == "__main__":
    main()
