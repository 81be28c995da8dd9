"""Loads Pango, the library with which WeasyPrint sets text. pip does not bring it."""

from __future__ import annotations

import os
import sys
from contextlib import AbstractContextManager, nullcontext
from pathlib import Path

from checker.base.errors import InputError
from checker.base.process_settings import discarded_output, environment_variable, ignored_warning
from checker.base.words import Words

_DLL_FOLDERS = "WEASYPRINT_DLL_DIRECTORIES"
_MISSING = Words(
    "a PDF needs the system library Pango, which cannot be loaded",
    "для PDF нужна системная библиотека Pango, а её не удаётся загрузить",
)
_MEANWHILE = Words(
    "{install}; 'keelmark check --html' works without it", "{install}; 'keelmark check --html' работает и без неё"
)
_INSTALL = {
    "darwin": Words(
        "install Keelmark with install/install.sh, which brings Pango, or run 'brew install pango'",
        "установите Keelmark сценарием install/install.sh, который ставит и Pango, или выполните 'brew install pango'",
    ),
    "win32": Words(
        "install Keelmark with install\\install.cmd, which brings Pango",
        "установите Keelmark файлом install\\install.cmd, который ставит и Pango",
    ),
}
_INSTALL_ON_LINUX = Words(
    "run 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0' (Fedora: 'sudo dnf install pango')",
    "выполните 'sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0' (Fedora: "
    "'sudo dnf install pango')",
)


def require_pango() -> None:
    """Raise InputError, with the way to install it, if Pango cannot be loaded."""
    try:
        # WeasyPrint prints advice of its own, and warns of a machine without fonts, of which we need none.
        with discarded_output(), ignored_warning(".*Expect ugly output"), _looking_beside_python():
            import checker.documents.pdf.weasyprint_insides  # noqa: F401
    except OSError:
        install = _INSTALL.get(sys.platform, _INSTALL_ON_LINUX)
        raise InputError(_MISSING, mend=_MEANWHILE.fill(install=install)) from None


def _looking_beside_python() -> AbstractContextManager[None]:
    """On Windows, WeasyPrint looks only where MSYS2 and GTK put Pango, and not where conda-forge does."""
    folder = Path(sys.prefix, "Library", "bin")
    if _DLL_FOLDERS in os.environ or not (folder / "pango-1.0-0.dll").is_file():
        return nullcontext()
    return environment_variable(_DLL_FOLDERS, str(folder))
