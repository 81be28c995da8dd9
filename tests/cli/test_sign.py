import json
import os
import shutil
import stat
import subprocess
import sys
from datetime import UTC, datetime, timedelta

import pikepdf
import pytest
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat, pkcs12

from checker.cli import main
from checker.signed.signing import identity
from checker.signed.signing.keys import from_file
from tests.helpers.authority import authority, der, make, register, timestamp_service

pytestmark = pytest.mark.xdist_group("sign")

SOFTHSM = "/usr/lib/softhsm/libsofthsm2.so"


@pytest.fixture(scope="module")
def dossier(tmp_path_factory, fixtures):
    path = tmp_path_factory.mktemp("issued") / "dossier.pdf"
    with pytest.raises(SystemExit):
        main(["dossier", str(fixtures / "stated"), "--rules", "imo-intact@2020", "-o", str(path)])
    return path


@pytest.fixture
def verified(keelmark, tmp_path):
    def run(path, *options):
        root = authority().pem(tmp_path / "root.pem")
        return json.loads(keelmark("verify", path, "--json", "--trust", root, *options).out)

    return run


def output_of(*command):
    return subprocess.run(list(map(str, command)), capture_output=True, text=True, check=True).stdout


def test_the_personal_identity_is_made_once_and_kept_private(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path))
    first, second = (identity.personal_signer().engine.signing_cert.dump() for _ in range(2))
    modes = {path.name: stat.S_IMODE(path.stat().st_mode) for path in (tmp_path / "keelmark").iterdir()}
    assert first == second and modes == {"identity.p12": 0o600, "certificate.pem": 0o600}


def test_the_cover_says_self_signed_and_the_file_stays_pdf_a(dossier):
    assert "self-signed" in output_of("pdftotext", "-l", 1, dossier, "-")
    assert all(line.split()[-5] == "yes" for line in output_of("pdffonts", dossier).splitlines()[2:])
    with pikepdf.open(dossier) as pdf:
        assert (pdf.open_metadata().pdfa_status, pdf.pdf_version, pdf.Root.get("/Version", "/1.7")) == (
            "3B",
            "1.7",
            "/1.7",
        )
        assert len(pdf.Root.AF) == len(pdf.attachments) == 5


def test_a_key_from_an_authority_with_its_passphrase(keelmark, fixtures, tmp_path, monkeypatch, verified):
    monkeypatch.setenv("KEELMARK_KEY_PASSPHRASE", "пароль")
    key, out = register().p12(tmp_path / "key.p12", "пароль"), tmp_path / "out.pdf"
    done = keelmark("dossier", fixtures / "stated", "--rules", "imo-intact", "--lang", "ru", "-o", out, "--key", key)
    assert done.out.endswith("подпись: Инспектор регистра\n")
    assert "самоподпис" not in output_of("pdftotext", out, "-")
    assert {check["status"] for check in verified(out)["checks"].values()} == {"holds"}


def test_countersignatures_leave_the_authors_standing(keelmark, dossier, tmp_path, verified):
    key = register().p12(tmp_path / "key.p12")
    assert keelmark("sign", dossier, "-o", tmp_path / "two.pdf", "--key", key).status == 0
    assert keelmark("sign", tmp_path / "two.pdf", "-o", tmp_path / "three.pdf", "--key", key).status == 0
    report = verified(tmp_path / "three.pdf")
    assert report["verified"] and report["checks"]["pages"]["status"] == "holds"
    assert [each["field"] for each in report["signatures"]] == ["Author", "Register", "Countersignature 2"]
    assert keelmark("verify", tmp_path / "two.pdf", "--no-pages").status == 1

    store = f"sql:{tmp_path}"
    output_of("certutil", "-N", "-d", store, "--empty-password")
    output_of("certutil", "-A", "-d", store, "-n", "root", "-t", "CT,C,C", "-i", tmp_path / "root.pem")
    _, author, second = output_of("pdfsig", "-nssdir", store, tmp_path / "two.pdf").split("Signature #")
    assert "Signature is Valid" in author and "ETSI.CAdES.detached" in author
    assert all(said in second for said in ("Signature is Valid", "Total document signed", "Certificate is Trusted"))


def test_the_passphrase_is_asked_for_on_a_terminal(keelmark, dossier, tmp_path, monkeypatch):
    key = register().p12(tmp_path / "key.p12", "secret")
    done = keelmark("sign", dossier, "-o", tmp_path / "out.pdf", "--key", key)
    assert done.status == 2 and "KEELMARK_KEY_PASSPHRASE" in done.err
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    monkeypatch.setattr("typer.prompt", lambda text, hide_input, err: "secret" if hide_input else "")
    assert keelmark("sign", dossier, "-o", tmp_path / "out.pdf", "--key", key).status == 0


@pytest.mark.parametrize(
    ("write", "said"),
    [
        (lambda path: register().p12(path, "another"), "the passphrase is wrong"),
        (lambda path: register().pem(path), "not a PKCS#12 key file"),
        (lambda path: make("EC", key=ec.generate_private_key(ec.SECP256R1())).p12(path), "must be RSA"),
        (lambda path: make("Short", key=rsa.generate_private_key(65537, 1024)).p12(path), "at least 2048 bits"),
        (lambda path: make("Old", key=register().key, days=(-9, -1)).p12(path), "holds only from"),
        (lambda path: make("Mail", key=register().key, signs=False).p12(path), "not meant for signing"),
        (lambda path: path, "there is no file"),
    ],
)
def test_an_unfit_key_is_refused(keelmark, fixtures, tmp_path, monkeypatch, write, said):
    monkeypatch.setenv("KEELMARK_KEY_PASSPHRASE", "secret")
    done = keelmark("dossier", fixtures / "stated", "-o", tmp_path / "out.pdf", "--key", write(tmp_path / "key.p12"))
    assert done.status == 2 and said in done.err and not (tmp_path / "out.pdf").exists()


def test_no_input_is_overwritten(keelmark, dossier, fixtures, tmp_path):
    ship, key = shutil.copy(fixtures / "stated" / "ship.yaml", tmp_path), register().p12(tmp_path / "key.p12")
    before = {path: path.read_bytes() for path in (*tmp_path.iterdir(), dossier)}
    for arguments in (
        ("dossier", ship, "-o", ship),
        ("dossier", tmp_path, "-o", ship),
        ("dossier", ship, "-o", key, "--key", key),
        ("sign", dossier, "-o", dossier),
    ):
        done = keelmark(*arguments)
        assert done.status == 2 and "would overwrite the input" in done.err
    assert all(path.read_bytes() == data for path, data in before.items())


def test_an_altered_document_is_not_countersigned(keelmark, dossier, tmp_path):
    (tmp_path / "in.pdf").write_bytes(dossier.read_bytes().replace(b"%PDF-1.7", b"%PDF-1.6"))
    done = keelmark("sign", tmp_path / "in.pdf", "-o", tmp_path / "out.pdf")
    assert done.status == 2 and "not fit to sign" in done.err


def test_of_two_certificates_for_one_key_the_current_one_signs(tmp_path):
    key = register().key
    old = make("Last year", authority(), key=key, days=(-90, -1)).certificate
    for own, other in ((old, register().certificate), (register().certificate, old)):
        path = tmp_path / "both.p12"
        path.write_bytes(pkcs12.serialize_key_and_certificates(b"key", key, own, [other], NoEncryption()))
        assert from_file(path, str).name == "Инспектор регистра"


def test_a_token(dossier, tmp_path, monkeypatch, verified):
    """In processes of its own, since SoftHSM reads its configuration once."""
    (tmp_path / "tokens").mkdir()
    (tmp_path / "hsm.conf").write_text(f"directories.tokendir = {tmp_path / 'tokens'}\n")
    monkeypatch.setenv("SOFTHSM2_CONF", str(tmp_path / "hsm.conf"))
    output_of("softhsm2-util", "--init-token", "--free", "--label", "Office", "--pin", "1234", "--so-pin", "5678")
    certificate, _ = der(register())
    (tmp_path / "key.pem").write_bytes(register().key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    token = ("--token", "Office", "--pin", "1234")
    output_of("softhsm2-util", "--import", tmp_path / "key.pem", *token, "--label", "Seal", "--id", "01")
    store = (
        "import pkcs11, sys\nfrom pkcs11 import Attribute as A\nfrom pkcs11.util.x509 import decode_x509_certificate as decode\n"
        "session = pkcs11.lib(sys.argv[1]).get_token(token_label='Office').open(rw=True, user_pin='1234')\n"
        "for one in sys.argv[2:]: session.create_object({**decode(bytes.fromhex(one)), A.TOKEN: True, A.ID: b'\\1'})"
    )
    lapsed = [der(make("Lapsed", authority(), key=register().key, days=(-90, -days)))[0] for days in (1, 2)]
    output_of(sys.executable, "-c", store, SOFTHSM, *(one.dump().hex() for one in (lapsed[0], certificate, lapsed[1])))

    def sign(pin, *options):
        command = [sys.executable, "-m", "checker", "sign", dossier, "-o", tmp_path / "out.pdf", "--pkcs11", SOFTHSM]
        environment = {**os.environ, "KEELMARK_TOKEN_PIN": pin}
        return subprocess.run([*command, *options], env=environment, capture_output=True, text=True)

    assert "the token refused the PIN" in sign("0000").stderr
    done = sign("1234", "--token", "Office", "--key-label", "Seal")
    assert (done.returncode, done.stderr) == (0, "")
    report = verified(tmp_path / "out.pdf", "--no-pages")
    assert report["verified"] and report["signatures"][1]["signer"] == "Инспектор регистра"


@pytest.fixture
def clock():
    with timestamp_service(make("Clock", authority(), clock=True, days=(-90, 90))) as service:
        yield service


def test_a_timestamp(keelmark, dossier, tmp_path, clock, verified):
    assert keelmark("sign", dossier, "-o", tmp_path / "out.pdf", "--timestamp", clock.url).status == 0
    report = verified(tmp_path / "out.pdf", "--no-pages")
    proven = datetime.fromisoformat(report["signatures"][1]["timestamp"])
    assert report["verified"] and abs(datetime.now(UTC) - proven) < timedelta(minutes=10)
    assert "timestamp service (Clock) is not trusted" in keelmark("verify", tmp_path / "out.pdf", "--no-pages").out


def test_a_failing_timestamp_service_leaves_no_file(keelmark, dossier, tmp_path, clock):
    clock.holder = None
    done = keelmark("sign", dossier, "-o", tmp_path / "out.pdf", "--timestamp", clock.url)
    assert done.status == 2 and "leave out --timestamp" in done.err and not (tmp_path / "out.pdf").exists()
