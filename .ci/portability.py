"""Tries Keelmark away from the developer's environment: `make portability`, or name some of the checks below.

    lowest     Python 3.11 with the lowest declared versions does the main job
    newest     what Python 3.11 issued verifies on the newest Python, which sets the same pages
    pdfa       veraPDF passes a dossier, a booklet with an annex, an audit and a countersigned dossier
    windows    Python for Windows, under Wine, runs every command that writes no PDF
    installer  install/install.sh gives a Keelmark that needs no Pango of the system's

Other Pythons and veraPDF come from conda-forge, through micromamba. A check whose tool cannot be had on this machine
says NOT RUN, and is counted as skipped.
"""

import os
import shutil
import sys
import tempfile
from collections import Counter
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from itertools import chain
from pathlib import Path

import under_wine
from installer import try_installer
from tools import FIXTURES, OWN, ROOT, VERDICTS, Failed, NotRun, from_conda, run, uv

OLDEST = (3, 11)
LIBRARY_TESTS = (
    "tests/cli/test_help.py",
    "tests/documents/booklet/test_annexes.py",
    "tests/documents/pdf/test_fonts.py",
    "tests/ship/readers/test_saved_files.py",
    "tests/test_formats.py",
)
"""They reach the parts of the libraries that the main job does not."""
TEST_TOOLS = ("pytest", "pytest-xdist", "hypothesis", "openpyxl", "xlwt")
DRAWING = """
import hashlib, io, sys
import checker, pikepdf
from checker.signed.kinds import kind_named
from tests.helpers.showing import ISSUE
pages = kind_named("dossier").render(checker.check(checker.load_ship(sys.argv[1])), ISSUE, "ru")
with pikepdf.open(io.BytesIO(pages)) as pdf:
    for page in pdf.pages:
        print(hashlib.sha256(pikepdf.unparse_content_stream(pikepdf.parse_content_stream(page))).hexdigest())
"""
"""Prints a hash of the drawing of each page of a ship's dossier."""


def installed(base: Path, folder: Path, resolution: str) -> Path:
    """The Python of a new environment that holds this clone."""
    python = folder / "bin" / "python"
    uv("venv", "--clear", "--python", base, folder)
    uv("pip", "install", "--python", python, "--resolution", resolution, "--editable", ROOT)
    return python


def keelmark(python: Path, *arguments: str | Path, allowed: tuple[int, ...] = (0,)) -> str:
    return run(python.with_name("keelmark"), *arguments, allowed=allowed)


def version_of(python: Path) -> tuple[int, ...]:
    return tuple(map(int, run(python, "-c", "import sys; print(*sys.version_info[:2])").split()))


@cache
def oldest_python(work: Path) -> Path:
    """With the lowest declared versions."""
    base = OWN
    if sys.version_info[:2] != OLDEST:
        base = from_conda("python={}.{}".format(*OLDEST), work / "oldest-python") / "python"
    return installed(base, work / "lowest", "lowest-direct")


def newest_python(work: Path) -> Path:
    """The newest for which the dependencies can be installed. Wheels follow a new Python by some months."""
    package = "python"
    while True:
        base = from_conda(package, Path(tempfile.mkdtemp(dir=work)) / "python") / "python"
        major, minor = version_of(base)
        if (major, minor) <= OLDEST:
            raise NotRun("the dependencies cannot be installed on any later Python")
        try:
            return installed(base, work / "newest", "highest")
        except Failed as failure:
            print(f"Python {major}.{minor} is NOT TRIED, since the dependencies do not install on it: {failure}")
            package = f"python<{major}.{minor}"


@cache
def documents(python: Path, work: Path) -> list[Path]:
    """A dossier, a booklet with an annex and an audit, issued by that Python."""
    folder = Path(tempfile.mkdtemp(dir=work))
    jobs = {
        "dossier": [FIXTURES / "coaster"],
        "booklet": [FIXTURES / "coaster", "--lang", "both"],
        "audit": ["rs-stability@2018-print", "rs-stability@2018-1044", FIXTURES / "fleet"],
    }
    for job, arguments in jobs.items():
        keelmark(python, job, *arguments, "-o", folder / f"{job}.pdf", allowed=VERDICTS)
    return [folder / f"{job}.pdf" for job in jobs]


def lowest(work: Path) -> str:
    python = oldest_python(work)
    for document in documents(python, work):
        keelmark(python, "verify", document)
    uv("pip", "install", "--python", python, *TEST_TOOLS)
    run(python, "-m", "pytest", "-q", "-p", "no:cacheprovider", *LIBRARY_TESTS)
    return "three kinds of document are issued and verified on the lowest declared versions"


def newest(work: Path) -> str:
    old = oldest_python(work)
    new = newest_python(work)
    name = "Python {}.{}".format(*version_of(new))
    for document in documents(old, work):
        keelmark(new, "verify", document)
    # This ship's figures are stated, so that no solver's last digit comes into the comparison.
    drawings = [run(python, "-c", DRAWING, FIXTURES / "stated" / "ship.yaml") for python in (old, new)]
    if not drawings[0] or drawings[0] != drawings[1]:
        raise Failed(f"{name} draws the pages of fixtures/stated in another way")
    return f"what Python 3.11 issued verifies on {name}, and both draw the same pages"


def pdfa(work: Path) -> str:
    found = shutil.which("verapdf")
    verapdf = Path(found) if found else from_conda("verapdf", work / "verapdf") / "verapdf"
    environment = os.environ | {"PATH": f"{verapdf.parent}{os.pathsep}{os.environ['PATH']}"}  # For its own Java.
    issued = documents(OWN, work)
    countersigned = work / "countersigned.pdf"
    keelmark(OWN, "sign", issued[0], "-o", countersigned)
    paths = [*issued, countersigned]
    report = run(verapdf, "--flavour", "3b", "--format", "text", "--verbose", *paths, environment=environment)
    if sum(line.startswith("PASS ") for line in report.splitlines()) != len(paths):
        raise Failed(report)
    return f"veraPDF passes {len(paths)} documents as PDF/A-3b"


def windows(work: Path) -> str:
    machine = under_wine.set_up(work)
    try:
        under_wine.try_a_ship(machine)
        under_wine.try_workbooks(machine)
        under_wine.try_rules(machine)
        under_wine.try_documents(machine, work / "stated.pdf", work / "config" / "keelmark" / "certificate.pem")
        under_wine.try_workbench(machine)
    finally:
        machine.stop()
    return "Python for Windows runs the commands and the workbench, in folders with Cyrillic names"


def installer(work: Path) -> str:
    return try_installer(work)


LANES = ((lowest, newest), (installer, windows, pdfa))
"""They run side by side, since most of each is one process. The checks of a lane run in turn."""


def outcome_of(check: Callable[[Path], str], work: Path) -> str:
    try:
        outcome, said = "passed", check(work)
    except NotRun as reason:
        outcome, said = "NOT RUN", str(reason)
    except Failed as failure:
        outcome, said = "FAILED", str(failure)
    print(f"{check.__name__}: {outcome}: {said}", flush=True)
    return outcome


def main(names: list[str]) -> int:
    known = [check.__name__ for lane in LANES for check in lane]
    if not set(names) <= set(known):
        print(__doc__)
        return 2
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor() as threads:
        work = Path(folder)
        # The key that signs is made here, once for both lanes, and not in the configuration of whoever runs this.
        os.environ["XDG_CONFIG_HOME"] = str(work / "config")
        keelmark(OWN, "dossier", FIXTURES / "stated", "-o", work / "stated.pdf")

        def outcomes_of(lane: Sequence[Callable[[Path], str]]) -> list[str]:
            return [outcome_of(check, work) for check in lane if check.__name__ in (names or known)]

        counts = Counter(chain.from_iterable(threads.map(outcomes_of, LANES)))
    print(f"portability: {counts['passed']} passed, {counts['FAILED']} failed, {counts['NOT RUN']} skipped")
    return 1 if counts["FAILED"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
