"""The screens, by job. Each name is a module of `screens`, and appears in the navigation once that module exists."""

from __future__ import annotations

import importlib.util
from functools import cache

BY_JOB = {
    "ship": ("particulars", "problems"),
    "survey": ("importing", "review", "issue"),
    "design": ("hull", "loading", "booklet"),
    "rules": ("amend",),
}
UNLISTED = ("start", "sheet", "shell")
WITHOUT_A_SHIP = ("start", "issue", "amend")
"""These open when no ship is chosen."""


@cache
def is_screen(name: str) -> bool:
    is_known = name in UNLISTED or any(name in names for names in BY_JOB.values())
    return is_known and importlib.util.find_spec(f"checker.workbench.screens.{name}") is not None
