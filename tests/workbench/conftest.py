import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.helpers.workbench import Client, served


@pytest.fixture
def server(tmp_path):
    """Serves the empty folder `server.root`."""
    (tmp_path / "ships").mkdir()
    with served(tmp_path / "ships") as running:
        yield running


@pytest.fixture
def copy_ship(server, fixtures):
    """Puts a fixture into the served folder, and gives her file."""
    return lambda name: shutil.copytree(fixtures / name, server.root / name) / "ship.yaml"


@pytest.fixture
def client(server):
    with Client(server.gate.address) as client:
        yield client


@pytest.fixture(scope="module")
def chromium():
    with sync_playwright() as playwright:
        expect.set_options(timeout=30_000)
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(chromium, server):
    """At the first screen. The test fails on an error in the console, and on a request to any other address."""
    faults = []

    def note_error(message):
        # Chromium logs each refusal that the server words for the user.
        is_refusal = any(f"status of {status}" in message.text for status in (409, 413, 422))
        if message.type == "error" and not is_refusal:
            faults.append(message.text)

    def stop(route):
        faults.append(route.request.url)
        route.abort()

    with chromium.new_context(base_url=server.origin, viewport={"width": 1280, "height": 800}) as context:
        context.route(lambda address: not address.startswith(f"{server.origin}/"), stop)
        page = context.new_page()
        page.on("console", note_error)
        page.on("pageerror", lambda error: faults.append(str(error)))
        page.goto(server.gate.address)
        yield page
    assert faults == []
