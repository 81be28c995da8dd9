"""Limits, booklets and permissible grain moments, by the clock. Run: python -m benchmarks.booklet"""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import pikepdf
import yaml

import checker
from checker.base.collector import tune_collector
from checker.engine.evaluation.run import Run
from checker.engine.library import Library
from checker.jobs.edition_selection import select
from checker.jobs.permissible.one_input import permissible

FIXTURES = Path(__file__).resolve().parent.parent / "fixtures"


def timed(folder: Path, *arguments: object) -> str:
    command, start = [sys.executable, "-m", "checker", *map(str, arguments)], time.perf_counter()
    environment = os.environ | {"XDG_CONFIG_HOME": str(folder / "configuration")}
    process = subprocess.Popen(command, env=environment, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds = f"{time.perf_counter() - start:.1f} s, {usage.ru_utime + usage.ru_stime:.1f} s of processor"
    return f"{seconds}, {usage.ru_maxrss / 1024:.0f} MB, exit {status >> 8}"


def coaster(folder: Path, copies: int, ice: bool) -> Path:
    """Under the Register's rules alone, with her conditions repeated."""
    path = shutil.copytree(FIXTURES / "coaster", folder / f"coaster-{copies}-{ice}") / "ship.yaml"
    ship = yaml.load(path.read_text(encoding="utf-8"), yaml.BaseLoader)
    own = [each for each in ship["conditions"] if ice or "icing" not in each]
    ship["conditions"] = [each | {"name": f"{each['name']} {n}"} for n in range(copies) for each in own]
    ship["rules"] = ["rs-stability@2024"]
    for key in ("strength", "load_line", "loading"):
        del ship[key]
    for condition in ship["conditions"]:
        condition.pop("season", None)
        condition.pop("obstacles", None)
    yaml.SafeDumper.ignore_aliases = lambda *_: True
    path.write_text(yaml.safe_dump(ship, allow_unicode=True, sort_keys=False), encoding="utf-8")
    return path


def main() -> None:
    tune_collector()  # As the command does.
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        loads = [f"--displacement={1600 + 60 * n}" for n in range(50)]
        for ice in (False, True):
            print(f"limits at 50 displacements, ice {ice}:", timed(folder, "limits", coaster(folder, 1, ice), *loads))
        ship, output = coaster(folder, 5, True), folder / "booklet.pdf"
        print("preview:", timed(folder, "booklet", ship, "--html", folder / "booklet.html"))
        print("booklet:", timed(folder, "booklet", ship, "-o", output))
        with pikepdf.open(output) as pdf:
            print(f"verify its {len(pdf.pages)} pages, --no-pages:", timed(folder, "verify", output, "--no-pages"))
    bulker, start = checker.load_ship(FIXTURES / "bulker"), time.perf_counter()
    run = Run(select(bulker, "grain@1994", Library())[0].edition, bulker.facts)
    permissible(bulker, run, "shift_moment", [6000.0 + 400 * n for n in range(30)], [5 + n / 5 for n in range(20)])
    print(f"30 by 20 permissible moments: {time.perf_counter() - start:.1f} s")


if __name__ == "__main__":
    main()
