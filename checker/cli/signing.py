"""The options of every command that signs, or that judges signatures."""

import os
import sys
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from checker.base.errors import InputError
from checker.base.words import Words
from checker.cli.language import said
from checker.cli.options import warn

if TYPE_CHECKING:
    from checker.signed.signing.keys import Signer
    from checker.signed.signing.trust import Trust

PASSPHRASE = "KEELMARK_KEY_PASSPHRASE"
PIN = "KEELMARK_TOKEN_PIN"
NAME = "KEELMARK_NAME"
_PANEL = "Signing"
_SELF_SIGNED = Words("{name} (self-signed)", "{name} (самоподписанный сертификат)")
_LONGEST_NAME = 100

OutputOption = Annotated[
    Path, typer.Option("--output", "-o", metavar="FILE.pdf", help="Where to write the document.", show_default=False)
]
KeyOption = Annotated[
    Path | None,
    typer.Option(
        "--key",
        metavar="FILE.p12",
        help=f"Your key and certificate. Its passphrase is asked for, or read from {PASSPHRASE}. "
        "With no key, a personal self-signed one is used.",
        rich_help_panel=_PANEL,
    ),
]
TokenOption = Annotated[
    Path | None,
    typer.Option(
        "--pkcs11",
        metavar="LIBRARY",
        help=f"Sign with a token, through its PKCS#11 library. Its PIN is asked for, or read from {PIN}.",
        rich_help_panel=_PANEL,
    ),
]
TokenLabelOption = Annotated[
    str | None,
    typer.Option("--token", metavar="LABEL", help="Which token, if there are several.", rich_help_panel=_PANEL),
]
KeyLabelOption = Annotated[
    str | None,
    typer.Option("--key-label", metavar="LABEL", help="Which key, if the token has several.", rich_help_panel=_PANEL),
]
TimestampOption = Annotated[
    str | None,
    typer.Option(
        "--timestamp", metavar="URL", help="An RFC 3161 service that proves the time.", rich_help_panel=_PANEL
    ),
]
NameOption = Annotated[
    str,
    typer.Option(
        "--name",
        metavar="NAME",
        envvar=NAME,
        help="Your name, or your firm's, as the document is to show it.",
        show_default=False,
        rich_help_panel=_PANEL,
    ),
]
NumberOption = Annotated[
    str, typer.Option("--number", metavar="TEXT", help="The document's number, for its cover.", show_default=False)
]
RevisionOption = Annotated[
    str, typer.Option("--revision", metavar="TEXT", help="The document's revision, for its cover.", show_default=False)
]
TrustOption = Annotated[
    list[Path] | None,
    typer.Option("--trust", metavar="CERT.pem", help="Trust this signer or certificate authority. Repeatable."),
]
TrustTimestampsOption = Annotated[
    list[Path] | None,
    typer.Option(
        "--trust-timestamps", metavar="CERT.pem", help="Trust this timestamp service, or its authority. Repeatable."
    ),
]
CrlOption = Annotated[
    list[Path] | None, typer.Option("--crl", metavar="FILE", help="A list of revoked certificates. Repeatable.")
]


def trust_from(signers: list[Path] | None, services: list[Path] | None, lists: list[Path] | None) -> "Trust":
    """What the options name, with what the account's configuration keeps."""
    from checker.signed.signing import identity
    from checker.signed.signing.certificates import read_certificates
    from checker.signed.signing.revocation import read_lists
    from checker.signed.signing.trust import Trust

    named_signers = [certificate for path in signers or () for certificate in read_certificates(path)]
    named_services = [certificate for path in services or () for certificate in read_certificates(path)]
    return Trust(
        [*named_signers, *identity.trusted_certificates(warn)],
        [*named_services, *identity.trusted_services(warn)],
        [revocations for path in lists or () for revocations in read_lists(path)],
    )


def signer_name(signer: "Signer") -> Words:
    return _SELF_SIGNED.fill(name=signer.name) if signer.self_signed else Words(signer.name)


def _secret(variable: str, what: Words) -> str:
    if variable in os.environ:
        return os.environ[variable]
    if not sys.stdin or not sys.stdin.isatty():
        cause = Words(
            "the {what} is needed, and there is no terminal to ask on",
            "требуется {what}, но нет терминала для ввода",
        ).fill(what=what)
        mend = Words("put it in {variable}", "задайте его в переменной {variable}").fill(variable=variable)
        raise InputError(cause, mend=mend)
    return str(typer.prompt(said(Words("The {what}", "Введите {what}").fill(what=what)), hide_input=True, err=True))


def signer_from(
    key: Path | None,
    pkcs11: Path | None,
    token: str | None,
    key_label: str | None,
    timestamp: str | None,
    name: str = "",
) -> "Signer":
    """The key that the options name, or else the account's own self-signed one."""
    from checker.signed.signing import identity, keys, pades

    if key and pkcs11:
        cause = Words("--key and --pkcs11 name two keys", "--key и --pkcs11 указывают два разных ключа")
        mend = Words("give one of them", "оставьте один из них")
        raise InputError(cause, mend=mend)
    if (token or key_label) and not pkcs11:
        cause = Words(
            "--token and --key-label choose a key on a token", "--token и --key-label выбирают ключ на токене"
        )
        mend = Words("add --pkcs11 LIBRARY", "добавьте --pkcs11 БИБЛИОТЕКА")
        raise InputError(cause, mend=mend)
    name = " ".join(name.split())
    if len(name) > _LONGEST_NAME or not name.isprintable():
        cause = Words(
            "--name is too long, or has a character that cannot be printed",
            "имя в --name слишком длинное или содержит непечатаемый знак",
        )
        mend = Words("give up to {n} ordinary characters", "задайте не более {n} обычных знаков")
        raise InputError(cause, mend=mend.fill(n=_LONGEST_NAME))
    if timestamp is not None:
        pades.refuse_bad_address(timestamp)
    if key:
        signer = keys.from_file(
            key, lambda: _secret(PASSPHRASE, Words("passphrase of {name}", "пароль к {name}").fill(name=key.name))
        )
    elif pkcs11:
        signer = keys.from_token(
            pkcs11, token, key_label, lambda: _secret(PIN, Words("PIN of the token", "PIN-код токена"))
        )
    else:
        signer = identity.personal_signer()
        public = identity.home() / identity.CERTIFICATE_FILE
        notice = Words(
            "No key given: signing as {name}, self-signed. Others verify with --trust {public}",
            "Ключ не задан: подписывает {name}, сертификат самоподписанный. Для проверки нужен --trust {public}",
        )
        typer.echo(said(notice.fill(name=signer.name, public=public)), err=True)
        if not name:
            hint = Words(
                "The document will not say who you are: give --name, or set {variable}.",
                "Ваше имя в документ не попадёт: задайте --name или переменную {variable}.",
            )
            typer.echo(said(hint.fill(variable=NAME)), err=True)
    return replace(signer, timestamp=timestamp, stated_name=name)
