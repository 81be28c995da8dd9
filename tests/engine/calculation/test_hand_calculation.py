"""Each expected line is worked by hand from the trial pack beside it."""

import pytest

import checker
from checker.documents.common.wording import Wording
from checker.documents.common.working_lines import Working
from checker.engine.printed import one_line
from tests.helpers.legible import program_text, text_of
from tests.helpers.packing import check_with, write_pack

INPUTS = """
inputs:
  size: {title: {en: Length, ru: Длина}, symbol: L, unit: m}
  beam: {title: Breadth, symbol: {en: B, ru: Ш}, unit: m}
  extra: {title: Allowance, symbol: δ, unit: m, default: 0}
  plate: {title: Thickness, symbol: s, unit: mm, default: 8}
  wind: {title: Pressure, symbol: p, unit: Pa, default: 500}
  kind: {title: Service, type: choice, choices: [sea-going, river], default: river, labels: {sea-going: at sea}}
  towed: {title: The ship is towed, negated: The ship is self-propelled, type: flag, default: no}
  item.mass: {title: Mass, symbol: P, unit: t}
  item.height: {title: Height, symbol: z, unit: m}
lists:
  items: {title: Items, entry: item, entry_title: item, optional: yes}
"""
ITEMS = (
    "items: [{name: Winch, mass: 2, height: 3}, {name: Mast, mass: 1.5, height: 10}, {name: Air, mass: 0, height: 1}]"
)


def judged(folder, pack, *keys):
    particulars = [key for key in keys if not key.startswith("items")]
    rest = [key for key in keys if key.startswith("items")]
    ship = "\n".join([f"ship: {{{', '.join(['name: S', 'size: 50', 'beam: 10', *particulars])}}}", *rest])
    return check_with(folder, INPUTS + pack, ship)


def worked(folder, quantities, *keys, require="q > 0", language="en"):
    """The lines of a criterion on `q`, by the name of each step."""
    pack = f"quantities:\n{quantities}\ncriteria:\n  c: {{title: C, clause: '9', require: \"{require}\"}}\n"
    result = judged(folder, pack, *keys)
    (finding,) = [finding for finding in result.findings if finding.id == "c"]
    lines = Working(Wording(language), compact=True).lines(finding.evidence.working())
    assert program_text("\n".join(map(text_of, lines)), result.editions) == []
    return {line.step.name: line for line in lines}


def plain(text):
    return text.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("unit", "formula", "expected"),
    [
        ("m", "if size > 40 m then size / 4 else beam", "q = L / 4 = 50 / 4 = 12.5 m"),
        ("m", "size + extra - beam", "q = L − B = 50 − 10 = 40 m"),
        ("m", "first_given(size - 2 * beam, beam)", "q = L − 2·B = 50 − 2 × 10 = 30 m"),
        ("kN", "wind * size * beam", "q = p·L·B / 1000 = 500 × 50 × 10 / 1000 = 250 kN"),
        ("m", "beam + plate", "q = B + s = 10 m + 8 mm = 10.01 m"),
        ("m", "ramp(size, 40 m, 1 m, 60 m, 2 m)", "= 1 + (2 − 1) × (50 − 40) / (60 − 40) = 1.5 m"),
        ("m", "mean(i.height for i in items)", "q = Σz / 3 = 14 / 3 = 4.667 m"),
        ("m", "max(i.height for i in items)", "q = z (Mast) = 10 m"),
        ("m", "suppose(size, size = 2 * beam)", "q = L (with L = 2·B = 20 m) = 20 m"),
    ],
)
def test_a_line_has_what_ran_and_multiplies_out(tmp_path, unit, formula, expected):
    lines = worked(tmp_path, f'  q: {{title: Q, symbol: q, unit: {unit}, formula: "{formula}"}}', ITEMS)
    assert plain(lines["q"].equation).endswith(expected)
    assert "extra" not in lines


def test_a_branch_gives_its_reason_and_its_number(tmp_path):
    quantities = """
  q:
    title: Q
    symbol: q
    unit: m
    clause: "4"
    cases:
      - {when: size < 30 m, formula: beam}
      - {when: size >= 30 m, formula: 0.5 * beam, formula_number: 4-2}
"""
    line = worked(tmp_path, quantities, language="ru")["q"]
    assert plain(line.equation) == "q = 0,5·Ш = 0,5 × 10 = 5 м"
    assert (plain(one_line(line.remarks)), line.reference) == ("так как L = 50 м ≥ 30 м", "(4-2)")


def test_a_sum_is_a_table_without_its_nil_terms(tmp_path):
    quantities = "  q: {title: Q, symbol: M, unit: t m, formula: sum(i.mass * i.height for i in items)}"
    line = worked(tmp_path, quantities, ITEMS)["q"]
    rows = [[plain(one_line(cell)) for cell in row] for row in (*line.table.rows, line.table.total)]
    assert plain(line.equation) == "M = ΣP·z = 21 t·m"
    assert rows == [["Winch", "2 × 3", "6 t·m"], ["Mast", "1.5 × 10", "15 t·m"], ["Total", "", "21 t·m"]]


def test_a_long_sum_keeps_its_total(tmp_path):
    items = ", ".join(f"{{name: I{mass}, mass: {mass}, height: 1}}" for mass in range(1, 21))
    quantities = "  q: {title: Q, symbol: M, unit: t, formula: sum(i.mass for i in items)}"
    table = worked(tmp_path, quantities, f"items: [{items}]")["q"].table
    assert [plain(one_line(cell)) for cell in table.rows[-1]] == ["9 lesser terms", "45 t"]
    assert plain(one_line(table.total[-1])) == "210 t"


def test_plumbing_and_hand_ons_have_no_line(tmp_path):
    quantities = """
  half: {title: Half, working: hidden, unit: m, formula: beam / 2}
  same: {title: Same, unit: m, formula: size}
  q: {title: Q, symbol: q, unit: m, formula: same - half}
"""
    lines = worked(tmp_path, quantities)
    assert plain(lines["q"].equation) == "q = L − B / 2 = 50 − 10 / 2 = 45 m"
    assert set(lines) == {"size", "beam", "q", "c"}


def test_a_requirement_or_a_factor_that_does_not_arise_is_left_out(tmp_path):
    quantities = """
  for_towing: {title: For towing, working: hidden, unit: m, formula: if size > 90 m then beam else 0}
  relief: {title: Relief, working: hidden, formula: if size > 90 m then 0.5 else 1}
  q: {title: Q, symbol: q, unit: m, formula: "max(size * relief, for_towing, beam, 0)"}
"""
    assert plain(worked(tmp_path, quantities)["q"].equation) == "q = max(L, B, 0) = max(50, 10, 0) = 50 m"


@pytest.mark.parametrize(
    ("test", "said"),
    [("kind in ['river', 'sea-going']", "since service is at sea"), ("kind not in ['river']", "is not river")],
)
def test_a_choice_that_is_found_in_a_list_is_said_alone(tmp_path, test, said):
    quantity = f"""  q: {{title: Q, symbol: q, unit: m, formula: "if {test} then size / 2 else beam"}}"""
    assert one_line(worked(tmp_path, quantity, "kind: sea-going")["q"].remarks).endswith(said)


def test_words_stand_for_a_search_and_go_with_their_formula(tmp_path):
    quantity = """
  q:
    title: Q
    symbol: q
    unit: m
    in_words: the side of a square of {size * beam}
    formula: solve(x * x - size * beam for x in [1 m, 99 m])
"""
    assert plain(worked(tmp_path, quantity)["q"].equation) == "q = the side of a square of 500 m² = 22.36 m"
    amendment = "amends: one\nreplace: {quantities: {q: {formula: beam}}}"
    folder = write_pack(tmp_path, f"{INPUTS}quantities:{quantity}", two=amendment)
    assert "in_words" not in checker.load_rules("trial@two", [folder]).items["quantities"]["q"]


def test_words_that_name_nothing_are_refused(tmp_path):
    folder = write_pack(tmp_path, "quantities:\n  q: {formula: 1, in_words: 'twice {nothing}'}")
    with pytest.raises(checker.InputError, match="unknown name 'nothing'"):
        checker.load_rules("trial", [folder]).program.compile_all()


def test_a_pack_without_titles_or_symbols_prints_no_names(tmp_path):
    quantities = """
  heavy_items: {formula: "[i for i in items where i.mass > 1 t]"}
  top_item: {formula: where_greatest(i.height for i in heavy_items)}
  q: {unit: m, formula: "top_item.height + nth(sorted(i.height for i in heavy_items), 1).height"}
"""
    assert plain(worked(tmp_path, quantities, ITEMS)["q"].equation).endswith("= 10 + 3 = 13 m")


def test_a_near_miss_shows_the_digits_that_decide(tmp_path):
    lines = worked(tmp_path, "  q: {title: Q, symbol: q, unit: m, formula: size / 3}", require="q >= 16.667 m")
    assert plain(lines["c"].equation) == "q ≥ 16.667 m: 16.66667 m < 16.667 m, not met"


@pytest.mark.parametrize(
    ("applies", "reason"),
    [
        ("size >= 60 m and not towed", "applies only where length L is at least 60 m; here L = 50 m"),
        ("size >= 24 m and towed", "applies only where the ship is towed"),
        ("not is_long", "applies only where length L is at most 40 m; here L = 50 m"),
        ("10 m < size < 20 m", "applies only where length L is less than 20 m; here L = 50 m"),
        (
            "size / beam > 6 or kind == 'sea-going'",
            "applies only where L / B is more than 6, or service is at sea; here L / B = 5, service: river",
        ),
    ],
)
def test_a_reason_is_made_from_the_part_that_decided(tmp_path, applies, reason):
    pack = f"""
quantities:
  is_long: {{title: The ship is long, formula: size > 40 m or towed}}
criteria:
  c: {{title: C, clause: '9', applies: "{applies}", require: size > 0}}
"""
    (finding,) = [finding for finding in judged(tmp_path, pack).findings if finding.id == "c"]
    assert [plain(remark.en) for remark in finding.remarks] == [reason]


def test_lint_names_what_would_print_poorly_and_still_exits_0(tmp_path, keelmark):
    pack = """
quantities:
  rise: {title: Rise, unit: m, formula: size / 50}
  other: {title: Other, symbol: L, unit: m, formula: beam * 2}
  share: {title: Share, symbol: k, takes: {length_of_it: m}, formula: length_of_it / size}
  told: {title: Told, unit: m, formula: size / 2}
  q: {title: Q, symbol: q, unit: m, formula: rise + other * share(beam)}
criteria:
  c: {title: C, clause: '9', require: q > told}
"""
    run = keelmark("rules", "lint", "--rules-dir", write_pack(tmp_path, INPUTS + pack))
    said = " ".join(run.err.split())
    assert run.status == 0
    assert "quantity 'rise' has no symbol, and is a term in the formula of quantity 'q'" in said
    assert "quantity 'other' shares the symbol L with input 'size'" in said
    assert "quantity 'share' takes length_of_it" in said
    assert "'told'" not in said


def test_a_figure_is_not_said_to_be_finite(tmp_path):
    quantities = '  q: {title: Q, symbol: q, unit: m, formula: "if size == unlimited then 0 else size / 2"}'
    line = worked(tmp_path, quantities)["q"]
    assert plain(line.equation) == "q = L / 2 = 50 / 2 = 25 m"
    assert not line.remarks


def test_a_hidden_curve_that_no_input_enters_has_no_line(tmp_path):
    quantities = """
  heels: {title: Heels, working: hidden, unit: deg, formula: "steps(0, 90 deg, 5 deg)"}
  cosine: {title: Cosine, symbol: cos θ, working: hidden, formula: curve(cos(a) for a in heels)}
  q: {title: Q, symbol: q, unit: m, formula: maximum(cosine * beam)}"""
    lines = worked(tmp_path, quantities)
    assert "cos θ·B" in plain(lines["q"].equation)
    assert not {"heels", "cosine"} & set(lines)
