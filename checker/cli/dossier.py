"""`keelmark dossier`."""

from typing import Annotated

import typer

from checker.cli.options import (
    Lang,
    LanguageOption,
    RulesDirOption,
    RulesOption,
    ShipArgument,
    StrictOption,
    finish,
    warn,
)
from checker.cli.signing import (
    KeyLabelOption,
    KeyOption,
    NameOption,
    NumberOption,
    OutputOption,
    RevisionOption,
    TimestampOption,
    TokenLabelOption,
    TokenOption,
    signer_from,
    signer_name,
)

BriefOption = Annotated[bool, typer.Option("--brief", help="Leave the working and the long tables to the attachments.")]


def command(
    ship: ShipArgument,
    output: OutputOption,
    rules: RulesOption = None,
    rules_dir: RulesDirOption = None,
    strict: StrictOption = False,
    brief: BriefOption = False,
    lang: LanguageOption = Lang.en,
    key: KeyOption = None,
    pkcs11: TokenOption = None,
    token: TokenLabelOption = None,
    key_label: KeyLabelOption = None,
    timestamp: TimestampOption = None,
    name: NameOption = "",
    number: NumberOption = "",
    document_revision: RevisionOption = "",
) -> None:
    """Check a ship and write the signed dossier, which carries all that is needed to recompute it."""
    from checker.engine.packs.pack_reader import yaml_files
    from checker.jobs.all_problems import naming_all_problems
    from checker.jobs.check import check
    from checker.ship.model import load_ship
    from checker.signed.issuing import issue_document
    from checker.signed.kinds.dossier import Brief, sources_of

    with naming_all_problems(ship, rules, rules_dir):
        result = check(load_ship(ship), rules, rules_dirs=rules_dir or (), strict=strict)
    for warning in result.warnings:
        warn(warning)
    signer = signer_from(key, pkcs11, token, key_label, timestamp, name)
    inputs = [ship, ship / "ship.yaml", *(path for folder in rules_dir or () for path in yaml_files(folder))]
    content = Brief(result) if brief else result
    issue_document(
        "dossier",
        content,
        sources_of(content),
        lang,
        signer,
        output,
        inputs,
        warn,
        number=number,
        revision=document_revision,
    )
    summary = f"{result.ship.name}: {result.verdict}"
    if result.open_items == 1:
        summary += ", 1 open item"
    elif result.open_items > 1:
        summary += f", {result.open_items} open items"
    typer.echo(summary)
    typer.echo(f"Wrote {output}, signed by {signer_name(signer)}")
    finish(result.verdict)
