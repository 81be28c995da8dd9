"""The files that start Keelmark by a double click, in the form that each system's desktop takes."""

from __future__ import annotations

import os
import shlex
import sys
import sysconfig
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import platformdirs

from checker.base.output import write_whole

_MAY_BE_RUN = 0o755


class Launchers(NamedTuple):
    workbench: Path
    prompt: Path | None = None
    """On Windows: opens a command prompt that knows `keelmark`."""


def desktop() -> Path:
    """Windows may keep it under OneDrive, and Linux under a Russian name."""
    return platformdirs.user_desktop_path()


def default_ships() -> Path:
    return platformdirs.user_documents_path() / "Keelmark"


def write_launchers(folder: Path, ships: Path, system: str = sys.platform) -> Launchers:
    """They run this very Python, so they work without its environment being activated."""
    # -P keeps a folder named `checker`, where the launcher happens to start, from being taken for ours.
    serve = [sys.executable, "-P", "-m", "checker", "serve", str(ships)]
    if system == "win32":
        launchers = Launchers(folder / "Keelmark.cmd", prompt := folder / "Keelmark commands.cmd")
        # The window stays open after an error, so that its message can be read.
        write_whole(launchers.workbench, _batch_file([_batch_command(serve), "if errorlevel 1 pause"]))
        write_whole(prompt, _batch_file([f"cd /d {_batch_command([str(ships)])}", "cmd /k keelmark --help"]))
        return launchers
    if system == "darwin":
        path = folder / "Keelmark.command"
        text = f"#!/bin/sh\nexec {shlex.join(serve)}\n"
    else:
        path = folder / "Keelmark.desktop"
        text = _desktop_entry(serve)
    write_whole(path, text.encode())
    path.chmod(_MAY_BE_RUN)
    return Launchers(path)


def _batch_file(commands: Sequence[str]) -> bytes:
    folders = [sys.prefix, str(Path(sys.prefix, "Library", "bin")), sysconfig.get_path("scripts")]
    search_path = ";".join(_batch_text(folder) for folder in folders)
    lines = [
        "@echo off",
        # cmd reads each line in the code page of the moment, and the paths below may be in Cyrillic.
        "chcp 65001 >nul",
        "title Keelmark",
        f'set "PATH={search_path};%PATH%"',
        *commands,
    ]
    return "".join(f"{line}\r\n" for line in lines).encode()


def _batch_command(words: Sequence[str]) -> str:
    """A path on Windows holds no quotation mark, and within quotation marks only % is special."""
    quoted = []
    for word in words:
        if word.endswith("\\"):
            word += "."  # The root of a drive. A backslash would take the closing mark for part of the path.
        quoted.append(f'"{_batch_text(word)}"')
    return " ".join(quoted)


def _batch_text(word: str) -> str:
    """The user's own folder is named by its variable, so that a Cyrillic user name needs no code page at all."""
    home = os.environ.get("USERPROFILE")
    if home and word.startswith(home + "\\"):
        return "%USERPROFILE%" + word.removeprefix(home).replace("%", "%%")
    return word.replace("%", "%%")


def _desktop_entry(words: Sequence[str]) -> str:
    command = " ".join(_entry_argument(word) for word in words)
    # It has a terminal, since closing that is how the workbench is stopped.
    return f"[Desktop Entry]\nType=Application\nName=Keelmark\nExec={command}\nTerminal=true\n"


def _entry_argument(word: str) -> str:
    """Desktop Entry Specification, "The Exec key": quoted first, and then escaped again as any string is."""
    for special in '\\"`$':
        word = word.replace(special, "\\" + special)
    escaped = word.replace("\\", "\\\\").replace("\n", "\\n").replace("%", "%%")
    return f'"{escaped}"'
