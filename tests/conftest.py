import os
from functools import cache
from pathlib import Path
from types import SimpleNamespace

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.serialization import pkcs12
from hypothesis import HealthCheck, settings

from checker.base.collector import tune_collector
from checker.base.recursion import deep_recursion
from checker.base.workers import crew, sharing
from checker.cli import main

settings.register_profile(
    "quick", derandomize=True, max_examples=60, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture(scope="session", autouse=True)
def private_folders(tmp_path_factory):
    """No test reads or writes the configuration or the cache of whoever runs it."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CONFIG_HOME", str(tmp_path_factory.mktemp("config")))
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session", autouse=True)
def english_messages():
    """Whatever the locale of whoever runs the tests. `LANGUAGE` outranks the other variables."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("LANGUAGE", "en")
        yield


@pytest.fixture(scope="session", autouse=True)
def room_to_recurse():
    """Many tests call the engine beneath the public functions that would make it."""
    with deep_recursion():
        yield


@pytest.fixture(scope="session", autouse=True)
def keys_parsed_once():
    """OpenSSL tests the primes of a key whenever it parses one, for 0.15 s, and many tests sign with one key.

    The same bytes and passphrase always give the same key. A refusal is not remembered.
    """
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(serialization, "load_der_private_key", cache(serialization.load_der_private_key))
        patch.setattr(pkcs12, "load_key_and_certificates", cache(pkcs12.load_key_and_certificates))
        yield


@pytest.fixture(scope="session", autouse=True)
def one_core_each():
    """Under xdist the cores are all taken, so workers gain nothing, and each costs its start."""
    with pytest.MonkeyPatch.context() as patch:
        if "PYTEST_XDIST_WORKER" in os.environ:
            patch.setattr(sharing, "cores", lambda: 1)
        yield


@pytest.fixture
def all_cores(monkeypatch):
    """Two workers do all the shared work, and the caller none. Each kind of shared work has a test that asks for this."""
    monkeypatch.setattr(sharing, "cores", lambda: 2)
    monkeypatch.setattr(crew, "CALLER_WORKS", False)


@pytest.fixture(autouse=True)
def wide_terminal(monkeypatch):
    monkeypatch.setenv("COLUMNS", "140")


@pytest.fixture(scope="session")
def reference_data():
    folder = os.environ.get("KEELMARK_REFERENCE_DATA")
    if not folder:
        pytest.skip("KEELMARK_REFERENCE_DATA does not name the folder of reference ships")
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def fixtures():
    return Path(__file__).resolve().parent.parent / "fixtures"


@pytest.fixture
def keelmark(capsys):
    """Runs the command line in this process: `keelmark("check", path)` has `status`, `out` and `err`."""

    def run(*arguments):
        capsys.readouterr()
        with pytest.raises(SystemExit) as stop:
            main([str(argument) for argument in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=stop.value.code or 0, out=out, err=err)

    return run


def pytest_sessionfinish(session):
    """With KEELMARK_NO_SKIPS set, a skipped test fails the run."""
    reporter = session.config.pluginmanager.get_plugin("terminalreporter")
    if os.environ.get("KEELMARK_NO_SKIPS") and reporter and reporter.stats.get("skipped"):
        session.exitstatus = pytest.ExitCode.TESTS_FAILED


def pytest_sessionstart():
    """The first test that runs a command would set these anyway. This way no test's speed depends on their order."""
    tune_collector()
    # They are read when numpy and pydantic are first used, which is while the tests are collected.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
