import html
import json
import math
import re
import shutil
import subprocess

import numpy as np
import pytest

import checker
from checker.base.errors import InputError
from checker.cli import main
from checker.jobs.booklet.contents import make_booklet
from tests.helpers import sofia
from tests.helpers.printed import Master
from tests.helpers.shipping import narrow_barge, write


@pytest.fixture(scope="module")
def coaster(fixtures, tmp_path_factory):
    """Under the Register's rules alone. Her other packs would add nothing to the contents, and much to the survey."""
    folder = tmp_path_factory.mktemp("booklet")
    ship = shutil.copytree(fixtures / "coaster", folder / "coaster") / "ship.yaml"
    text = re.sub(r"(?m)^rules: .*", "rules: [rs-stability@2024]", ship.read_text("utf-8"))
    # The data of the packs that are left out would leave her undetermined.
    ship.write_text(
        re.sub(r"(?m)^(strength|load_line|loading):.*\n( .*\n)*|^ +(season|obstacles):.*\n", "", text), "utf-8"
    )
    with pytest.raises(SystemExit) as stop:
        main(["booklet", str(ship), "-o", str(folder / "b.pdf"), "--html", str(folder / "b.html")])
    assert not stop.value.code
    return folder


def pages_of(path):
    assert shutil.which("pdftotext")
    return subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, text=True).stdout.split("\f")[:-1]


def printed(page, caption):
    """The rows of the first table with that caption, as a master reads them."""
    start = re.search(rf"Table \d+\. {re.escape(caption)}", page).end()
    body = page[start : page.index("</table>", start)]
    rows = [re.findall(r"<td[^>]*>(.*?)(?=</td>|<td|$)", row, re.S) for row in body.split("<tr")]
    return [[html.unescape(re.sub("<[^>]+>", "", cell)).strip() for cell in row] for row in rows if row]


def read(table, value, by=0, columns=None):
    numbers = np.array([[float(cell) for cell in row[:columns]] for row in table])
    return [np.interp(value, numbers[:, by], column) for column in numbers.T]


@pytest.mark.xdist_group("booklet")
def test_a_master_working_from_the_printed_tables_gets_the_printed_answer(coaster):
    page = (coaster / "b.html").read_text()
    lines = [[float(cell) for cell in row[1:]] for row in printed(page, "Example, the weights")[:-1]]
    mass = sum(line[0] for line in lines)
    lcg, kg = (sum(line[0] * line[at] for line in lines) / mass for at in (1, 3))
    kg += sum(line[5] for line in lines) / mass
    draught, _, lcb, _, lcf, km, mct = read(printed(page, "Hydrostatics, trim 0 m"), mass, by=1)
    trim = mass * (lcg - lcb) / (100 * mct)
    nearest = min((0, -0.8, -1.6), key=lambda each: abs(each - trim))
    limit = Master(page).limits(mass, trim)[0]
    answers = {row[0]: float(row[2]) for row in printed(page, "Example, the floating position")}
    aft = draught - trim * lcf / 84
    worked = {"Corrected GM": km - kg, "Trim t": trim, "Draught aft": aft, "Draught forward": aft + trim}
    assert {key: answers[key] for key in worked} == pytest.approx(worked, abs=0.002)
    assert list(answers.values())[-1] == pytest.approx(limit, abs=0.001)
    kn = read(printed(page, f"Cross curves KN in metres, trim {nearest} m"), mass)[1:]
    heels = (5, 10, 15, 20, 30, 40, 50, 60, 70, 80)
    levers = [each - kg * math.sin(math.radians(heel)) for each, heel in zip(kn, heels, strict=True)]
    assert [float(cell) for cell in printed(page, "Example, the levers")[-1][1:]] == pytest.approx(levers, abs=0.002)


@pytest.mark.xdist_group("booklet")
def test_the_complete_booklet_is_numbered_carries_its_annex_and_verifies(coaster, keelmark):
    pages = pages_of(coaster / "b.pdf")
    for number, page in enumerate(pages, 1):
        assert "KM-84-001" in page
        assert f"{number} of {len(pages)}" in page
        assert "DRAFT" not in page
    assert any("Annex 1" in page and "Machinery" in page for page in pages)
    assert keelmark("verify", coaster / "b.pdf").status == 0


def test_sofias_tables_give_a_draft_that_names_what_is_missing(reference_data, tmp_path, keelmark):
    path = sofia.write_sofia(reference_data, tmp_path, stated=True, submitted=False)
    run = keelmark("booklet", path, "-o", tmp_path / "b.pdf", "--lang", "both", "--json")
    items, pages = {each["id"]: each for each in json.loads(run.out)["items"]}, pages_of(tmp_path / "b.pdf")
    assert run.status in (1, 3)
    assert all("DRAFT" in page for page in pages)
    assert (items["number"]["status"], items["number"]["missing"]) == ("missing", ["booklet.number"])
    assert "Лист ознакомления" in pages[items["sign-off"]["page"] - 1]
    assert all(each["text"] for each in items.values() if each["status"] == "not-applicable")


@pytest.mark.parametrize(
    ("booklet", "message"),
    [
        ({"numbr": "1"}, "numbr"),
        ({"general_arrangement": "none"}, "must be in the booklet itself"),
        ({"general_arrangement": {"file": "linked.svg"}}, "refers to another file"),
        ({"general_arrangement": {"file": "broken.pdf"}}, "damaged or locked"),
        ({"general_arrangement": {"file": "ship.yaml"}}, "not a kind of file"),
    ],
)
def test_a_designers_item_that_cannot_serve_is_refused(tmp_path, booklet, message):
    (tmp_path / "linked.svg").write_text('<svg><image href="plan.png"/></svg>')
    (tmp_path / "broken.pdf").write_text("%PDF-1.7 and no more")
    with pytest.raises(InputError, match=message):
        make_booklet(checker.load_ship(write(tmp_path, narrow_barge() | {"booklet": booklet})), "rs-booklet")
