"""pyHanko runs an event loop of its own, which it cannot do in a thread that has one running, as a notebook's has."""

from __future__ import annotations

import asyncio
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import ParamSpec, TypeVar

P = ParamSpec("P")
T = TypeVar("T")


def with_own_loop(function: Callable[P, T], *arguments: P.args, **options: P.kwargs) -> T:
    try:
        asyncio.get_running_loop()
    except RuntimeError:
        pass
    else:
        with ThreadPoolExecutor(1) as thread:
            return thread.submit(function, *arguments, **options).result()
    return function(*arguments, **options)
