"""This account's own self-signed identity, and the certificates that it trusts."""

from __future__ import annotations

import contextlib
import os
import secrets
from collections.abc import Callable, Iterable
from datetime import UTC, datetime, timedelta
from pathlib import Path

from asn1crypto import pem as armour
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, pkcs12

from checker.base.errors import InputError, Place
from checker.base.output import write_whole
from checker.base.words import Words
from checker.signed.signing.certificates import read_certificates
from checker.signed.signing.keys import Signer, from_file

KEY_FILE = "identity.p12"
CERTIFICATE_FILE = "certificate.pem"
TRUSTED = "trusted"
TIMESTAMPS = "timestamps"
_LEFT_BY_WINDOWS = ("desktop.ini", "thumbs.db")
_KEY_BITS = 3072
_PUBLIC_EXPONENT = 65537
_LIFE = timedelta(days=50 * 365)


def home() -> Path:
    """The folder of this account's configuration."""
    base = os.environ.get("XDG_CONFIG_HOME")
    if not base and os.name == "nt":
        base = os.environ.get("APPDATA")
    return Path(base or os.path.expanduser("~/.config")) / "keelmark"


def personal_signer() -> Signer:
    """Made on first use, and the same ever after."""
    path = home() / KEY_FILE
    if not path.exists():
        _write_unless_there(path, _new_identity())

    def refuse_passphrase() -> str:
        """The file has none, so one is asked for only if it cannot be read."""
        cause = Words("your personal key is damaged", "ваш личный ключ повреждён")
        mend = Words("move it away, and a new one will be made", "переместите его, и будет создан новый")
        raise InputError(cause, Place(str(path)), mend)

    signer = from_file(path, refuse_passphrase)
    public = home() / CERTIFICATE_FILE
    pem = x509.load_der_x509_certificate(signer.certificate.dump()).public_bytes(Encoding.PEM)
    if not public.is_file() or public.read_bytes() != pem:
        write_whole(public, pem, private=True)
    return signer


def trusted_certificates(warn: Callable[[Words], None]) -> list[asn1.Certificate]:
    """This account's own, and those in its `trusted` folder. The system's web roots are not trusted."""
    return _read_all([home() / CERTIFICATE_FILE, *(home() / TRUSTED).glob("[!.]*")], warn)


def trusted_file(fingerprint: bytes) -> Path:
    """Where `trust` keeps the certificate that has this SHA-256."""
    return home() / TRUSTED / f"{fingerprint.hex()}.pem"


def trust(certificate: asn1.Certificate) -> None:
    """Every command trusts it from then on, until its file is removed."""
    with contextlib.suppress(OSError):  # Writing says what is wrong.
        home().mkdir(parents=True, exist_ok=True, mode=0o700)
    write_whole(trusted_file(certificate.sha256), armour.armor("CERTIFICATE", certificate.dump()))


def trusted_services(warn: Callable[[Words], None]) -> list[asn1.Certificate]:
    """Those that vouch for timestamps."""
    return _read_all((home() / TRUSTED / TIMESTAMPS).glob("[!.]*"), warn)


def _read_all(paths: Iterable[Path], warn: Callable[[Words], None]) -> list[asn1.Certificate]:
    """A stray file in a folder must not stop every command."""
    certificates = []
    for path in sorted(paths):
        if path.is_file() and path.name.lower() not in _LEFT_BY_WINDOWS:
            try:
                certificates += read_certificates(path)
            except InputError as error:
                warn(
                    Words("{path} is passed over: {cause}", "{path} пропущен: {cause}").fill(
                        path=path, cause=error.cause_words
                    )
                )
    return certificates


def _write_unless_there(path: Path, data: bytes) -> None:
    """Of two commands that start at once, both go on with the key of the first."""
    with contextlib.suppress(OSError):  # Writing says what is wrong.
        path.parent.mkdir(parents=True, exist_ok=True, mode=0o700)
    draft = path.with_name(f".{path.name}.{os.getpid()}")
    write_whole(draft, data, private=True)
    try:
        os.link(draft, path)  # Unlike a rename, this fails if the file is there.
    except OSError:
        # Some file systems have no links.
        if not path.exists():
            draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def _new_identity() -> bytes:
    """A PKCS#12 file, with no passphrase, of a new key and its self-signed certificate."""
    key = rsa.generate_private_key(_PUBLIC_EXPONENT, _KEY_BITS)
    now = datetime.now(UTC)
    # A login is no name for a document, and the user's own would be taken for one that the certificate proves.
    name = x509.Name([x509.NameAttribute(x509.NameOID.COMMON_NAME, f"Keelmark {secrets.token_hex(4).upper()}")])
    usage = x509.KeyUsage(
        digital_signature=True,
        content_commitment=True,
        key_encipherment=False,
        data_encipherment=False,
        key_agreement=False,
        key_cert_sign=False,
        crl_sign=False,
        encipher_only=False,
        decipher_only=False,
    )
    certificate = (
        x509.CertificateBuilder()
        .subject_name(name)
        .issuer_name(name)
        .public_key(key.public_key())
        .serial_number(x509.random_serial_number())
        .not_valid_before(now - timedelta(days=1))  # Another machine's clock may be behind.
        .not_valid_after(now + _LIFE)
        .add_extension(x509.BasicConstraints(ca=False, path_length=None), critical=True)
        .add_extension(usage, critical=True)
        .add_extension(x509.SubjectKeyIdentifier.from_public_key(key.public_key()), critical=False)
        .sign(key, hashes.SHA256())
    )
    return pkcs12.serialize_key_and_certificates(b"Keelmark", key, certificate, None, NoEncryption())
