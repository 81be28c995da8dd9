"""`keelmark serve`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.base.words import Words
from checker.cli.language import said

_READY = Words("Keelmark is at {address} (Ctrl+C stops it)", "Keelmark открыт по адресу {address} (остановка: Ctrl+C)")
_LANGUAGE = Words("en", "ru")


def command(
    folder: Annotated[
        Path | None,
        typer.Argument(metavar="[DIR]", help="A ship's folder, a folder of ships, or a new one.", show_default=False),
    ] = None,
    port: Annotated[int, typer.Option("--port", metavar="N", min=0, max=65535, help="0 takes any free port.")] = 0,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Only print the address.")] = False,
) -> None:
    """Open the workbench in a browser, on this computer only. With no DIR, it works in Documents/Keelmark."""
    from checker.workbench.server import serve

    def announce(address: str) -> None:
        typer.echo(said(_READY.fill(address=address)))

    serve(folder, port, said(_LANGUAGE), announce, open_browser=not no_browser)
