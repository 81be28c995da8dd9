"""Who signs: a key from a PKCS#12 file or on a PKCS#11 token."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import TypeVar

from asn1crypto import x509
from cryptography.hazmat.primitives.asymmetric.padding import PKCS1v15
from cryptography.hazmat.primitives.asymmetric.rsa import RSAPrivateKey
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from pyhanko.sign import signers
from pyhanko_certvalidator.registry import SimpleCertificateStore
from pyhanko_certvalidator.util import get_pyca_cryptography_hash

from checker.base.errors import InputError, Place
from checker.base.files import read_file
from checker.base.words import Words
from checker.signed.signing.certificates import current_of, holder, is_self_signed, may_sign

LEAST_BITS = 2048
_DER_SEQUENCE = b"\x30"
"""The tag with which every PKCS#12 file begins."""

_Choice = TypeVar("_Choice")


@dataclass(frozen=True, slots=True)
class Signer:
    engine: signers.Signer
    file: Path | None = None
    """Where the key lies, so that no output overwrites it."""
    timestamp: str | None = None
    """The address of an RFC 3161 timestamp service."""
    stated_name: str = ""
    """Of the person or the firm, as they give it. No certificate vouches for it."""

    @property
    def certificate(self) -> x509.Certificate:
        return self.engine.signing_cert

    @property
    def name(self) -> str:
        return holder(self.certificate)

    @property
    def self_signed(self) -> bool:
        return is_self_signed(self.certificate)


class _LoadedKey(signers.Signer):
    """pyHanko's own signer reads its key twice more for each signature, and OpenSSL tests its primes each time."""

    def __init__(self, key: RSAPrivateKey, certificate: x509.Certificate, issuers: list[x509.Certificate]) -> None:
        store = SimpleCertificateStore()  # type: ignore[no-untyped-call]
        store.register_multiple(issuers)
        super().__init__(signing_cert=certificate, cert_registry=store)
        self._key = key

    async def async_sign_raw(self, data: bytes, digest_algorithm: str, dry_run: bool = False) -> bytes:
        return self._key.sign(data, PKCS1v15(), get_pyca_cryptography_hash(digest_algorithm))


def from_file(path: Path, passphrase: Callable[[], str]) -> Signer:
    """`passphrase` is asked only where the file has one."""
    return replace(from_pkcs12(read_file(path), Place(str(path)), passphrase), file=path)


def from_pkcs12(data: bytes, place: Place, passphrase: Callable[[], str]) -> Signer:
    """The same, of a file's contents."""
    if not data.startswith(_DER_SEQUENCE):
        mend = Words(
            "make one with 'openssl pkcs12 -export -inkey KEY.pem -in CERT.pem -out KEY.p12'",
            "создайте его командой 'openssl pkcs12 -export -inkey KEY.pem -in CERT.pem -out KEY.p12'",
        )
        raise InputError(Words("this is not a PKCS#12 key file", "это не файл ключа PKCS#12"), place, mend)
    try:
        key, certificate, chain = pkcs12.load_key_and_certificates(data, None)
    except ValueError:
        try:
            key, certificate, chain = pkcs12.load_key_and_certificates(data, passphrase().encode(errors="replace"))
        except ValueError:
            cause = Words(
                "the passphrase is wrong, or this is not a PKCS#12 key file",
                "пароль неверен, или это не файл ключа PKCS#12",
            )
            mend = Words("check the passphrase and the file", "проверьте пароль и файл")
            raise InputError(cause, place, mend) from None
    if key is None or certificate is None:
        cause = Words(
            "the file must hold a private key and its certificate",
            "в файле должны быть закрытый ключ и его сертификат",
        )
        mend = Words("export it again with both", "экспортируйте его заново с тем и другим")
        raise InputError(cause, place, mend)
    certificates = [x509.Certificate.load(held.public_bytes(Encoding.DER)) for held in (certificate, *chain)]
    # A file that was exported after a renewal may hold the key's old certificate too.
    key_hash = certificates[0].public_key.sha256
    own = current_of([held for held in certificates if held.public_key.sha256 == key_hash])
    issuers = [held for held in certificates if held.public_key.sha256 != key_hash]
    _refuse_unfit(own, place)
    assert isinstance(key, RSAPrivateKey)  # It is the key of a certificate that is fit.
    return Signer(_LoadedKey(key, own, issuers))


def from_token(library: Path, token: str | None, label: str | None, pin: Callable[[], str]) -> Signer:
    """`token` and `label` may be left out where there is only one token, or one key with a certificate on it."""
    # These spare every command that uses no token the loading of python-pkcs11.
    import pkcs11
    from pkcs11 import Attribute, ObjectClass
    from pyhanko.sign.pkcs11 import PKCS11Signer

    place = Place(str(library))
    try:
        present = [slot.get_token() for slot in pkcs11.lib(str(library)).get_slots(token_present=True)]
        tokens = {found.label: found for found in present if found.flags & pkcs11.TokenFlag.TOKEN_INITIALIZED}
        session = _choose(tokens, token, Words("token", "токен"), "--token", place).open(user_pin=pin())
        # A session runs one search at a time, so each is read to its end before its objects are used.
        private_keys = list(session.get_objects({Attribute.CLASS: ObjectClass.PRIVATE_KEY}))
        label_by_id = {key[Attribute.ID]: key[Attribute.LABEL] for key in private_keys}
        stored = list(session.get_objects({Attribute.CLASS: ObjectClass.CERTIFICATE}))
        # A certificate has the id of its key.
        certificates = [(entry[Attribute.ID], x509.Certificate.load(entry[Attribute.VALUE])) for entry in stored]
        by_label: dict[str, list[x509.Certificate]] = {}
        for key_id, certificate in certificates:
            if key_id in label_by_id:
                by_label.setdefault(label_by_id[key_id], []).append(certificate)
        own = current_of(
            _choose(by_label, label, Words("key with a certificate", "ключ с сертификатом"), "--key-label", place)
        )
        key_id = next(key_id for key_id, certificate in certificates if certificate is own)
    except (pkcs11.PinIncorrect, pkcs11.PinLenRange, pkcs11.PinInvalid):
        cause = Words("the token refused the PIN", "токен отклонил PIN-код")
        mend = Words(
            "check the PIN: a few wrong ones lock a token",
            "проверьте PIN-код: несколько неверных попыток блокируют токен",
        )
        raise InputError(cause, place, mend) from None
    except (pkcs11.PKCS11Error, RuntimeError, OSError) as error:
        cause = Words("the token cannot be opened: {error}", "не удаётся открыть токен: {error}").fill(
            error=str(error) or type(error).__name__
        )
        mend = Words(
            "name the PKCS#11 library of the token's maker, and plug the token in",
            "укажите библиотеку PKCS#11 изготовителя токена и подключите токен",
        )
        raise InputError(cause, place, mend) from None
    _refuse_unfit(own, place)
    chain = [certificate for _, certificate in certificates if certificate is not own and certificate.ca]
    return Signer(PKCS11Signer(session, signing_cert=own, key_id=key_id, ca_chain=chain))


def _choose(found: dict[str, _Choice], wanted: str | None, what: Words, option: str, place: Place) -> _Choice:
    """The one that is named, or else the only one."""
    if wanted is None and len(found) == 1:
        return next(iter(found.values()))
    if wanted is not None and wanted in found:
        return found[wanted]
    if not found:
        cause = Words("there is no {what}", "не найден {what}").fill(what=what)
        mend = Words("plug in the token that holds your key", "подключите токен с вашим ключом")
        raise InputError(cause, place, mend)
    cause = (
        Words("there is more than one {what}", "найден не один {what}").fill(what=what)
        if wanted is None
        else Words("there is no {what} named '{wanted}'", "не найден {what} с именем '{wanted}'").fill(
            what=what, wanted=wanted
        )
    )
    mend = Words("give {option} with one of: {names}", "задайте {option} с одним из значений: {names}").fill(
        option=option, names=", ".join(sorted(found))
    )
    raise InputError(cause, place, mend)


def _refuse_unfit(certificate: x509.Certificate, place: Place) -> None:
    public = certificate.public_key
    if public.algorithm != "rsa" or public.bit_size < LEAST_BITS:
        # Other keys need PDF 2.0, which PDF/A-3 does not allow.
        cause = Words(
            "the key must be RSA, of at least {least_bits} bits", "нужен ключ RSA длиной не менее {least_bits} бит"
        ).fill(least_bits=LEAST_BITS)
        mend = Words("ask for an RSA certificate", "запросите сертификат RSA")
        raise InputError(cause, place, mend)
    first, last = certificate.not_valid_before, certificate.not_valid_after
    if not first <= datetime.now(UTC) <= last:
        cause = Words(
            "the certificate holds only from {first} to {last}", "сертификат действует только с {first} по {last}"
        ).fill(first=f"{first:%Y-%m-%d}", last=f"{last:%Y-%m-%d}")
        raise InputError(cause, place, Words("use a current certificate", "используйте действующий сертификат"))
    if not may_sign(certificate):
        cause = Words("the certificate is not meant for signing", "сертификат не предназначен для подписи")
        mend = Words("use a certificate for signatures", "используйте сертификат для подписи")
        raise InputError(cause, place, mend)
