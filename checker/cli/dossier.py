"""`keelmark dossier`."""

from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.words import Words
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

if TYPE_CHECKING:
    from checker.jobs.result import Result

_WROTE = Words("Wrote {output}, signed by {signer}", "Записан файл {output}, подпись: {signer}")
_ONE_OPEN = Words("1 open item", "открытых пунктов: 1")
_OPEN = Words("{count} open items", "открытых пунктов: {count}")

BriefOption = Annotated[bool, typer.Option("--brief", help="Leave the working and the long tables to the attachments.")]


def _summary(result: "Result", language: str) -> str:
    from checker.documents.common.wording import Wording

    summary = f"{result.ship.name}: {Wording(language).outcome(result.verdict)}"
    if not result.open_items:
        return summary
    open_items = _ONE_OPEN if result.open_items == 1 else _OPEN.fill(count=str(result.open_items))
    return f"{summary}, {open_items.say(language)}"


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
    typer.echo(_summary(result, lang))
    typer.echo(_WROTE.fill(output=str(output), signer=signer_name(signer)).say(lang))
    finish(result.verdict)
