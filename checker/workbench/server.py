"""Listens on the loopback address until it is interrupted."""

from __future__ import annotations

import gc
import importlib
import socket
import sys
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

import uvicorn

from checker.base.desktop import default_ships
from checker.base.errors import InputError, Place, system_words
from checker.base.words import Words
from checker.workbench.application import application
from checker.workbench.folder import Folder
from checker.workbench.gate import HOST, Gate
from checker.workbench.screen import Bench
from checker.workbench.store.saves import finish_interrupted_save
from checker.workbench.turns import turn

_STACK_BYTES = 64 * 2**20
"""Formulas are worked out by recursion, and a thread's own stack may be as small as half a megabyte."""
_WARM_AFTER = 0.7
"""In seconds: the first page goes first."""
_NOT_A_FOLDER = Words("this is not a folder", "это не папка")
_NAME_A_FOLDER = Words("name the folder that holds the ship", "укажите папку, в которой находится судно")
_PORT = Words("port {port} cannot be used: {reason}", "порт {port} недоступен: {reason}")
_OTHER_PORT = Words("choose another, or leave --port out", "выберите другой или не указывайте --port")


def serve(root: Path | None, port: int, language: str, announce: Callable[[str], None], open_browser: bool) -> None:
    """`announce` is given the address once it can be opened. A folder that is absent is made with its first ship."""
    if root is not None and root.exists() and not root.is_dir():
        raise InputError(_NOT_A_FOLDER, Place(str(root)), _NAME_A_FOLDER)
    bench = Bench(Folder(root or default_ships()), language)
    finish_interrupted_save(bench.folder)
    with _listening(port) as listener:
        gate = Gate(application(bench), listener.getsockname()[1])
        # No log of requests is kept, since the first of them has the key.
        config = uvicorn.Config(
            gate,
            log_level="error",
            access_log=False,
            lifespan="off",
            ws="none",
            proxy_headers=False,
            server_header=False,
            timeout_graceful_shutdown=2,
        )
        threading.stack_size(_STACK_BYTES)
        announce(gate.address)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(gate.address_for_once(),), daemon=True).start()
        warming = threading.Timer(_WARM_AFTER, _warm)
        warming.daemon = True
        warming.start()
        try:
            with suppress(KeyboardInterrupt):
                uvicorn.Server(config).run([listener])
        finally:
            bench.jobs.cancel_all()


def _listening(port: int) -> socket.socket:
    # With its protocol named, asyncio sends each small answer at once, and does not wait 40 ms to fill a packet.
    listener = socket.socket(socket.AF_INET, socket.SOCK_STREAM, socket.IPPROTO_TCP)
    if sys.platform == "win32":
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_EXCLUSIVEADDRUSE, 1)  # Or another program could share it.
    else:
        listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
    try:
        listener.bind((HOST, port))
        listener.listen()
    except OSError as error:
        listener.close()
        raise InputError(_PORT.fill(port=port, reason=system_words(error)), mend=_OTHER_PORT) from None
    return listener


def _warm() -> None:
    with turn():
        for module in ("workbench.results", "workbench.screens.particulars", "ship.from_geometry.ship_shapes"):
            importlib.import_module(f"checker.{module}")
        gc.freeze()  # The modules live as long as the server, so the collector need not walk them.
