"""The key that the form names. Its passphrase or PIN goes from the post to the job's pipe, and nowhere else."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING

from checker.base.errors import InputError, Place
from checker.base.words import Words
from checker.workbench.screen import Visit
from checker.workbench.uploads import Upload

if TYPE_CHECKING:
    from checker.signed.signing.keys import Signer

OWN_DRIVER = "KEELMARK_PKCS11"
"""The variable that names a token's library which is not among `_DRIVERS`."""

_LONGEST_TEXT = 100
_DRIVERS = {
    "Rutoken": ("rtPKCS11ECP.dll", "librtpkcs11ecp.so", "librtpkcs11ecp.dylib"),
    "JaCarta": ("jcPKCS11-2.dll", "libjcPKCS11-2.so"),
    "SafeNet eToken": ("eTPKCS11.dll", "libeTPkcs11.so", "libeTPkcs11.dylib"),
    "YubiKey": ("Yubico/Yubico PIV Tool/bin/libykcs11.dll", "libykcs11.so", "libykcs11.dylib"),
    "OpenSC": ("OpenSC Project/OpenSC/pkcs11/opensc-pkcs11.dll", "opensc-pkcs11.so"),
    "SoftHSM": ("softhsm/libsofthsm2.so",),
}
_UNIX_FOLDERS = ("/usr/lib", "/usr/lib64", "/usr/lib/x86_64-linux-gnu", "/usr/local/lib", "/Library/OpenSC/lib")

_NO_FILE = Words("no key file is chosen", "файл ключа не выбран")
_CHOOSE_FILE = Words("choose your .p12 or .pfx file", "выберите свой файл .p12 или .pfx")
_NO_DRIVER = Words("the token's driver is not installed", "драйвер токена не установлен")
_INSTALL = Words("install it, and reload the page", "установите его и обновите страницу")
_NO_PIN = Words("the PIN is not given", "PIN-код не введён")
_NO_KEY = Words("no key is chosen", "ключ не выбран")
_BAD_TEXT = Words(
    "a text of the form is too long, or has a character that cannot be printed",
    "текст в форме слишком длинный или содержит непечатаемый знак",
)
_SHORTEN = Words("give up to {n} ordinary characters", "введите не более {n} обычных знаков")
_FORM_TERMS = {
    "--key-label": Words("the key's label", "метку ключа"),
    "--token": Words("the token's label", "метку токена"),
    "approved-with-remarks": Words("“Approved with remarks”", "«Одобрено с замечаниями»"),
    "'keelmark verify'": Words("the verification", "проверка"),
}
"""What the form calls those things that the library's messages name as the commands do."""


def drivers() -> dict[str, Path]:
    """The PKCS#11 libraries that are installed, by title. A library is a program, so no request may name another."""
    if os.name == "nt":
        folders = [Path(os.environ["SYSTEMROOT"], "System32"), Path(os.environ["PROGRAMFILES"])]
    else:
        folders = [Path(folder) for folder in _UNIX_FOLDERS]
    found = {}
    if own := os.environ.get(OWN_DRIVER):
        found[Path(own).name] = Path(own)
    for title, names in _DRIVERS.items():
        paths = [folder / name for folder in folders for name in names if (folder / name).is_file()]
        if paths:
            found[title] = paths[0]
    return found


def form_text(visit: Visit, key: str) -> str:
    """A short line of the post, such as a name."""
    text = " ".join(str(visit.body.get(key) or "").split())
    if len(text) > _LONGEST_TEXT or not text.isprintable():
        raise InputError(_BAD_TEXT, mend=_SHORTEN.fill(n=_LONGEST_TEXT))
    return text


def in_form_terms(error: InputError) -> InputError:
    mend = error.mend_words
    for option, term in _FORM_TERMS.items():
        mend = Words(mend.en.replace(option, term.en), mend.say("ru").replace(option, term.ru))
    return InputError(error.cause_words, error.place, mend)


@dataclass(frozen=True)
class KeyChoice:
    """With neither a `file` nor a `driver`, it is the personal key."""

    stated_name: str
    file: Upload | None = field(default=None, repr=False)
    driver: Path | None = None
    token: str = ""
    label: str = ""
    secret: str = field(default="", repr=False)

    @classmethod
    def of(cls, visit: Visit) -> KeyChoice:
        """From what signing.js posts. A key file is forgotten by the server at once."""
        body = visit.body
        file = visit.bench.uploads.take(str(body["key_file"])) if body.get("key_file") else None
        name = form_text(visit, "name")
        secret = str(body.get("secret") or "")
        if body.get("key") == "personal":
            return cls(name)
        if body.get("key") == "file":
            if file is None:
                raise InputError(_NO_FILE, mend=_CHOOSE_FILE)
            return cls(name, file, secret=secret)
        if body.get("key") != "token":
            raise InputError(_NO_KEY)
        driver = drivers().get(str(body.get("driver")))
        if driver is None:
            raise InputError(_NO_DRIVER, mend=_INSTALL)
        if not secret:  # It would count among the few wrong ones that lock a token.
            raise InputError(_NO_PIN)
        return cls(name, None, driver, form_text(visit, "token_label"), form_text(visit, "key_label"), secret)

    def signer(self) -> Signer:
        """A job asks for it before its long work, so that a wrong passphrase is told at once."""
        from checker.signed.signing import identity, keys

        try:
            if self.file is not None:
                signer = keys.from_pkcs12(self.file.data, Place(self.file.name), lambda: self.secret)
            elif self.driver is not None:
                signer = keys.from_token(self.driver, self.token or None, self.label or None, lambda: self.secret)
            else:
                signer = identity.personal_signer()
        except InputError as error:
            raise in_form_terms(error) from None
        return replace(signer, stated_name=self.stated_name)
