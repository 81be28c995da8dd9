"""`keelmark tables`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.options import ShipArgument, warn


def command(
    ship: ShipArgument,
    output: Annotated[Path, typer.Option("--output", "-o", metavar="DIR", help="The folder to write.")],
    draught: Annotated[
        list[float] | None, typer.Option(metavar="M", help="Repeatable; by default, about 30 up to the deck.")
    ] = None,
    trim: Annotated[
        list[float] | None,
        typer.Option(metavar="M", help="Repeatable; by default, enough to span the loading conditions."),
    ] = None,
    force: Annotated[bool, typer.Option("--force", help="Replace files that are there.")] = False,
) -> None:
    """Write hydrostatics, cross curves, Bonjean and tank tables from geometry, with a ship file that reads them."""
    from checker.base.output import refuse_overwriting, write_folder
    from checker.jobs.export_tables import table_files
    from checker.ship.model import load_ship

    loaded = load_ship(ship)
    files = table_files(loaded, draught or (), trim or ())
    for warning in loaded.warnings:
        warn(warning)
    for name in files:
        refuse_overwriting(output / name, [ship, ship / loaded.file_name, *loaded.files.paths])
    write_folder(output, files, overwrite=force)
    typer.echo(f"Wrote {len(files) - 1} tables and {output / 'ship.yaml'}")
