import pytest

import checker
from checker.workbench.store.edits import Set


def test_a_result_goes_out_of_date_with_any_file_that_it_read_or_lacked(server, copy_ship):
    path = copy_ship("stated")
    path.write_text("rules: [rs-stability]\nship: {name: A}\nconditions: [{name: B, weights: load.csv}]\n")
    results = server.bench.ship("stated/ship.yaml").results
    assert "no file" in str(results.checked().error)
    for mass in (100, 200):
        (path.parent / "load.csv").write_text(f"name,mass,lcg,vcg\nCargo,{mass},10,3\n")
        assert results.if_ready() is None
        assert results.ship().conditions["B"].loading.mass == mass
        assert results.checked() is results.if_ready()
    (server.root / "rules" / "mine").mkdir(parents=True)
    (server.root / "rules" / "mine" / "pack.yaml").write_text("format: 1\n")
    assert results.if_ready() is None


@pytest.mark.parametrize(("vcg", "verdict"), [(9.6, "pass"), (25, "fail")])
def test_one_condition_alone_is_judged_as_the_command_judges_it(server, copy_ship, vcg, verdict):
    path = copy_ship("coaster")
    ship = server.bench.ship("coaster/ship.yaml")
    forms = ship.results.ship().forms
    ship.save(ship.version(), [Set(("conditions", 4, "weights", 1, "vcg"), vcg + 0.01)])
    alone = ship.results.glance("Winter load, arrival").condition
    whole = checker.check(checker.load_ship(path)).conditions[4]
    assert ship.results.ship().forms is forms
    assert alone.verdict == whole.verdict == verdict
    assert alone.figures.values == pytest.approx(whole.figures.values, abs=1e-6)
    assert {(each.id, each.case, each.outcome) for each in alone.findings} == {
        (each.id, each.case, each.outcome) for each in whole.findings
    }


def test_an_edit_of_a_tank_is_not_served_by_the_hull_that_was_kept(server, copy_ship):
    copy_ship("coaster")
    ship = server.bench.ship("coaster/ship.yaml")
    ship.results.ship()
    ship.save(ship.version(), [Set(("tanks", 0, "density"), 1.0)])
    assert ship.results.ship().compartments["Fore peak"].density == 1.0
