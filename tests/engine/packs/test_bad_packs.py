from pathlib import Path

import pytest
import yaml

from tests.helpers.packing import write_pack

CORPUS = yaml.safe_load(Path(__file__).with_name("bad_packs.yaml").read_text(encoding="utf-8"))


@pytest.mark.parametrize("name", CORPUS)
def test_a_bad_pack_gives_its_message(name, tmp_path, keelmark):
    case = CORPUS[name]
    folder = write_pack(tmp_path, case["pack"], **({"two": case["amendment"]} if "amendment" in case else {}))
    ran = keelmark("rules", "lint", "--rules-dir", folder)
    assert ran.status == 2
    head, excerpt, mend = ran.err[ran.err.index("Error: ") :].splitlines()
    assert ".yaml, line " in head
    assert case["at"] in excerpt
    assert mend.startswith("  Fix: ")
    for part in case["says"]:
        assert part in ran.err


def test_a_long_chain_of_names_is_refused(tmp_path, keelmark):
    chain = "".join(f"  q{n + 1}: {{formula: q{n} + 1}}\n" for n in range(3000))
    ran = keelmark("rules", "lint", "--rules-dir", write_pack(tmp_path, "quantities:\n  q0: {formula: 1}\n" + chain))
    assert (ran.status, "chain of over 100" in ran.err) == (2, True)
