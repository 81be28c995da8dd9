"""Runs install/install.sh as a user would, with the system's own Pango out of reach."""

import os
import shutil
import subprocess
from pathlib import Path

from tools import INSTALLING, ROOT, Failed, NotRun, run

MASKING = 'for library in /usr/lib/*/libpango*.so.*.*; do mount --bind /dev/null "$library"; done; exec "$@"'
MASKED = ("unshare", "--mount", "--map-root-user", "sh", "-ec", MASKING, "masked")
"""Runs a command with a list of mounts of its own, so that no other process loses Pango."""
LOADED = """
from checker.documents.pdf.pango import require_pango
require_pango()
print(*{line.split()[-1] for line in open("/proc/self/maps") if "libpango" in line})
"""


def try_installer(work: Path) -> str:
    if not shutil.which("micromamba"):
        raise NotRun("there is no micromamba for the installer to use")
    program = work / "program"
    desktop = work / "desktop"
    ships = work / "documents"
    ships.mkdir()
    environment = INSTALLING | {"XDG_DESKTOP_DIR": str(desktop), "XDG_DOCUMENTS_DIR": str(ships)}
    run("sh", ROOT / "install" / "install.sh", program, environment=environment)
    if not (desktop / "Keelmark.desktop").is_file():
        raise Failed("the installer left no launcher")

    can_mask = subprocess.run([*MASKED, "true"], capture_output=True).returncode == 0
    before = MASKED if can_mask else ()
    commands = [("init", "ship"), ("dossier", "ship", "-o", "ship.pdf"), ("verify", "ship.pdf")]
    for arguments in commands:
        run(*before, program / "bin" / "keelmark", *arguments, folder=ships, environment=dict(os.environ))
    loaded = run(*before, program / "bin" / "python", "-c", LOADED, folder=ships).split()
    if not loaded or not all(Path(library).is_relative_to(program) for library in loaded):
        raise Failed(f"Pango was loaded from {loaded}")
    reach = "out of reach" if can_mask else "unused, though it could not be hidden here"
    return f"the installed Keelmark issues and verifies a dossier, with the system's Pango {reach}"
