"""What users stored with a released format opens in every later release. The fixtures must never be changed."""

import asyncio
import json

import pytest

import checker
from tests.helpers.shipping import finding, km

FORMATS = ["1"]


@pytest.mark.parametrize("version", FORMATS)
def test_the_ship_file_and_the_users_pack_still_open(fixtures, keelmark, version):
    folder = fixtures / "formats" / version
    result = checker.check(checker.load_ship(folder), rules_dirs=[folder / "rules"])
    kg = (2034 * 3 + 16 * 0.5) / 2050
    gm = finding(result, "gm")
    assert (result.verdict, gm.pack, gm.required) == ("pass", "harbour", pytest.approx(0.5))
    assert gm.actual == pytest.approx(km(4) - kg - 21.33 / 2050)
    assert keelmark("rules", "test", "harbour", "--rules-dir", folder / "rules").status == 0


@pytest.mark.parametrize("version", FORMATS)
def test_the_signed_dossier_still_verifies_and_gives_its_files_back(fixtures, keelmark, tmp_path, version):
    folder = fixtures / "formats" / version
    options = ("--trust", folder / "certificate.pem", "--rules-dir", folder / "rules", "--extract", tmp_path)
    run = keelmark("verify", folder / "dossier.pdf", *options)
    assert run.status == 0, run.out
    assert all((tmp_path / name).read_bytes() == (folder / name).read_bytes() for name in ("ship.yaml", "fuel.csv"))


@pytest.mark.parametrize(
    ("kind", "ship", "verdict"), [("dossier", "Tug", "pass"), ("booklet", "My ship", "pass"), ("audit", None, None)]
)
def test_what_a_release_issued_from_hulls_still_verifies(fixtures, keelmark, all_cores, kind, ship, verdict):
    folder = fixtures / "issued" / "0.1.0"
    run = keelmark("verify", folder / f"{kind}.pdf", "--trust", folder / "certificate.pem", "--json")
    report = json.loads(run.out)
    assert run.status == 0, json.dumps(report["checks"], indent=1)
    assert (report["kind"], report["ship"], report["verdict"]) == (kind, ship, verdict)


def test_a_document_verifies_where_an_event_loop_is_running(fixtures, keelmark):
    folder = fixtures / "formats" / "1"
    options = ("--trust", folder / "certificate.pem", "--rules-dir", folder / "rules")

    async def as_in_a_notebook():
        return keelmark("verify", folder / "dossier.pdf", *options)

    run = asyncio.run(as_in_a_notebook())
    assert run.status == 0, run.out
