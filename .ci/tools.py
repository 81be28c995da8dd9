"""What the checks of `portability.py` run their commands and get their tools with."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
FIXTURES = ROOT / "fixtures"
OWN = Path(sys.executable)
INSTALLING = dict(os.environ)
"""The environment as it came, in which the installers find their own configuration."""
VERDICTS = (0, 1, 3)
"""The exit statuses of a job that was done, whatever it found."""


class NotRun(Exception):
    """This machine cannot have a tool that the check needs."""


class Failed(Exception):
    """Keelmark did not do what the check asks."""


def run(
    *command: str | Path,
    allowed: tuple[int, ...] = (0,),
    environment: dict[str, str] | None = None,
    folder: Path = ROOT,
) -> str:
    """What the command printed."""
    done = subprocess.run(command, cwd=folder, env=environment, input="", capture_output=True, encoding="utf-8")
    # A crash also ends with status 1, like a ship that fails.
    if done.returncode not in allowed or (done.returncode and "Traceback" in done.stderr):
        said = (done.stdout + done.stderr)[-4000:]
        raise Failed(f"{' '.join(map(str, command))} ended with {done.returncode}:\n{said}")
    return done.stdout


def from_conda(package: str, folder: Path, *options: str, environment: dict[str, str] = INSTALLING) -> Path:
    """The folder of the package's programs."""
    if not shutil.which("micromamba"):
        raise NotRun(f"there is no micromamba to install {package} with")
    try:
        options += ("--yes", "--override-channels", "--channel", "conda-forge")
        run("micromamba", "create", *options, "--prefix", folder, package, environment=environment)
    except Failed as failure:
        raise NotRun(f"conda-forge did not give {package} for this machine: {failure}") from None
    return folder / "bin"


def uv(*arguments: str | Path) -> None:
    run(OWN, "-m", "uv", "--quiet", *arguments, environment=INSTALLING)
