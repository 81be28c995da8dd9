"""A worker's process, from both ends. Requests and answers are pickles, on its standard input and output.

It ends when it is stopped, or when it finds its input closed, as it does if the caller was killed.
"""

from __future__ import annotations

import contextlib
import os
import pickle
import subprocess
import sys
import traceback
from collections.abc import Callable
from typing import Any, NamedTuple

from checker.base.collector import tune_collector
from checker.base.recursion import deep_recursion, on_wide_stack
from checker.base.workers.parcels import Packer, Parcel, unpack

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
_SETTINGS = {"OPENBLAS_NUM_THREADS": "1", "PYDANTIC_DISABLE_PLUGINS": "__all__"}
"""The command line's own, which shorten the start."""
_is_worker = False


class Answer(NamedTuple):
    value: Any = None
    fault: str | None = None
    """The traceback, if the worker met an exception."""


class _NewTask(NamedTuple):
    pickled: bytes
    lasting: dict[int, bytes]


class Stopped(Exception):
    """The process has ended."""


def is_worker() -> bool:
    return _is_worker


class Worker:
    """The caller's end. Each method but `stop` waits for the worker's answer."""

    def __init__(self) -> None:
        self._sent: set[int] = set()
        # Ctrl-C is for the caller alone, so the worker is kept off the caller's terminal.
        self._process = subprocess.Popen(
            [sys.executable, "-c", _START, *map(str, sys.path)],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            env=_SETTINGS | dict(os.environ),
            start_new_session=True,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )

    def take_up(self, task: Parcel, packer: Packer) -> Answer:
        return self._ask(_NewTask(task.pickled, packer.lacking(task, self._sent)))

    def do(self, part: object) -> Answer:
        """One part of the task that it last took up."""
        return self._ask(part)

    def _ask(self, request: object) -> Answer:
        requests = self._process.stdin
        answers = self._process.stdout
        assert requests is not None and answers is not None
        pickled = pickle.dumps(request, pickle.HIGHEST_PROTOCOL)
        try:
            requests.write(pickled)
            requests.flush()
            answer: Answer = pickle.load(answers)
        except (OSError, EOFError, pickle.UnpicklingError):
            raise Stopped from None
        return answer

    def stop(self) -> None:
        self._process.kill()

    def close(self) -> None:
        """After `stop`, once nobody waits for an answer."""
        with contextlib.suppress(OSError), self._process:  # What was left unsent cannot be flushed.
            pass


@deep_recursion()
@on_wide_stack
def serve() -> None:
    """The worker's end."""
    global _is_worker
    _is_worker = True
    tune_collector()
    requests = os.fdopen(sys.stdin.fileno(), "rb")
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())  # What a library prints must not fall among the answers.
    task: Callable[[object], object] = NotImplemented
    while requests.peek(1):
        try:
            request = pickle.load(requests)
            if isinstance(request, _NewTask):
                task = unpack(request.pickled, request.lasting)
                pickled = pickle.dumps(Answer())
            else:
                pickled = pickle.dumps(Answer(task(request)), pickle.HIGHEST_PROTOCOL)
        except Exception:
            pickled = pickle.dumps(Answer(fault=traceback.format_exc()))
        answers.write(pickled)
        answers.flush()
