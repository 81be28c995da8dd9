import os
import subprocess
import sys
from pathlib import Path

import pytest
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from checker.base.errors import InputError
from checker.signed.signing import identity
from checker.workbench import long_jobs
from checker.workbench.signing import issuing
from checker.workbench.signing.issuing import Signed
from tests.helpers.authority import der, register

SHIP = "stated/ship.yaml"
SOFTHSM = "/usr/lib/softhsm/libsofthsm2.so"


class JobInPlace:
    """Spares a test the start of a process."""

    def __init__(self, work, arguments):
        self.id = os.urandom(4).hex()
        self.value = self.error = None
        try:
            self.value = work(*arguments)
            self.state = "done"
        except InputError as error:
            self.error = error
            self.state = "failed"

    def cancel(self):
        pass


@pytest.fixture
def in_place(monkeypatch):
    monkeypatch.setattr(long_jobs, "Job", JobInPlace)


@pytest.fixture(autouse=True)
def own_configuration(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CONFIG_HOME", str(tmp_path / "configuration"))


@pytest.fixture
def shown(client, copy_ship):
    """What the page of the example posts, but for the key."""
    path = copy_ship("stated")
    path.write_text(path.read_text().replace(", imo-intact@2020", ""))
    client.open("issue", SHIP)
    client.ask("issue/standing")
    return {"stamp": client.ask("shell/standing").json()["stamp"], "extent": "brief"}


def uploaded(client, name, data):
    return client.post("/upload", params={"name": name}, content=data).json()["token"]


def with_key_file(client, tmp_path, passphrase=None, typed=""):
    path = register().p12(tmp_path / "key.p12", passphrase)
    return {"key": "file", "key_file": uploaded(client, "key.p12", path.read_bytes()), "secret": typed}


def verifying(client, data):
    return client.tell("issue/verify", {"token": uploaded(client, "dropped.pdf", data)}).json()["job"]


def test_a_dossier_is_issued_verified_trusted_and_countersigned(client, server, shown, tmp_path, in_place):
    body = shown | with_key_file(client, tmp_path) | {"name": "<b>Office</b>", "number": "KM-7", "language": "ru"}
    issued = client.tell("issue/dossier", body).json()["job"]
    file = client.tell("issue/keep", {}, job=issued).json()["file"]
    assert file == "stated/Stated example - dossier.pdf"
    assert client.tell("issue/keep", {}, job=issued).status_code == 422
    data = client.ask("issue/file", file=file).content
    assert data == (server.root / file).read_bytes()

    client.params = {}
    job = verifying(client, data)
    answers = client.ask("issue/answers", job=job).json()
    assert not answers["verified"] and "KM-7" in answers["html"] and "<b>Office" not in answers["html"]
    assert client.ask("issue/picture", job=job, page=1).content.startswith(b"\x89PNG")
    fingerprint = der(register())[0].sha256.hex()
    for told, status in (("", 422), (fingerprint[:16], 422), ("0" * 64, 422), (f" {fingerprint.upper()}\n", 200)):
        assert not identity.trusted_certificates(print)
        assert client.tell("issue/trust", {"fingerprint": fingerprint, "told": told}, job=job).status_code == status
    assert client.ask("issue/answers", job=job).json()["verified"]

    def countersign(job, **decision):
        return client.tell("issue/countersign", with_key_file(client, tmp_path) | decision, job=job)

    for unverified in ("", "none", issued):
        assert countersign(unverified, decision="approved").json() == {"message": "Verify the document first."}
    assert "“Approved with remarks”" in countersign(job, decision="approved", remarks="But").json()["message"]
    signed = countersign(job, decision="returned", remarks="See the letter", letter="312-04").json()["job"]
    assert client.tell("issue/keep", {}, job=signed).json()["file"] == "dropped - returned.pdf"
    countersigned = (server.root / "dropped - returned.pdf").read_bytes()
    assert countersigned.startswith(data) and len(countersigned) > len(data)

    client.tell("issue/distrust", {"fingerprint": fingerprint}, job=job)
    assert not identity.trusted_certificates(print)
    assert client.tell("issue/carried", {}, job=job).json() == {"url": "/review?ship=Stated+example%2Fship.yaml"}
    assert (server.root / "Stated example/ship.yaml").read_bytes() == (server.root / SHIP).read_bytes()


def test_a_damaged_document_is_not_shown_opened_or_countersigned(client, server, fixtures, in_place):
    job = verifying(client, (fixtures / "issued/0.1.0/dossier.pdf").read_bytes()[:5000])
    answers = client.ask("issue/answers", job=job).json()["html"]
    assert "Do not rely on this document" in answers and "countersign-form" not in answers
    assert client.ask("issue/pages", job=job).json() == {"pages": 0}
    refusal = client.tell("issue/countersign", {"key": "personal", "decision": "returned"}, job=job)
    assert "not fit to sign" in refusal.json()["message"]
    assert client.tell("issue/carried", {}, job=job).status_code == 422
    assert "not a PDF" in server.bench.jobs.by_id[verifying(client, b"a letter")].error.cause
    assert list(server.root.iterdir()) == []


def test_only_pdfs_within_the_folder_are_read(client, shown, tmp_path):
    (tmp_path / "outside.pdf").write_bytes(b"%PDF-")
    for name in ("../outside.pdf", str(tmp_path / "outside.pdf"), SHIP):
        assert client.ask("issue/file", file=name).status_code == 422
        assert client.tell("issue/verify", {"file": name}).status_code == 422
    by_path = {"key": "token", "driver": str(tmp_path / "driver.so"), "secret": "1234"}
    assert "not installed" in client.tell("issue/dossier", shown | by_path).json()["message"]


def test_a_document_is_kept_only_of_the_ship_that_was_shown(client, server, shown, in_place, monkeypatch):
    path = server.root / SHIP
    text = path.read_bytes()
    editions = frozenset(each.sha256 for each in server.bench.ship(SHIP).results.checked().result.editions)

    def issued(carried=text, editions=editions):
        signed = Signed(b"%PDF-", 1, "Office", [], {"ship.yaml": carried}, editions)
        monkeypatch.setattr(issuing, "_issued", lambda *arguments: signed)
        return client.tell("issue/dossier", shown | {"key": "personal"})

    def kept(response):
        return client.tell("issue/keep", {}, job=response.json()["job"]).json().get("file")

    assert kept(issued(carried=text + b"# changed, and changed back\n")) is None
    assert kept(issued(editions=frozenset())) is None
    assert [kept(issued()) for _ in range(2)] == [f"stated/Stated example - dossier{n}.pdf" for n in ("", " (2)")]
    client.tell("shell/step", {"back": True})  # The count of PDFs below shows that undo removes none.
    under_way = issued()
    path.write_bytes(text.replace(b"kg: 4.6", b"kg: 4.7"))
    assert kept(under_way) is None
    client.ask("issue/standing")
    assert "no longer those that were shown" in issued().json()["message"]
    assert len(list(path.parent.glob("*.pdf"))) == 2


@pytest.fixture
def signs_in_secret(client, server, shown, tmp_path, capfd, caplog):
    """Issues in a real job, gives its report, and sees that the secret has left no trace."""

    def sign(key):
        response = client.tell("issue/dossier", shown | key)
        job = server.bench.jobs.by_id[response.json()["job"]]
        process = Path("/proc", str(job._process.pid))
        traces = [(process / name).read_bytes() for name in ("cmdline", "environ") if process.exists()]
        job.wait()
        report = client.ask("shell/job", id=job.id)
        kept = client.tell("issue/keep", {}, job=job.id)
        texts = [response.text, report.text, kept.text, *capfd.readouterr(), caplog.text, repr(vars(job))]
        files = [path for folder in (tmp_path, Path(os.environ["XDG_CACHE_HOME"])) for path in folder.rglob("*")]
        traces += [text.encode() for text in texts] + [path.read_bytes() for path in files if path.is_file()]
        assert not any(key["secret"].encode() in trace for trace in traces)
        assert server.bench.uploads._held == {}
        return report.json()

    return sign


def test_a_wrong_passphrase_leaves_no_trace(client, tmp_path, signs_in_secret):
    report = signs_in_secret(with_key_file(client, tmp_path, "the right words", typed="the wrong words"))
    assert "the passphrase is wrong" in report["message"]


@pytest.mark.browser  # It needs none, but starts several jobs, and so belongs with the slower tests.
def test_a_passphrase_and_a_pin_sign_and_leave_no_trace(client, tmp_path, monkeypatch, signs_in_secret):
    assert signs_in_secret(with_key_file(client, tmp_path, "right words", typed="right words"))["state"] == "done"

    (tmp_path / "tokens").mkdir()
    (tmp_path / "hsm.conf").write_text(f"directories.tokendir = {tmp_path / 'tokens'}\n")
    monkeypatch.setenv("SOFTHSM2_CONF", str(tmp_path / "hsm.conf"))
    (tmp_path / "key.pem").write_bytes(register().key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    store = (
        "import pkcs11, sys\nfrom pkcs11 import Attribute as A\nfrom pkcs11.util.x509 import decode_x509_certificate\n"
        "session = pkcs11.lib(sys.argv[1]).get_token(token_label='Office').open(rw=True, user_pin='pin-right')\n"
        "session.create_object({**decode_x509_certificate(bytes.fromhex(sys.argv[2])), A.TOKEN: True, A.ID: b'\\1'})"
    )
    pin = ("--pin", "pin-right")
    for command in (
        ["softhsm2-util", "--init-token", "--free", "--label", "Office", *pin, "--so-pin", "5678"],
        ["softhsm2-util", "--import", tmp_path / "key.pem", "--token", "Office", *pin, "--label", "Seal", "--id", "01"],
        [sys.executable, "-c", store, SOFTHSM, der(register())[0].dump().hex()],
    ):
        subprocess.run(command, check=True, capture_output=True)
    token = {"key": "token", "driver": "SoftHSM"}
    assert "the token refused the PIN" in signs_in_secret(token | {"secret": "pin-wrong"})["message"]
    assert signs_in_secret(token | {"secret": "pin-right"})["state"] == "done"
