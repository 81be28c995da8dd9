from checker.base.user_cache import Entry
from checker.engine.library import Library
from checker.jobs.accounting import mentions


def test_an_entry_is_read_only_whole_and_for_the_same_source(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    entry = Entry("trial", b"source")
    entry.write(b"two\nlines")
    assert Entry("trial", b"source").read() == b"two\nlines"
    assert Entry("trial", b"edited source").read() is None
    entry.path.write_bytes(entry.path.read_bytes()[:-1])
    assert entry.read() is None


def test_old_entries_go_and_those_of_other_kinds_stay(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    Entry("keys-of-trial", b"").write(b"kept")
    for number in range(7):
        Entry("trial", bytes(number)).write(b"")
    assert len(list(tmp_path.glob("keelmark/trial.*"))) == 4
    assert Entry("keys-of-trial", b"").read() == b"kept"


def test_a_folder_that_cannot_be_made_is_no_error(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "file"))
    entry = Entry("trial", b"")
    entry.write(b"lost")
    assert entry.read() is None


def test_the_cached_keys_of_a_pack_are_those_of_its_editions():
    library = Library()
    for key, has_it in (("draught_marks", True), ("draught_marks.aft", True), ("draught_mar", False)):
        assert any(mentions(edition, key) for edition in library.editions("grain")) is has_it
        assert library.may_have("grain", key) is has_it
