import os
import subprocess
import threading
import time
import tomllib

import httpx
import pytest

import checker
from checker.base import progress
from checker.base.errors import InputError
from checker.base.words import Words
from checker.workbench.folder import Folder
from checker.workbench.screens.start import EXAMPLE_NAMES
from tests.helpers.workbench import Client, launched

STATED = "stated/ship.yaml"


def test_nothing_is_served_without_the_secret(server):
    with httpx.Client(base_url=server.origin, trust_env=False, verify=False) as stranger:
        for address in ("/", "/?key=", "/?key=wrong", "/start", "/static/bench.js"):
            assert stranger.get(address).status_code == 403
        once = server.gate.address_for_once()
        welcome = stranger.get(once)
        assert welcome.headers["location"] == "/"
        assert "HttpOnly" in welcome.headers["set-cookie"]
        stranger.cookies.clear()
        assert stranger.get(once).status_code == 403


def test_a_foreign_host_or_origin_is_refused_even_with_the_secret(server, client):
    assert "default-src 'none'" in client.get("/start").headers["content-security-policy"]
    for header in ({"Host": "ships.example"}, {"Origin": "http://ships.example"}, {"Sec-Fetch-Site": "same-site"}):
        assert client.get("/start", headers=header).status_code == 403
        assert client.post("/start/new", json={"name": "A"}, headers=header).status_code == 403
    del client.headers["Origin"]
    assert client.post("/start/new", json={"name": "A"}).status_code == 403
    assert list(server.root.iterdir()) == []


@pytest.mark.parametrize(
    "name",
    ["../x", "a/../../x", "..\\x", "/x", "\\x", "C:\\x", "C:x", "\\\\host\\x", "a:b", "a/NUL.csv", ".. /x", "a\0"],
)
def test_a_name_that_leads_out_on_any_system_is_refused(tmp_path, name):
    with pytest.raises(InputError, match="outside"):
        Folder(tmp_path).inside(name)


def test_no_path_link_or_reference_leads_out_of_the_folder(server, client, copy_ship, tmp_path):
    outside = tmp_path / "outside"
    outside.mkdir()
    (outside / "ship.yaml").write_text("ship: {name: Hidden}\n")
    (outside / "load.csv").write_text("name,mass,lcg,vcg\nHidden,1,1,1\n")
    path = copy_ship("stated")
    (server.root / "link").symlink_to(outside)
    (path.parent / "load.csv").symlink_to(outside / "load.csv")
    assert "Hidden" not in client.get("/start").text
    for name in ("../outside/ship.yaml", "link/ship.yaml", str(outside / "ship.yaml")):
        assert client.open("particulars", name).status_code == 422
    for name in ("../../outside/load.csv", "load.csv", "../link/load.csv", str(outside / "load.csv")):
        path.write_text(f"rules: [rs-stability]\nship: {{name: A}}\nconditions: [{{name: B, weights: {name}}}]\n")
        assert "outside the workbench" in client.open("sheet", STATED, file=name).text
        assert "outside the workbench" in client.ask("problems/list").text
    path.write_text("rules: [mine]\nship: {name: A}\n")
    (server.root / "rules").mkdir()
    (server.root / "rules" / "mine").symlink_to(outside)
    assert "outside the workbench" in client.ask("problems/list").text
    assert client.get("/static/..%2Fshell.html").status_code != 200


def test_an_upload_is_held_to_the_size_limits_and_is_not_written(server, client):
    def upload(content):
        return client.post("/upload", params={"name": "..\\load.csv"}, content=content)

    assert server.bench.uploads.take(upload(b"1").json()["token"]) == ("load.csv", b"1")
    assert upload(bytes(10_000_001)).status_code == 413
    assert upload(bytes(10**6) for _ in range(11)).status_code == 413  # With no length stated.
    assert list(server.root.iterdir()) == []


def test_a_name_is_never_markup_or_a_path(server, client):
    address = client.tell("start/new", {"name": "../<script>alert(1)</script>"}).json()["url"]
    (folder,) = server.root.iterdir()
    assert checker.load_ship(folder).name == "../<script>alert(1)</script>"
    for text in (client.get(address).text, client.get("/start").text):
        assert "&lt;script&gt;alert" in text
        assert "<script>alert" not in text


def test_the_examples_are_in_the_wheel(fixtures):
    project = tomllib.loads((fixtures.parent / "pyproject.toml").read_text(encoding="utf-8"))
    included = project["tool"]["hatch"]["build"]["targets"]["wheel"]["force-include"]
    assert [name for name in EXAMPLE_NAMES if f"fixtures/{name}" not in included] == []


def test_the_command_prints_one_line_and_a_kill_among_saves_leaves_a_ship(tmp_path):
    options = {"env": os.environ | {"HOME": str(tmp_path)}, "stderr": subprocess.STDOUT}
    with launched(**options) as (process, address), Client(address) as client:
        client.tell("start/example", {"name": "stated"})
        client.open("problems", STATED)
        client.tell("particulars/field", {"key": "name", "text": "Name 0"})
        threading.Timer(0.1, process.kill).start()
        with pytest.raises(httpx.TransportError):
            for number in range(10_000):
                client.tell("particulars/field", {"key": "name", "text": f"Name {number}"})
        assert process.stdout.read() == ""
    assert checker.load_ship(tmp_path / "Documents" / "Keelmark" / "stated").name.startswith("Name ")


def work(what):
    progress.report("steps", 1, 4)
    if what == "refuse":
        raise InputError(Words("wrong", "неверно"))
    time.sleep(600 if what == "wait" else 0)
    return os.getpid()


def test_a_job_runs_apart_and_gives_its_value_or_its_error_or_is_cancelled(server, client):
    done, refused, waiting = (server.bench.jobs.start(work, what) for what in ("go", "refuse", "wait"))
    while (seen := client.ask("shell/job", id=waiting.id).json())["total"] == 0 and seen["state"] == "running":
        time.sleep(0.1)
    assert (seen["state"], seen["done"], seen["total"]) == ("running", 1, 4)
    client.tell("shell/cancel", {}, id=waiting.id)
    for job in (done, refused, waiting):
        job.wait()
    assert (done.state, refused.state, waiting.state) == ("done", "failed", "cancelled")
    assert done.value != os.getpid()
    assert refused.error.say("ru") == "неверно"
