"""Runs the commands that the manual prints. A YAML block that begins with a path in a comment is written there."""

import re
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"^```(sh|yaml)\n(.*?)^```", re.MULTILINE | re.DOTALL)


@pytest.mark.parametrize("page", [each for each in PAGES if "```sh\n" in each.read_text()], ids=lambda page: page.name)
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


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\((?!http)([^)#]+)", page.read_text())
    assert [link for link in links if not (page.parent / link).exists()] == []


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_code_that_a_page_names_is_there(page):
    named = re.findall(r"`((?:\w+/)+\w+\.py)`", page.read_text())
    sources = [
        path.as_posix()
        for top in ("checker", "tests", "scripts", "benchmarks", "fixtures")
        for path in (ROOT / top).rglob("*.py")
    ]
    assert [name for name in named if not any(source.endswith(f"/{name}") for source in sources)] == []
