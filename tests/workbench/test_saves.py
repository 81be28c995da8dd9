import subprocess
import sys

import pytest

import checker
from checker.base.errors import InputError
from checker.workbench.folder import Folder
from checker.workbench.open_ship import OpenShip
from checker.workbench.store.edits import Set
from checker.workbench.store.saves import Conflict, finish_interrupted_save

SHIP = b"ship: {name: Ada}\nconditions:\n  - {name: Full, weights: old.csv}\n"
LOAD = b"name,mass,lcg,vcg\nCargo,%d,10,3\n"
KILLED_AT_A_STEP = """
import os, sys
from pathlib import Path
from checker.workbench.folder import Folder
from checker.workbench.open_ship import OpenShip
from checker.workbench.store.edits import Set
from checker.workbench.store.saves import version_of
root, steps, replace = Path(sys.argv[1]), iter(range(int(sys.argv[2]), -1, -1)), os.replace
os.replace = lambda *paths: replace(*paths) if next(steps) else os._exit(9)
ship, old = OpenShip(Folder(root), root / "ship.yaml"), (root / "old.csv").read_bytes()
files = {"old.csv": None, "new.csv": old.replace(b"100", b"200")}
ship.save(ship.version(), [Set(("conditions", 0, "weights"), "new.csv")], files, {"old.csv": version_of(old)})
"""


@pytest.fixture
def ship(tmp_path):
    (tmp_path / "ship.yaml").write_bytes(SHIP)
    (tmp_path / "old.csv").write_bytes(LOAD % 100)
    return OpenShip(Folder(tmp_path), tmp_path / "ship.yaml")


def contents(folder):
    return {path.name: path.read_bytes() for path in folder.iterdir()}


def test_a_save_of_several_files_is_undone_and_redone_as_one(ship, tmp_path):
    before = contents(tmp_path)
    ship.save(ship.version(), [Set(("ship", "name"), "Eve")], {"new.csv": b"1"})
    saved = before | {"ship.yaml": SHIP.replace(b"Ada", b"Eve"), "new.csv": b"1"}
    assert contents(tmp_path) == saved
    ship.history.undo()
    assert contents(tmp_path) == before
    ship.history.redo()
    assert contents(tmp_path) == saved


def test_what_somebody_else_wrote_is_not_overwritten_by_a_save_or_an_undo(ship, tmp_path):
    seen = ship.save(ship.version(), [Set(("ship", "name"), "Eve")])
    ship.path.write_bytes(SHIP + b"# theirs\n")
    theirs = contents(tmp_path)
    with pytest.raises(Conflict):
        ship.save(seen, [Set(("ship", "name"), "Ida")])
    with pytest.raises(Conflict):
        ship.history.undo()
    with pytest.raises(Conflict):
        ship.save(ship.version(), files={"old.csv": b"unseen"})
    assert contents(tmp_path) == theirs


def test_a_save_that_fails_half_way_is_taken_back(ship, tmp_path):
    before = contents(tmp_path)
    with pytest.raises(InputError):
        ship.save(ship.version(), [Set(("ship", "name"), "Eve")], {"a.csv": b"1", "old.csv/b.csv": b"2"})
    assert contents(tmp_path) == before


# Three replacements make the journal, and two more put the files in place.
@pytest.mark.parametrize(("steps", "mass"), [(0, 100), (2, 100), (3, 200), (4, 200)])
def test_a_killed_save_leaves_a_ship_that_opens_and_is_then_whole_or_absent(ship, tmp_path, steps, mass):
    assert subprocess.run([sys.executable, "-c", KILLED_AT_A_STEP, tmp_path, str(steps)]).returncode == 9
    assert checker.load_ship(tmp_path).conditions["Full"].loading.mass == 100
    finish_interrupted_save(ship.folder)
    assert checker.load_ship(tmp_path).conditions["Full"].loading.mass == mass
    assert (tmp_path / "old.csv").exists() == (mass == 100)
