"""Runs Keelmark on Python for Windows, under Wine. `portability.py` calls it as its check `windows`.

No Pango for Windows is at hand, so no PDF is written there. It verifies, countersigns and audits those of Linux.
"""

import json
import os
import platform
import re
import shutil
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path

import httpx
from tools import FIXTURES, INSTALLING, ROOT, VERDICTS, Failed, NotRun, from_conda, run, uv

PYTHON = "3.13"
COMPILER = "x86_64-w64-mingw32-gcc"
OVERRIDES = "mscoree,mshtml=;ucrtbase,msvcp140,msvcp140_1,msvcp140_2,vcruntime140,vcruntime140_1=n,b"
"""No .NET and no browser; and the C runtime that comes with Python, in place of Wine's own."""
RANDOM_BYTES = """
#include <windows.h>
BOOLEAN NTAPI SystemFunction036(PVOID, ULONG);
__declspec(dllexport) BOOL WINAPI ProcessPrng(PBYTE data, SIZE_T size) { return SystemFunction036(data, size); }
"""
"""Libraries that are written in Rust need this function of Windows 10, which Wine 8 lacks."""
AUDIT_SCRIPT = """
import checker
print(len(checker.audit("imo-intact@2008", "imo-intact@2020", "флот").ships))
"""


@dataclass
class Windows:
    python: Path
    folder: Path
    """Where the commands run. Its name has Cyrillic letters and a space."""
    environment: dict[str, str]

    def wine(self, *arguments: str | Path, allowed: tuple[int, ...] = (0,)) -> str:
        return run("wine", *arguments, allowed=allowed, environment=self.environment, folder=self.folder)

    def keelmark(self, *arguments: str | Path, allowed: tuple[int, ...] = VERDICTS) -> str:
        return self.wine(self.python, "-m", "checker", *arguments, allowed=allowed)

    def stop(self) -> None:
        subprocess.run(["wineserver", "--kill"], env=self.environment, check=False)


def set_up(work: Path) -> Windows:
    if platform.machine() != "x86_64":
        raise NotRun("Wine runs Python for Windows on x86-64 only")
    if not (shutil.which("wine") and shutil.which(COMPILER)):
        raise NotRun("Debian's wine, wine64 and gcc-mingw-w64-x86-64-win32 are not installed")
    home = work / "windows-python"
    from_conda(f"python={PYTHON}", home, "--platform", "win-64", environment=INSTALLING | {"CONDA_OVERRIDE_WIN": "10"})
    target = ("--python-platform", "x86_64-pc-windows-msvc", "--python-version", PYTHON)
    uv("pip", "install", "--target", home / "Lib" / "site-packages", *target, ROOT)
    (home / "DLLs" / "_wmi.pyd").unlink(missing_ok=True)  # It crashes Wine 8, and Python does without it.

    prefix = work / "wine"
    folder = work / "Мои суда"
    folder.mkdir()
    settings = {"WINEPREFIX": str(prefix), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": OVERRIDES, "LC_ALL": "C.UTF-8"}
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("XDG_", "PYTHON"))}
    windows = Windows(home / "python.exe", folder, inherited | settings)
    windows.wine("winecfg", "-v", "win10")
    source = work / "random_bytes.c"
    source.write_text(RANDOM_BYTES)
    library = prefix / "drive_c" / "windows" / "system32" / "bcryptprimitives.dll"
    run(COMPILER, "-shared", "-o", library, source, "-ladvapi32")
    return windows


def expect(holds: bool, what: str) -> None:
    if not holds:
        raise Failed(f"under Wine, it is not so that {what}")


def outcomes(result: str) -> list[tuple[str, ...]]:
    findings = json.loads(result)["findings"]
    return [(finding["pack"], finding["id"], finding["subject"], finding["outcome"]) for finding in findings]


def try_a_ship(windows: Windows) -> None:
    windows.keelmark("init", "новое судно", "--from", "hull", allowed=(0,))
    ship = "новое судно\\ship.yaml"
    expect("≥" in windows.keelmark("check", ship), "redirected output keeps its signs")
    on_linux = run(sys.executable, "-m", "checker", "check", windows.folder / "новое судно", "--json", allowed=VERDICTS)
    expect(outcomes(windows.keelmark("check", ship, "--json")) == outcomes(on_linux), "the outcomes are those of Linux")
    expect("Δ" in windows.keelmark("explain", ship, "weather", "--lang", "ru"), "the working keeps its signs")
    windows.keelmark("check", ship, "--html", "отчёт 1.html")
    expect(bool(json.loads(windows.keelmark("limits", ship, "--json"))["limits"]), "limits are solved")
    windows.keelmark("booklet", ship, "--html", "информация.html")
    windows.keelmark("tables", ship, "-o", "её таблицы", allowed=(0,))
    windows.keelmark("check", "её таблицы")


def try_workbooks(windows: Windows) -> None:
    from openpyxl import Workbook

    received = windows.folder / "от проектанта"
    received.mkdir()
    book = Workbook()
    sheet = book.active
    sheet.title = "Гидростатика"
    # A box of 50 by 10 m in sea water.
    sheet.append(["Осадка, м", "Водоизмещение, т", "KM, м"])
    for draught in range(1, 6):
        sheet.append([draught, 512.5 * draught, draught / 2 + 100 / 12 / draught])
    book.save(received / "таблицы судна.xlsx")
    windows.keelmark("import", received.name, "-o", "импорт")
    drafted = (windows.folder / "импорт" / "ship.yaml").read_text(encoding="utf-8")
    expect("Гидростатика" in drafted, "a workbook is read")


def try_rules(windows: Windows) -> None:
    shutil.copytree(FIXTURES / "fleet", windows.folder / "флот")
    windows.keelmark("audit", "rs-stability@2018-print", "rs-stability@2018-1044", "флот", "--html", "аудит.html")
    (windows.folder / "script.py").write_text(AUDIT_SCRIPT, encoding="utf-8")
    expect(int(windows.wine(windows.python, "script.py")) > 1, "a plain script can audit a fleet")
    for command in ("lint", "test", "show"):
        windows.keelmark("rules", command, "ammonia-plant", allowed=(0,))
    windows.keelmark("schema", "result", allowed=(0,))


def try_documents(windows: Windows, dossier: Path, certificate: Path) -> None:
    shutil.copy(dossier, windows.folder / "отчёт.pdf")
    shutil.copy(certificate, windows.folder / "автор.pem")
    trust = ("--trust", "автор.pem")
    windows.keelmark("verify", "отчёт.pdf", *trust, "--no-pages", allowed=(0,))
    windows.keelmark("sign", "отчёт.pdf", *trust, "-o", "одобрен.pdf", allowed=(0,))
    windows.keelmark("verify", "одобрен.pdf", *trust, "--extract", "из отчёта", allowed=(0,))


def try_workbench(windows: Windows) -> None:
    """From its launcher, after `try_a_ship` has made a ship."""
    # Wine's cmd does not heed `chcp`, so the folder that the launcher names is in Latin letters.
    shutil.copytree(windows.folder / "новое судно", windows.folder.parent / "my ships" / "новое судно")
    windows.keelmark("launcher", "..\\my ships", "-o", "рабочий стол", allowed=(0,))
    command = ["wine", "cmd", "/c", "рабочий стол\\Keelmark.cmd"]
    environment = windows.environment | {"BROWSER": "hostname"}  # Any program will do that opens no window.
    pipes = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(command, cwd=windows.folder, env=environment, **pipes) as server:
        try:
            said = server.stdout.readline().decode(errors="replace")
            address = re.search(r"http://127\.0\.0\.1:\d+/\S+", said)
            expect(address is not None, f"the launcher starts the workbench: {said}")
            with httpx.Client(follow_redirects=True, trust_env=False, timeout=120) as browser:
                page = browser.get(address[0]).text
            expect("новое судно" in page, "the workbench lists the ships of its folder")
        finally:
            windows.stop()
