import gzip
import math
import struct

import numpy as np
import openpyxl
import pytest

import checker
from checker.naval.mesh import box
from tests.helpers.shipping import barge, checked, exact_kn, facts, finding, km, tabulated, write, write_csv, write_stl

BOX = box((0, 50), (-5, 5), (0, 8)).corners
OPEN = BOX[(BOX[:, :, 2] < 8).any(axis=1)]
HALF = box((0, 50), (0, 5), (0, 8)).corners
GRID = [("x", 0, 4, 8), (0, 5, 5, 5), (25, 5, 5, 5), (50, 5, 5, 5)]
GF = (
    "Barge\n*\nS\n2\n-164.04199,4\n0,0\n16.404199,0\n16.404199,26.246719\n0,26.246719\n0,4\n0,0\n16.404199,0\n"
    "16.404199,26.246719\n0,26.246719\n0,0,0\n**\nHULL.C\n0\n1\n0,0,0\nS\n***\nHULL\nWATER\n1\n1.025\n0,0,0\n1\nHULL.C\n****\n"
)


def with_hull(geometry):
    return barge() | {"hull": {"geometry": geometry}}


def binary(corners):
    return (
        b" " * 80
        + struct.pack("<I", len(corners))
        + b"".join(struct.pack("<12fH", 0, 0, 0, *f.ravel(), 0) for f in corners)
    )


def obj(corners):
    vertices = "".join(f"v {x} {y} {z}\n" for x, y, z in corners.reshape(-1, 3))
    return (vertices + "".join(f"f {n + 1} {n + 2} {n + 3}\n" for n in range(0, 3 * len(corners), 3))).encode()


def csv(rows):
    return "\n".join(",".join(map(str, row)) for row in rows).encode()


@pytest.mark.parametrize(
    ("name", "data", "settings"),
    [
        ("a.stl", binary(BOX), {}),
        ("a.stl.gz", gzip.compress(binary(BOX * 1000)), {"unit": "mm"}),
        ("a.stl", binary(BOX / 8), {"scale": 8}),
        ("a.stl", binary(BOX * (1, -1, -1)), {"axes": ["x", "-y", "-z"]}),
        ("a.stl", binary(BOX - (25, 0, 0)), {"frame": {"x_origin": "midships"}}),
        ("a.stl", binary(HALF[HALF[:, :, 1].any(axis=1)]), {"half": "yes"}),
        ("a.stl", binary(OPEN), {"close_at": 8}),
        ("a.obj", obj(BOX), {}),
        ("a.csv", csv(GRID), {}),
        ("a.csv", csv(zip(*GRID, strict=True)), {}),
        ("a.csv", "Ординаты\nx, м;ВЛ 0;ВЛ 4,0;ВЛ 8\n0;5,0;5;5\n50;5;5;5\n".encode("cp1251"), {}),
        ("a.csv", csv([("x", "y", "z"), *((x, y, z) for x in (0, 50) for y, z in ((0, 0), (5, 0), (5, 8)))]), {}),
        ("a.csv", csv([("X [mm]", "Z [mm]", "Y [mm]"), *((x, z, 5000) for z in (0, 8000) for x in (0, 50000))]), {}),
        ("a.mgf", b"Barge\n\n\n\n50\n1\n-25\n2\n5 8\n5 0\n2\n25\n2\n5 8\n5 0\n", {}),
        ("a.gf", GF.encode(), {}),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else str(value),
)
def test_every_form_of_the_barge_floats_alike(tmp_path, name, data, settings):
    (tmp_path / name).write_bytes(data)
    found = facts(checked(tmp_path, with_hull({"file": name, **settings})))
    assert (found["draught"], found["trim"], found["km"]) == pytest.approx((4, 0, km(4)), abs=1e-5)
    assert dict(found["gz"])[60] == pytest.approx(exact_kn(4, 60) - 3.5 * math.sin(math.radians(60)), abs=1e-5)


def test_a_wigley_hull_from_a_workbook(tmp_path):
    """Its volume is 4/9 of L B T, and its KB 5/8 of T."""
    book, heights = openpyxl.Workbook(), [n / 4 for n in range(25)]
    book.active.append(["x", *heights])
    for x in range(0, 101, 2):
        book.active.append([x, *(5 * (1 - (x / 50 - 1) ** 2) * (1 - min(z / 5 - 1, 0) ** 2) for z in heights)])
    book.save(tmp_path / "wigley.xlsx")
    at = checker.load_hull(tmp_path / "wigley.xlsx").hydrostatics(5)
    assert (at["volume"], at["kb"], at["lcb"]) == pytest.approx((5000 * 4 / 9, 3.125, 50), rel=0.002)


def mixed():
    corners = BOX.copy()
    corners[::3] = corners[::3, ::-1]
    return corners


@pytest.mark.parametrize(
    ("corners", "said"),
    [
        (BOX[:, ::-1], "reversed normals"),
        (mixed(), "reversed normals"),
        (np.concatenate([BOX, [[(0, 0, 0), (1, 0, 0), (1, 0, 0)]]]), "degenerate"),
        (np.concatenate([BOX, BOX[:2]]), "repeated faces"),
        (np.concatenate([box((0, 30), (-5, 5), (0, 8)).corners, box((20, 50), (-5, 5), (0, 8)).corners]), "united"),
    ],
)
def test_what_is_unambiguous_is_mended_and_reported(tmp_path, corners, said):
    result = checked(tmp_path, with_hull(write_stl(tmp_path / "a.stl", corners).name))
    assert facts(result)["draught"] == pytest.approx(4)
    assert any(said in warning.en for warning in result.warnings)


@pytest.mark.parametrize(
    ("name", "data", "said"),
    [
        ("a.stl", binary(OPEN), "close_at: 8"),
        ("a.stl", binary(HALF[HALF[:, :, 1].any(axis=1)]), "half: true"),
        ("a.stl", binary(HALF), "half: true"),
        ("a.stl", binary(BOX * 1000), "unit: mm"),
        ("a.stl", binary(BOX / 20), "'scale'"),
        ("a.stl", binary(BOX - (25, 0, 0)), "x_origin"),
        ("a.stl", binary(np.concatenate([BOX, box((1, 49), (-4, 4), (1, 7)).corners[:, ::-1]])), "skin: outer"),
        ("a.stl", binary(BOX * (1, 1, 0.4)), "check the weights"),
        ("a.stl", binary(BOX)[:-20], "a.stl"),
        ("a.igs", b"x", "export the hull as STL"),
        ("a.step", b"ISO-10303-21;", "export the hull as STL"),
        ("a.csv", b"x,0,4,8\n0,5,,5\n50,5,5,5", "missing between"),
        ("a.csv", b"x,0,4,8\n0,5,5o,5\n50,5,5,5", "line 2"),
        ("a.csv", b"nothing", "no offsets"),
        ("a.gf", GF[:40].encode(), "a.gf"),
        ("a.mgf", b"Barge\n\n\n\n50\n1\n-25\n2\n5 8\n", "ends before"),
    ],
    ids=lambda value: "" if isinstance(value, bytes) else value,
)
def test_a_bad_hull_is_refused_with_its_mend(keelmark, tmp_path, name, data, said):
    (tmp_path / name).write_bytes(data)
    run = keelmark("check", write(tmp_path, with_hull(name)))
    assert (run.status, run.out) == (2, "")
    assert said in run.err


def test_angles_and_windage_of_the_barge(tmp_path):
    ship = barge() | {"openings": [{"name": "Vent", "at": [10, 4, 7], "mirrored": "yes"}]}
    ship["windage"] = {"profile": {"House": {"x": [0, 10], "z": [6, 12]}}, "allowance_included": "yes"}
    found = facts(checked(tmp_path, ship))
    assert found["flooding_angle"] == pytest.approx(math.degrees(math.atan(3 / 4)), abs=0.01)
    assert found["deck_edge_angle"] == pytest.approx(math.degrees(math.atan(4 / 5)), abs=0.01)
    assert (found["windage_area"], found["windage_lever"]) == pytest.approx((240, (200 * 6 + 40 * 10) / 240 - 2))


def test_an_opening_on_one_side_is_found_on_that_side(tmp_path):
    result = checked(tmp_path, barge() | {"openings": [{"name": "Vent", "at": [10, 4, 7]}]})
    assert finding(result, "gz-max-angle").actual == pytest.approx(math.degrees(math.atan(3 / 4)), abs=0.01)


def test_without_openings_the_flooding_angle_is_unknown(tmp_path):
    ship = barge()
    del ship["openings"]
    weather = finding(checked(tmp_path, ship), "weather")
    assert (weather.outcome, weather.missing) == ("undetermined", ("openings",))


@pytest.mark.parametrize(("shift", "factor"), [("inertia", 1), ("real", 1 + math.tan(math.radians(20)) ** 2 / 2)])
def test_free_surfaces_by_inertia_or_by_the_real_shift(tmp_path, shift, factor):
    """The box is broader than the hull, which clips it to 10 x 10 x 8 m."""
    ship = barge(tanks={"Deep": "50 %"}, weights=[{"mass": 615, "lcg": 25, "vcg": 4.5}])
    ship["tanks"] = [
        {"name": "Deep", "kind": "ballast", "density": 1.025, "shift": shift, "box": {"x": [20, 30], "y": [-9, 9]}}
    ]
    found, loss = facts(checked(tmp_path, ship)), 1.025 * 10 * 1000 / 12 / 2050
    assert (found["kg"], found["gm"]) == pytest.approx((3.5, km(4) - 3.5 - loss))
    assert dict(found["gz"])[20] == pytest.approx(
        exact_kn(4, 20) - (3.5 + loss * factor) * math.sin(math.radians(20)), abs=1e-4
    )


def test_the_written_tables_give_the_same_verdicts(keelmark, fixtures, tmp_path):
    assert keelmark("tables", fixtures / "coaster", "-o", tmp_path).status == 0
    packs = ["rs-stability@2024", "imo-intact@2020"]
    by_hull, by_tables = (checker.check(checker.load_ship(path), packs) for path in (fixtures / "coaster", tmp_path))
    for one, other in zip(by_hull.findings, by_tables.findings, strict=True):
        assert (one.id, one.subject, one.case, one.outcome) == (other.id, other.subject, other.case, other.outcome)
        if one.id in ("gm", "gz-max", "area-30", "area-40") and one.actual is not None:
            assert other.actual == pytest.approx(one.actual, abs=0.002 if one.id.startswith("area") else 0.01)


def test_tables_never_replace_the_ship_file(keelmark, tmp_path):
    path = write(tmp_path, barge())
    before = path.read_bytes()
    assert keelmark("tables", path, "-o", tmp_path, "--force", "--draught", 4).status == 2
    assert path.read_bytes() == before


@pytest.mark.parametrize(("error", "outcome"), [(0, "pass"), (0.08, "fail")])
def test_tables_are_held_against_the_geometry(tmp_path, error, outcome):
    ship = tabulated(tmp_path) | {"openings": "none"}
    ship["hull"] |= barge()["hull"]
    heels = range(0, 61, 10)
    rows = [(d, *(exact_kn(d, heel) + error * (heel == 40) for heel in heels)) for d in (3, 4, 5)]
    write_csv(tmp_path / "kn.csv", [("draught", *heels), *rows])
    held = [each for each in checked(tmp_path, ship).findings if each.id == "table"]
    assert {each.outcome for each in held if "40°" not in each.subject} == {"pass"}
    assert max(held, key=lambda each: each.outcome == "fail").outcome == outcome
