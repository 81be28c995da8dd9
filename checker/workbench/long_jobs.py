"""Long work in a process of its own, with progress and cancel. The process is spawned, as Windows requires."""

from __future__ import annotations

import multiprocessing
import multiprocessing.connection
import os
import secrets
import signal
import threading
import traceback
from collections.abc import Callable
from typing import Any, Literal

from checker.base.collector import tune_collector
from checker.base.errors import InputError, Problems
from checker.base.progress import watcher
from checker.base.recursion import deep_recursion, on_wide_stack
from checker.base.words import Words

_MOST_KEPT = 20
_DIED = Words("the calculation stopped unexpectedly", "расчёт неожиданно прервался")
_SEE_CONSOLE = Words(
    "the window in which Keelmark was started may say why", "причина может быть указана в окне, где запущен Keelmark"
)


class Job:
    """`work` is a function at the top of a module. It, its arguments and its value must pickle.

    It reports through `base.progress.report`, and writes no file: it may be cancelled at any moment.
    """

    def __init__(self, work: Callable[..., Any], arguments: tuple[Any, ...]) -> None:
        self.id = secrets.token_hex(8)
        self.state: Literal["running", "done", "failed", "cancelled"] = "running"
        self.progress: tuple[str, int, int] = ("", 0, 0)
        """The label, the steps done, and all the steps."""
        self.value: Any = None
        self.error: InputError | None = None
        context = multiprocessing.get_context("spawn")
        self._pipe, theirs = context.Pipe()
        self._process = context.Process(target=_work, args=(theirs,))
        self._process.start()
        theirs.close()
        self._listener = threading.Thread(target=self._listen, args=([work, arguments],), daemon=True)
        self._listener.start()

    def _listen(self, task: list[Any]) -> None:
        try:
            self._pipe.send(task)
            task.clear()  # It may hold a passphrase.
            kind, content = self._pipe.recv()
            while kind == "progress":
                self.progress = content
                kind, content = self._pipe.recv()
        except (EOFError, OSError):
            kind, content = "failed", [(_DIED, None, _SEE_CONSOLE)]
        except Exception:  # The task does not pickle.
            traceback.print_exc()
            kind, content = "failed", [(_DIED, None, _SEE_CONSOLE)]
        task.clear()
        if self.state == "running":
            if kind == "done":
                self.value = content
            else:
                problems = Problems()
                problems.found = [InputError(*problem) for problem in content]
                self.error = problems.as_error()
            self.state = kind
        self._pipe.close()
        self._process.join()

    def cancel(self) -> None:
        if self.state == "running":
            self.state = "cancelled"
            self._process.kill()

    def wait(self) -> None:
        self._listener.join()


@on_wide_stack
def _work(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches the whole console, and the server ends its jobs.
    threading.Thread(target=_exit_with_server, daemon=True).start()
    tune_collector()
    watcher.set(lambda *progress: pipe.send(("progress", progress)))
    work, arguments = pipe.recv()
    try:
        with deep_recursion():
            pipe.send(("done", work(*arguments)))
    except InputError as error:
        # An error pickles as its English alone.
        pipe.send(("failed", [(each.cause_words, each.place, each.mend_words) for each in error.problems]))


def _exit_with_server() -> None:
    server = multiprocessing.parent_process()
    if server is not None:
        multiprocessing.connection.wait([server.sentinel])
        os._exit(1)


class Jobs:
    def __init__(self) -> None:
        self.by_id: dict[str, Job] = {}

    def start(self, work: Callable[..., Any], *arguments: Any) -> Job:
        ended = [job for job in self.by_id.values() if job.state != "running"]
        for job in ended[:-_MOST_KEPT]:
            del self.by_id[job.id]
        job = Job(work, arguments)
        self.by_id[job.id] = job
        return job

    def cancel_all(self) -> None:
        for job in list(self.by_id.values()):
            job.cancel()
