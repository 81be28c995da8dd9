"""Runs the commands that the manual prints. A YAML block that begins with a path in a comment is written there."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

from scripts import key_reference

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").rglob("*.md"))]
KEYS = ROOT / "docs" / "keys"
BLOCK = re.compile(r"^```(sh|yaml)\n(.*?)^```", re.MULTILINE | re.DOTALL)


def name_of(page):
    return page.relative_to(ROOT).as_posix().removeprefix("docs/")


def anchors_of(page):
    """As GitHub makes them from the headings."""
    headings = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings}


@pytest.mark.parametrize("page", [each for each in PAGES if "```sh\n" in each.read_text()], ids=name_of)
def test_the_commands_run(keelmark, page, tmp_path, monkeypatch):
    shutil.copytree(ROOT / "fixtures", tmp_path / "fixtures")
    monkeypatch.chdir(tmp_path)
    ran = 0
    for kind, text in BLOCK.findall(page.read_text()):
        if kind == "yaml" and (named := re.match(r"# (\S+\.yaml)\n", text)):
            Path(named[1]).parent.mkdir(parents=True, exist_ok=True)
            Path(named[1]).write_text(text)
        for line in (each for each in text.splitlines() if kind == "sh" and each.startswith("keelmark ")):
            run, expected = keelmark(*shlex.split(line, comments=True)[1:]), re.search(r"# exit (\d)", line)
            assert run.status == int(expected[1] if expected else 0), f"{line}\n{run.err}{run.out[-600:]}"
            ran += 1
    assert ran


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []
    headings = re.findall(r"\]\((?!http)([^)#]*)#([^)]+)\)", page.read_text())
    assert [(link, to) for link, to in headings if to not in anchors_of(page.parent / (link or page.name))] == []


def test_the_reference_of_keys_is_current():
    written = {path.name: path.read_text(encoding="utf-8") for path in KEYS.glob("*.md")}
    wanted = key_reference.pages()
    stale = sorted(name for name in {*written, *wanted} if written.get(name) != wanted.get(name))
    assert stale == [], "run python -m scripts.key_reference"


@pytest.mark.parametrize("page", [each for each in PAGES if ".py`" in each.read_text()], ids=name_of)
def test_the_code_that_a_page_names_is_there(page):
    named = re.findall(r"`((?:\w+/)+\w+\.py)`", page.read_text())
    sources = [
        path.as_posix()
        for top in ("checker", "tests", "scripts", "benchmarks", "fixtures")
        for path in (ROOT / top).rglob("*.py")
    ]
    assert [name for name in named if not any(source.endswith(f"/{name}") for source in sources)] == []
