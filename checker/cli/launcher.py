"""`keelmark launcher`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.base.words import Words
from checker.cli.language import said

_WROTE = Words(
    "Wrote {launcher}. A double click on it opens the workbench on the folder {ships}.",
    "Записан файл {launcher}. Двойной щелчок по нему открывает рабочее место с папкой {ships}.",
)
_WROTE_PROMPT = Words(
    "Wrote {prompt}. It opens a window in which the command 'keelmark' can be typed.",
    "Записан файл {prompt}. Он открывает окно, в котором можно набрать команду 'keelmark'.",
)


def command(
    ships: Annotated[
        Path | None,
        typer.Argument(
            metavar="[DIR]", help="The folder of your ships; by default Keelmark in your documents.", show_default=False
        ),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Where to put it; by default the desktop.")
    ] = None,
) -> None:
    """Put a file on the desktop that opens the workbench by a double click."""
    from checker.base.desktop import default_ships, desktop, write_launchers

    ships = (ships or default_ships()).absolute()
    ships.mkdir(parents=True, exist_ok=True)
    written = write_launchers(output or desktop(), ships)
    typer.echo(said(_WROTE.fill(launcher=written.workbench, ships=ships)))
    if written.prompt is not None:
        typer.echo(said(_WROTE_PROMPT.fill(prompt=written.prompt)))
