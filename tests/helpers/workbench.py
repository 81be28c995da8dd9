"""A workbench of the test's own, on loopback."""

import json
import subprocess
import sys
import threading
from contextlib import contextmanager
from types import SimpleNamespace

import httpx
import uvicorn

from checker.workbench.application import application
from checker.workbench.folder import Folder
from checker.workbench.gate import Gate
from checker.workbench.screen import Bench
from checker.workbench.server import _listening


@contextmanager
def served(root):
    """In a thread, so that the packs which other tests have compiled serve it too."""
    bench = Bench(Folder(root), "en")
    with _listening(0) as listener:
        port = listener.getsockname()[1]
        gate = Gate(application(bench), port)
        server = uvicorn.Server(uvicorn.Config(gate, log_config=None, access_log=False, lifespan="off", ws="none"))
        thread = threading.Thread(target=server.run, args=([listener],))
        thread.start()
        try:
            yield SimpleNamespace(root=root, bench=bench, gate=gate, origin=f"http://127.0.0.1:{port}")
        finally:
            server.should_exit = server.force_exit = True
            thread.join()
            bench.stop()


@contextmanager
def launched(*arguments, **options):
    """The command itself. Gives its process and the address that it printed."""
    command = [sys.executable, "-m", "checker", "serve", "--no-browser", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, **options) as process:
        try:
            yield process, next(word for word in process.stdout.readline().split() if word.startswith("http"))
        finally:
            process.kill()


class Client(httpx.Client):
    """Asks as a page does: with the cookie, its origin, and the version of the ship file that it last saw."""

    def __init__(self, address):
        origin = address.partition("/?")[0]
        super().__init__(base_url=origin, headers={"Origin": origin}, trust_env=False, verify=False, timeout=120)
        self.address = address

    def __enter__(self):
        super().__enter__().get(self.address)
        return self

    def open(self, route, ship, **query):
        """A page. Later requests are for its ship."""
        self.params = {"ship": ship}
        response = self.ask(route, **query)
        response.shown = json.loads(response.text.partition('id="page">')[2].partition("</script>")[0])
        self.headers["Keelmark-Version"] = response.shown["version"]
        return response

    def ask(self, route, **query):
        return self.get(f"/{route}", params=query)

    def tell(self, route, body, **query):
        response = self.post(f"/{route}", json=body, params=query)
        if version := response.headers.get("Keelmark-Version"):
            self.headers["Keelmark-Version"] = version
        return response
