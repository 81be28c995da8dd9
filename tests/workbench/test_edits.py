import copy
import random

import pytest

from checker.base.errors import InputError
from checker.base.yamlfile import read_yaml
from checker.workbench.store.edits import Insert, Move, Remove, Rename, Set, edited

TEXT = """\
# Судно
ship:
  name: Ада   # hers
  clause: 2.10
  # about ice
  ice: no
  gm: 0,5
  empty:
  note: |
    two
    lines

frame: &frame {y: &side port, x: aft}
tanks:
- {name: A, frame: *frame, side: *side}  # first
# the second
- name: B
  <<: *frame
  box: [1, 2,
        3]
weights: load.csv
openings: none
"""


def after(*edits, text=TEXT):
    return edited(text.encode(), "ship.yaml", edits).decode()


@pytest.mark.parametrize(
    ("edit", "old", "new"),
    [
        (Set(("ship", "name"), "Eve, 2"), "Ада ", '"Eve, 2" '),
        (Set(("ship", "empty"), 1.5), "empty:", "empty: 1.5"),
        (Set(("ship", "a", "b"), "null"), "    lines\n", '    lines\n  a:\n    b: "null"\n'),
        (Set(("tanks", 0, "kind"), True), "*side}", "*side, kind: yes}"),
        (Set(("tanks", 1, "box"), [1, 5, 3]), "[1, 2,", "[1, 5,"),
        (Set(("tanks", 1, "x"), "mid"), "3]\n", "3]\n  x: mid\n"),
        (Set(("frame", "y"), "starboard", shared=True), "&side port", "&side starboard"),
        (Remove(("ship", "ice")), "  ice: no\n", ""),
        (Remove(("ship", "absent", "key")), "", ""),
        (Rename(("ship", "gm"), "gm solid"), "gm:", "gm solid:"),
        (Insert(("openings",), {"name": "V", "at": [1, 2]}), "openings: none", "openings:\n  - {name: V, at: [1, 2]}"),
        (Insert(("tanks",), {"name": "C"}, 1), "# first\n", "# first\n- {name: C}\n"),
    ],
)
def test_an_edit_changes_its_own_text_and_no_other(edit, old, new):
    assert after(edit) == TEXT.replace(old, new, 1)


def test_an_entry_moves_with_its_comments():
    text = "a:\n  - x  # one\n  # of y\n  - y\nb: 1\n"
    assert after(Move(("a", 1), 0), text=text) == "a:\n  # of y\n  - y\n  - x  # one\nb: 1\n"


def test_an_alias_keeps_its_value_when_its_anchor_changes():
    tanks = read_yaml(after(Set(("frame", "y"), "starboard")).encode(), "")["tanks"]
    assert [tanks[0]["side"], tanks[0]["frame"]["y"], tanks[1]["y"]] == ["port"] * 3


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1251"])
@pytest.mark.parametrize("end", ["\r\n", "\r"])
def test_the_encoding_and_the_line_ends_stay(encoding, end):
    def saved(text):
        return text.replace("\n", end).encode(encoding)

    assert edited(saved(TEXT), "", [Set(("draft",), "Ж")]) == saved(TEXT + "draft: Ж\n")


def test_mixed_line_ends_stay_and_a_letter_that_the_encoding_lacks_is_escaped():
    before = "a: Судно\r\nb: 1\nc: 2\r\n".encode("cp1251")
    assert edited(before, "", [Set(("c",), "Ø")]) == before.replace(b"2", b'"\\xd8"')


@pytest.mark.parametrize("edit", [Insert(("weights",), {"name": "x"}), Set(("weights", 0, "mass"), 1)])
def test_a_list_in_a_sheet_is_not_overwritten(edit):
    with pytest.raises(InputError, match="kept in a sheet"):
        after(edit)


def test_a_save_that_would_change_something_else_is_refused():
    with pytest.raises(InputError, match="nothing was saved"):
        after(Set(("a", 0, "c"), 2), text="a: [b: 1]\n")


def paths(data, above=()):
    steps = data if isinstance(data, dict) else range(len(data)) if isinstance(data, list) else ()
    for step in steps:
        yield (*above, step)
        yield from paths(data[step], (*above, step))


def unshared(data):
    if isinstance(data, dict):
        return {key: unshared(value) for key, value in data.items()}
    return [unshared(value) for value in data] if isinstance(data, list) else data


def test_random_edits_agree_with_the_same_edits_of_plain_data():
    values = ["x", "a: b #c", "", "1,5", "two\nlines", [], ["1", "2"], {"k": "v"}, [{"k": [{"m": "1"}]}]]
    for seed in range(300):
        chance = random.Random(seed)
        expected = unshared(read_yaml(TEXT.encode(), ""))
        edits = []
        for _ in range(3):
            path = chance.choice(list(paths(expected)))
            holder = expected
            for step in path[:-1]:
                holder = holder[step]
            value = chance.choice(values)
            kind = chance.choice([Set, Remove, Insert, Move] if isinstance(holder, list) else [Set, Remove])
            if kind is Set:
                holder[path[-1]] = copy.deepcopy(value)
                edits.append(Set(path, value))
            elif kind is Remove:
                del holder[path[-1]]
                edits.append(Remove(path))
            elif kind is Insert:
                holder.insert(path[-1], copy.deepcopy(value))
                edits.append(Insert(path[:-1], value, path[-1]))
            else:
                holder.insert(0, holder.pop(path[-1]))
                edits.append(Move(path, 0))
        try:
            assert read_yaml(after(*edits).encode(), "") == expected, edits
        except InputError:
            pytest.fail(f"refused: {edits}")
