import re

import pytest

COMMANDS = ["init", "check", "explain", "dossier", "sign", "verify", "tables", "limits", "booklet", "audit", "schema"]
RULES = ["list", "show", "inputs", "diff", "lint", "test"]


@pytest.mark.parametrize("words", [*([each] for each in COMMANDS), *(["rules", each] for each in RULES)], ids=" ".join)
def test_each_command_explains_itself_and_is_listed(keelmark, words):
    own, above = keelmark(*words, "--help"), keelmark(*words[:-1], "--help")
    assert own.status == above.status == 0
    assert f"keelmark {' '.join(words)}" in own.out
    assert f" {words[-1]} " in above.out
    assert not re.search(r"<(bool|str|path|list)", own.out + above.out)
