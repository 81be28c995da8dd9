"""Room on Python's stack for a pack's formulas, which are compiled and worked out by recursion."""

from __future__ import annotations

import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import TypeVar

_LIMIT = 40_000
"""Enough for the longest chain of definitions, with each formula nested to its limit."""
_WIDE_FRAME = 2**17
"""In words. CPython rounds the block that holds this frame up to twice as much, and the rest serves its callees."""

_Function = TypeVar("_Function", bound=Callable[..., object])


class _Users:
    """The limit belongs to the whole process, so only the last thread to leave may put it back."""

    lock = threading.Lock()
    count = 0
    limit_before = 0


@contextmanager
def deep_recursion() -> Iterator[None]:
    """Raise the recursion limit for a block or, as a decorator, for a call. Every way in to the engine uses it."""
    with _Users.lock:
        if _Users.count == 0:
            _Users.limit_before = sys.getrecursionlimit()
            sys.setrecursionlimit(max(_Users.limit_before, _LIMIT))
        _Users.count += 1
    try:
        yield
    finally:
        with _Users.lock:
            _Users.count -= 1
            if _Users.count == 0:
                sys.setrecursionlimit(_Users.limit_before)


def on_wide_stack(function: _Function) -> _Function:
    """For the outermost function of a process or a long job. It changes nothing but the speed.

    CPython keeps frames in blocks of 16 kB, each mapped from the system and given back as soon as it is empty. Formulas
    and page layout recurse across those edges thousands of times. One very large frame makes it map one large block.
    """
    function.__code__ = function.__code__.replace(co_stacksize=_WIDE_FRAME)
    return function
