"""Deterministic damage stability of the tanker, from a cold start. Run: python -m benchmarks.damage

With 6, 12 and 24 conditions, the time must grow no faster than their number.
"""

import shutil
import tempfile
from pathlib import Path

from benchmarks.booklet import FIXTURES, timed


def with_conditions_repeated(folder: Path, times: int) -> Path:
    """Each copy has a name and a weight of its own, so that none of its floodings has been solved already."""
    head, conditions = (FIXTURES / "tanker" / "ship.yaml").read_text(encoding="utf-8").split("\nconditions:\n")
    copies = [
        conditions.replace("  - name: ", f"  - name: {copy} ").replace("lcg: 18,", f"lcg: {18 + copy},")
        for copy in range(times)
    ]
    shutil.copy(FIXTURES / "tanker" / "offsets.csv", folder)
    path = folder / "ship.yaml"
    path.write_text(f"{head}\nconditions:\n{''.join(copies)}", encoding="utf-8")
    return path


def main() -> None:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for times in (1, 2, 4):
            print(f"check, {6 * times} conditions:", timed(folder, "check", with_conditions_repeated(folder, times)))
        print("one limit:", timed(folder, "limits", FIXTURES / "tanker", "--displacement", 50000))


if __name__ == "__main__":
    main()
