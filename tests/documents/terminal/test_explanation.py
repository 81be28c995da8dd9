from tests.helpers.showing import RULES, write_barge, write_two_conditions


def flat(run):
    return " ".join(run.out.split())


def test_it_goes_down_to_lines_and_table_cells(keelmark, fixtures):
    run = keelmark("explain", fixtures / "stated", "rs-stability:weather")
    assert run.status == 0
    # 252 · 700 · 5.2 / (9.81 · 3357000) = 0.027854
    assert "l_w1 = p_v·A_v·z_v / (1000·g·Δ) = 252 × 700 × 5.2 / (1000 × 9.81 × 3357) = 0.02785 m" in flat(run)
    # B/d = 4.0625 lies an eighth of the way from 0.78 to 0.76.
    assert "X_1 = 0.7775 for B / d = 13 / 3.2 = 4.063; by linear interpolation: 4 → 0.78; 4.5 → 0.76" in flat(run)
    lines = (fixtures / "stated/ship.yaml").read_text(encoding="utf-8").splitlines()
    assert f"Δ = 3357 t [stated; ship.yaml, line {lines.index('    displacement: 3357') + 1}]" in flat(run)
    assert "Assumption: " in run.out
    assert "imo-intact" not in run.out


def test_only_the_arm_that_was_taken_gets_numbers(keelmark, fixtures):
    said = flat(keelmark("explain", fixtures / "stated", "rs-stability:gz-max-angle"))
    assert "Δθ_max = 0° since B / D = 2 ≤ 2" in said


def test_the_worst_condition_unless_one_is_named(keelmark, fixtures, tmp_path):
    ship = write_two_conditions(fixtures, tmp_path)
    worst = keelmark("explain", ship, "gm")
    assert (worst.status, worst.out.count("[gm]: Tender")) == (1, 2)
    assert "Part load, departure" in worst.out.partition("Also judged")[2]
    named = keelmark("explain", ship, "2.3.1", "--condition", "Part load, departure")
    assert named.status == 0
    assert "Tender" not in named.out


def test_an_entry_a_missing_input_and_an_attestation(keelmark, tmp_path):
    ship = (write_barge(tmp_path), "--rules-dir", RULES)
    entry = keelmark("explain", *ship, "thickness", "--condition", "Plate 7")
    assert "7 mm, required ≥ 6 mm, margin +1 mm" in flat(entry)
    missing = keelmark("explain", *ship, "coating")
    assert missing.status == 3
    assert "not given: coating" in missing.out
    assert "attested by Surveyor; Report 7" in keelmark("explain", *ship, "welds").out
    assert "h is more than 50 m; here h = " in flat(keelmark("explain", *ship, "deep"))


def test_a_mistyped_name_gets_the_nearest(keelmark, fixtures):
    run = keelmark("explain", fixtures / "stated", "wether")
    assert (run.status, run.out) == (2, "")
    assert "did you mean 'weather'?" in run.err
    run = keelmark("explain", fixtures / "stated", "gm", "--condition", "Part load departure")
    assert run.status == 2
    assert "did you mean 'Part load, departure'?" in run.err
