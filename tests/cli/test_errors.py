"""Every problem in one run, in the user's language."""

import ctypes
import re
import sys
from types import SimpleNamespace

import pytest

from checker.base.errors import InputError
from checker.base.yamlfile import read_yaml
from checker.cli import _COMMANDS
from checker.cli.language import speaking_for
from tests.helpers.packing import write_pack, write_ship

PACK = """
    inputs:
      size: {title: Size, unit: m, trusted: Measured}
      mast: {title: Mast, unit: m, trusted: Measured}
      rig: {title: Rig, type: choice, choices: [sloop, ketch], trusted: A label}
    criteria:
      mast: {title: Mast, clause: "1", require: "size <= max(20 m, mast)"}
"""
THREE_SLIPS = "rules: [trial]\nship:\n  name: A\n  sise: 10\n  mast: six\n  rig: slop\n"
VARIABLES = ("LANGUAGE", "LC_ALL", "LC_MESSAGES", "LANG")


@pytest.fixture
def run(keelmark, tmp_path):
    def run_on(ship, *arguments, command="check", pack=PACK):
        return keelmark(command, write_ship(tmp_path, ship), *arguments, "--rules-dir", write_pack(tmp_path, pack))

    return run_on


@pytest.fixture
def locale(monkeypatch):
    def set_only(**variables):
        for name in VARIABLES:
            monkeypatch.delenv(name, raising=False)
        for name, value in variables.items():
            monkeypatch.setenv(name, value)

    return set_only


def lines_at_fault(text):
    return [int(line) for line in re.findall(r"^(?:Error|Ошибка): \S+, (?:line|строка) (\d+)", text, re.MULTILINE)]


def test_three_slips_are_named_at_once_and_their_mends_lead_to_a_pass(run):
    refused = run(THREE_SLIPS)
    assert (refused.status, lines_at_fault(refused.err)) == (2, [4, 5, 6])
    size, rig = re.findall(r"did you mean '(\w+)'", refused.err)
    (number,) = re.findall(r"such as (\S+)", refused.err)
    assert run(THREE_SLIPS.replace("sise", size).replace("six", number).replace("slop", rig)).status == 0


def test_they_are_named_with_a_problem_that_stops_the_ship_from_being_read(run):
    refused = run(THREE_SLIPS + "lightship: {mass: heavy, vcg: 3}\n", "--lang", "ru")
    assert lines_at_fault(refused.err) == [4, 5, 6, 7]
    assert "'heavy' не является числом" in refused.err
    assert "Как исправить: возможно, имелось в виду 'size'?" in refused.err
    assert "Найдено ошибок: 4." in refused.err


def test_a_sound_key_is_not_blamed_where_the_ship_cannot_be_read(keelmark, fixtures, tmp_path):
    """Only her format is at fault."""
    for name in ("coaster", "ropax"):
        text = (fixtures / name / "ship.yaml").read_text(encoding="utf-8")
        ship = write_ship(tmp_path, text.replace("format: 1", "format: 99"))
        assert len(lines_at_fault(keelmark("check", ship).err)) == 1


def test_keys_that_name_sheets_are_not_blamed_either(keelmark, tmp_path):
    text = """
        format: 99
        rules: [imo-intact]
        ship: {name: A, from: {file: a.xlsx}}
        lightship: {file: a.xlsx, sheet: Lightship}
        conditions:
          - {name: One, gz: gz.csv, submitted: {file: b.csv}, weights: [{file: c.csv, sheet: One}]}
          - {name: Two, gz: {file: gz.csv}, submitted: b.csv}
          - {name: Three, submitted: {from: [{file: b.csv}], gz: {file: gz.csv}}}
    """
    assert lines_at_fault(keelmark("check", write_ship(tmp_path, text)).err) == [2]


def test_each_bracket_with_a_decimal_comma_and_each_repeated_key_is_named_once():
    with pytest.raises(InputError) as raised:
        read_yaml(b"a: {0: 0,5, 10: 1,5}\nb: [1, 2,5]\nc: 1\nc: 2\nd: [1\n", "ship.yaml")
    assert [problem.place.line for problem in raised.value.problems] == [1, 2, 4, 5]


def test_a_packs_slips_are_named_at_once_in_russian(run):
    pack = PACK.replace("title: Size, unit", "title: Size, unti").replace("type: choice", "type: choise")
    refused = run("rules: [trial]\nship: {name: A}\n", "--lang", "ru", pack=pack)
    assert "исходная величина 'size': неизвестный ключ 'unti'" in refused.err
    assert "исходная величина 'rig': 'type' не может быть 'choise'" in refused.err


def test_a_formulas_error_is_russian_to_its_last_word(run):
    refused = run("rules: [trial]\nship: {name: A}\n", "--lang", "ru", pack=PACK.replace("20 m", "20 t"))
    assert "критерий 'mast': нельзя сравнить «число в t» и «число в m»" in refused.err


@pytest.mark.parametrize(
    ("variables", "arguments", "language"),
    [
        ({"LANG": "ru_RU.UTF-8"}, [], "ru"),
        ({"LANG": "Russian_Russia.1251"}, [], "ru"),
        ({"LANG": "rue_UA"}, [], "en"),
        ({"LANG": "en_GB", "LC_MESSAGES": "ru_RU"}, [], "ru"),
        ({"LC_MESSAGES": "ru_RU", "LC_ALL": "de_DE"}, [], "en"),
        ({"LANG": "en_GB", "LANGUAGE": "kk:ru:en"}, [], "ru"),
        ({"LANGUAGE": "ru", "LC_ALL": "C"}, [], "en"),
        ({"LANG": "ru_RU"}, ["--lang", "en"], "en"),
        ({"LANG": "ru_RU"}, ["--lang", "both"], "ru"),
        ({"LANG": "C"}, ["--lang=ru"], "ru"),
        ({"LANG": "C"}, ["--", "--lang=ru"], "en"),
    ],
)
def test_the_option_outranks_the_locale(locale, variables, arguments, language):
    locale(**variables)
    with speaking_for(arguments) as chosen:
        assert chosen == language


@pytest.mark.parametrize(("language_id", "language"), [(0x0419, "ru"), (0x0819, "ru"), (0x0409, "en")])
def test_windows_is_asked_where_no_variable_is_set(locale, monkeypatch, language_id, language):
    locale()
    kernel32 = SimpleNamespace(GetUserDefaultUILanguage=lambda: language_id)
    with monkeypatch.context() as patch:
        patch.setattr(sys, "platform", "win32")
        patch.setattr(ctypes, "windll", SimpleNamespace(kernel32=kernel32), raising=False)
        with speaking_for([]) as chosen:
            assert chosen == language


def test_the_locale_changes_the_warnings_and_nothing_else(run, locale):
    ship = "rules: [trial]\nship: {name: A, size: 10, mast: 5, rig: sloop}\nconditions: [{name: Idle}]\n"
    for options in ([], ["--json"]):
        locale(LANG="en_GB")
        english = run(ship, *options)
        locale(LANG="ru_RU.UTF-8")
        russian = run(ship, *options)
        assert (russian.status, russian.out) == (english.status, english.out)
        assert english.err.startswith("Warning: ")
        assert "Предупреждение: Idle: к этому случаю загрузки критерии не применяются" in russian.err


@pytest.mark.parametrize("command", [name for name in _COMMANDS if name != "rules"])
def test_every_command_takes_the_option(keelmark, command):
    assert "--lang" in keelmark(command, "--help").out


def test_verify_and_the_arguments_are_refused_in_russian(keelmark, tmp_path):
    assert "это не PDF" in keelmark("verify", write_ship(tmp_path, "text"), "--lang", "ru").err
    for arguments, complaint in [
        (["verify"], "не задан аргумент"),
        (["check", "ship.yaml", "--jsn"], "возможно, имелось в виду --json"),
        (["limits", "ship.yaml", "--trim", "0,5"], "нужно число"),
    ]:
        refused = keelmark(*arguments, "--lang", "ru")
        assert refused.status == 2
        assert complaint in refused.err


def test_a_pass_against_an_unknown_limit_names_the_bound_that_decided_it(run):
    ship = "rules: [trial]\nship: {name: A, size: 10}\n"
    for passed in (run(ship, "--all"), run(ship, "mast", command="explain")):
        assert passed.status == 0
        assert re.search(r"the required value is not known, but is at least 20\.0+\sm", passed.out)
    failed = run(ship, pack=PACK.replace("max(20 m", "min(5 m"))
    assert re.search(r"the required value is not known, but is at most 5\.0+\sm", failed.out)
