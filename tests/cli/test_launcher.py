"""The files that open the workbench by a double click, and output that is sent to a file."""

import os
import subprocess
import sys
from pathlib import PureWindowsPath

from checker.base.desktop import write_launchers

AWKWARD = "Суда 100% & co $HOME"


def test_the_command_makes_the_folder_and_a_launcher_that_may_be_run(keelmark, tmp_path):
    done = keelmark("launcher", tmp_path / "ships", "-o", tmp_path / "desktop")
    assert done.status == 0
    assert (tmp_path / "ships").is_dir()
    assert os.access(tmp_path / "desktop" / "Keelmark.desktop", os.X_OK)


def test_a_desktop_entry_escapes_as_its_specification_says(tmp_path):
    entry = write_launchers(tmp_path, tmp_path / AWKWARD, "linux").workbench.read_text(encoding="utf-8")
    assert f'"serve" "{tmp_path}/Суда 100%% & co \\\\$HOME"\n' in entry


def test_a_shell_hands_the_folder_on_unchanged(tmp_path, monkeypatch):
    monkeypatch.setattr(sys, "executable", "echo")
    launcher = write_launchers(tmp_path, tmp_path / AWKWARD, "darwin").workbench
    said = subprocess.run([launcher], capture_output=True, encoding="utf-8", check=True).stdout
    assert said == f"-P -m checker serve {tmp_path / AWKWARD}\n"


def test_a_batch_file_turns_to_utf_8_before_its_first_cyrillic_letter(tmp_path):
    launchers = write_launchers(tmp_path, tmp_path / AWKWARD, "win32")
    for path in launchers:
        before, after = path.read_bytes().split(b"chcp 65001 >nul\r\n")
        assert before.isascii()
        assert "Суда 100%% & co $HOME" in after.decode()


def test_output_sent_to_a_file_is_utf_8_whatever_the_code_page(fixtures):
    command = [sys.executable, "-m", "checker", "check", fixtures / "stated" / "ship.yaml"]
    done = subprocess.run(command, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1251"})
    assert "≥" in done.stdout.decode("utf-8")
    assert b"\\u2265" not in done.stdout


def test_a_batch_file_names_the_users_folder_by_its_variable(tmp_path, monkeypatch):
    monkeypatch.setenv("USERPROFILE", "C:\\Users\\Иван")
    launcher = write_launchers(tmp_path, PureWindowsPath("C:/Users/Иван/Documents/Keelmark"), "win32").workbench
    assert b'"%USERPROFILE%\\Documents\\Keelmark"' in launcher.read_bytes()
