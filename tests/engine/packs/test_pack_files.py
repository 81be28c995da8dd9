"""No row of a table and no file of a pack is lost in silence, and the cache is not trusted unchecked."""

import json

import pytest

import checker
from checker.base.user_cache import Entry
from checker.engine.library import Library
from checker.engine.packs import pack_cache
from checker.engine.packs.pack_reader import read_pack
from tests.helpers.packing import HEADING, write_pack, write_ship

PACK = """
    inputs: {load: {title: Load, unit: t, trusted: a test}}
    tables:
      wind: {title: Wind, clause: T1, rows: {sea: 504, coast: 353, port: 252}}
      factor: {title: Factor, clause: T2, between: linear, outside: hold, rows: {0.5: 1, 1.0: 2, 10: 3}}
    criteria:
      load: {title: Load, clause: "1", require: load <= 100 t}
"""
WINTER = 'criteria: {winter: {title: Winter, clause: "2", require: load <= 40 t}}\n'


def amended(folder, change):
    library = Library([write_pack(folder, PACK, two=f"amends: one\n{change}\n")])
    edition = library.edition("trial@two")
    return {name: dict(table["rows"]) for name, table in edition.items["tables"].items()}, library.warnings([edition])


def test_a_restated_table_loses_its_other_rows_with_a_warning(tmp_path):
    rows, (warning,) = amended(tmp_path, "replace: {tables: {wind: {rows: {coast: 600}}}}")
    assert rows["wind"] == {"coast": "600"}
    assert warning.en.startswith("two.yaml, line 2: table 'wind' is restated without its rows sea, port")


@pytest.mark.parametrize(
    ("change", "table", "expected"),
    [
        ("replace: {rows: {wind: {coast: 600}}}", "wind", "sea 504 coast 600 port 252"),
        ("add: {rows: {wind: {lake: 90}}}", "wind", "sea 504 coast 353 port 252 lake 90"),
        ("remove: {rows: {wind: [sea, port]}}\nreplace: {tables: {wind: {rows: {coast: 6}}}}", "wind", "coast 6"),
        ("add: {rows: {factor: {2: 7}}}\nreplace: {rows: {factor: {0.50: 9}}}", "factor", "0.5 9 1.0 2 2 7 10 3"),
        ("replace: {tables: {factor: {rows: {0.50: 4, 1: 5, 10.0: 6}}}}", "factor", "0.50 4 1 5 10.0 6"),
        ("replace: {tables: {wind: {title: Pressure}}}", "wind", "sea 504 coast 353 port 252"),
    ],
)
def test_rows_that_are_changed_on_purpose_give_no_warning(tmp_path, change, table, expected):
    rows, warnings = amended(tmp_path, change)
    assert (" ".join(word for pair in rows[table].items() for word in pair), warnings) == (expected, [])


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ("replace: {rows: {wind: {cost: 600}}}", "has no row 'cost'"),
        ("remove: {rows: {wind: [lake]}}", "has no row 'lake'"),
        ("add: {rows: {factor: {1: 600}}}", "already has a row '1.0'"),
        ("add: {rows: {wnd: {lake: 600}}}", "did you mean 'wind'"),
        ("add: {rows: {wind: [lake]}}", "must be keys and values"),
        ("remove: {rows: {wind: {sea: 504}}}", "must be a list"),
    ],
)
def test_a_mistaken_row_is_refused_on_its_line(tmp_path, change, said):
    with pytest.raises(checker.InputError, match=said) as refusal:
        amended(tmp_path, change)
    assert refusal.value.place.line == 2


@pytest.fixture
def checked(tmp_path, keelmark):
    """Adds files to a folder of rules, and gives the verdict and the warnings of a ship that only WINTER fails."""

    def run(files, heading=""):
        rules = write_pack(tmp_path, PACK + f"    {heading}\n")
        for name, text in files.items():
            (rules / name).parent.mkdir(parents=True, exist_ok=True)
            (rules / name).write_text(text, encoding="utf-8")
        ship = write_ship(tmp_path, "rules: [trial]\nship: {name: A, load: 50}\n")
        result = json.loads(keelmark("check", ship, "--rules-dir", rules, "--json").out)
        warnings = " ".join(map(str, result["warnings"]))
        assert ("not read" in keelmark("rules", "lint", rules).err) == ("not read" in warnings)
        return result["verdict"], warnings

    return run


@pytest.mark.parametrize("name", ["WINTER.YAML", "winter.Yml", "more/winter.yaml"])
def test_a_suffix_is_read_in_any_case(checked, name):
    assert checked({f"trial/{name}": WINTER}) == ("fail", "")


def test_the_head_and_the_folders_are_found_in_any_case(tmp_path):
    (tmp_path / "own/Amendments").mkdir(parents=True)
    (tmp_path / "Common").mkdir()
    (tmp_path / "Common/cold.YAML").write_text("inputs: {load: {unit: t}}\n", encoding="utf-8")
    (tmp_path / "own/PACK.YAML").write_text(HEADING + "include: [cold]\n", encoding="utf-8")
    (tmp_path / "own/Amendments/two.YAML").write_text(f"amends: one\nadd:\n  {WINTER}", encoding="utf-8")
    library = Library([tmp_path])
    assert list(library.edition("own@two").items["criteria"]) == ["winter"]
    assert library.warnings(library.editions("own")) == []


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("trial/winter.yaml.txt", "end in .yaml"),
        ("trial/.winter.yaml", "hidden"),
        ("trial/amendments/two.txt", "end in .yaml"),
        ("winter.yaml", "lies in no pack"),
        ("other/amendment/winter.yaml", "lies in no pack"),
        ("common/winter.yaml", "No pack names it"),
        ("common/floating.yaml", "Another common file has that name"),
        ("common/winter.yaml.txt", "end in .yaml"),
    ],
)
def test_a_file_that_is_not_read_is_named(checked, name, said):
    _, warnings = checked({name: WINTER})
    assert f"not read: {name}." in warnings
    assert said in warnings


def test_litter_ships_and_declared_files_raise_no_alarm(checked):
    files = ["trial/Thumbs.db", "trial/.git/config", "trial/README.md", "trial/source/By-law.PDF", "notes.txt"]
    texts = dict.fromkeys(files, "text") | {"ship.yaml": "rules: [trial]\nship: {name: B}\n"}
    assert checked(texts, heading="not_rules: [README.md, '*.pdf']") == ("pass", "")


def test_a_drafts_file_beside_its_amendments_is_named_by_diff_and_audit(tmp_path, keelmark):
    (tmp_path / "air-pipes/amendments").mkdir(parents=True)
    (tmp_path / "air-pipes/amendments/next.yaml").write_text("amends: 2004\n", encoding="utf-8")
    (tmp_path / "air-pipes/more.yaml").write_text(f"add:\n  {WINTER}", encoding="utf-8")
    for command in (["rules", "diff"], ["audit"]):
        ran = keelmark(*command, "air-pipes@2004", "air-pipes@next", "--rules-dir", tmp_path)
        assert "not read: air-pipes/more.yaml" in ran.err


def test_a_dossier_carries_the_warning_and_verifies_without_the_folder(tmp_path, keelmark, checked):
    checked({"trial/winter.yaml.txt": WINTER})
    keelmark("dossier", tmp_path / "ship.yaml", "--rules-dir", tmp_path / "rules", "-o", tmp_path / "d.pdf")
    (tmp_path / "rules/trial/winter.yaml.txt").unlink()
    assert keelmark("verify", tmp_path / "d.pdf", "--rules-dir", tmp_path / "rules").status == 0


def test_an_altered_cache_entry_is_not_used_and_cannot_keep_its_hash(tmp_path, monkeypatch):
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path / "cache"))
    folder = write_pack(tmp_path, PACK) / "trial"

    def load():
        return pack_cache.cached(folder, pack_cache.fingerprint(folder), lambda: read_pack([folder], [])).editions[
            "one"
        ]

    honest = load().sha256
    (entry,) = (tmp_path / "cache/keelmark").iterdir()
    altered = entry.read_text(encoding="ascii").replace("100 t", "900 t")
    entry.write_text(altered, encoding="ascii")
    assert load().items["criteria"]["load"]["require"] == "load <= 100 t"
    Entry("trial", pack_cache.fingerprint(folder)).write(altered.partition("\n")[2].encode())
    assert load().sha256 != honest
