"""The sets of rooms that boxes open, held against boxes thrown at random and against figures 4.3.5 of RS Part V."""

import math

import manifold3d
import numpy as np
import pytest

from checker.naval.booleans import inside, united, without
from checker.naval.damage.boxes import opened_sets
from checker.naval.damage.compartments import confined_sets, main_bulkheads, spans
from checker.naval.damage.probes import Zone, probe
from checker.naval.damage.rooms import Room
from checker.naval.mesh import Mesh, box

WATERLINE = 5.0
THROWS = 500


def convex(points):
    mesh = manifold3d.Manifold.hull_points(np.array(points, dtype=float)).to_mesh64()
    return Mesh(np.array(mesh.vert_properties)[:, :3], np.array(mesh.tri_verts, dtype=np.intp))


def half_breadth(x):
    """At the waterline, and above the chine at z = 2."""
    return float(np.interp(x, [0, 40, 60], [8, 8, 1]))


@pytest.fixture(scope="module")
def ship():
    """A hull with chines and a tapered bow. Its rooms are L-shaped, sloping, stepped, skew and cut by the hull."""
    sections = [(x, half_breadth(x)) for x in (0, 40, 60)]
    corners = [(x, s * k * b, z) for x, b in sections for s in (1, -1) for k, z in ((0.7, 0), (1, 2), (1, 9))]
    hull = convex(corners)
    shapes = [
        convex([(x, y, z) for x in (10, 24) for y, z in ((-8, 0), (-2, 0), (-2, 1), (-8, 5))]),  # A hopper tank.
        convex([(x, y, z) for x in (12, 27) for y, z in ((-8, 9), (-3, 9), (-8, 6))]),  # A topside tank.
        united([box((24, 33), (-8, 0), (0, 1.2)), box((24, 33), (-8, -6.5), (1.2, 5.5))]),
        box((10, 19), (-2, 8), (0, 1)),
        box((19, 24), (-2, 1.5), (0, 1)),
        box((30, 32), (-5.5, -4), (3, 4)),  # A small tank that lies clear of the shell.
        convex([(x + dx, y, z) for x in (44, 50) for y, dx in ((-8, 0), (8, 3)) for z in (0, 9)]),  # Skew bulkheads.
        box((36, 47), (-3, 3), (1.5, 9)),
        united([box((0, 10), (-8, 8), (0, 9)), box((10, 12.5), (-8, 8), (5.2, 9))]),  # A stepped bulkhead.
        box((10, 21), (-8, 8), (0, 9)),
        box((21, 36), (-8, 8), (0, 9)),
        box((36, 48), (-8, 8), (0, 9)),
        box((48, 60), (-8, 8), (0, 9)),
    ]
    solid_hull = as_solid(hull)
    rooms = []
    for shape in shapes:
        part = as_mesh(as_solid(shape) ^ solid_hull)
        for earlier in rooms:
            part = without(part, earlier.mesh)
        rooms.append(Room(str(len(rooms)), part))
    assert sum(room.volume for room in rooms) == pytest.approx(hull.volume)
    return hull, rooms


def as_solid(mesh):
    return manifold3d.Manifold(manifold3d.Mesh64(np.array(mesh.vertices), np.array(mesh.faces, dtype=np.uint64)))


def as_mesh(solid):
    mesh = solid.to_mesh64()
    return Mesh(np.array(mesh.vert_properties)[:, :3], np.array(mesh.tri_verts, dtype=np.intp))


def overlapped(solids, damage):
    """By the volumes of intersections, which share nothing with the rays. None if a room is only grazed."""
    volumes = [(solid ^ damage).volume() for solid in solids]
    if any(1e-9 < volume < 0.05 for volume in volumes):
        return None
    return frozenset(index for index, volume in enumerate(volumes) if volume > 1e-9)


def lesser(random, size):
    """Half of the boxes have the whole size."""
    return size if random.random() < 0.5 else random.uniform(0.3, size)


def thrown_at_the_side(random, sign):
    aft = random.uniform(-3, 59)
    fore = aft + lesser(random, 6)
    low, high = sorted(random.uniform(-3, 12, 2))
    depth = lesser(random, 3.2)
    xs = [aft, fore, *([40] if aft < 40 < fore else [])]
    follows_the_shell = random.random() < 0.5
    solids = []
    for start, end in zip(sorted(xs), sorted(xs)[1:], strict=False):
        inner = [half_breadth(min(x, 60) if follows_the_shell else aft) - depth for x in (start, end)]
        corners = [
            (x, sign * y, z) for x, b in zip((start, end), inner, strict=True) for y in (b, 9) for z in (low, high)
        ]
        solids.append(as_solid(convex(corners)))
    return manifold3d.Manifold.batch_boolean(solids, manifold3d.OpType.Add)


def thrown_at_the_bottom(random):
    aft = random.uniform(-3, 59)
    side = random.uniform(-10, 8)
    return as_solid(box((aft, aft + lesser(random, 6)), (side, side + lesser(random, 4)), (-1, lesser(random, 1.8))))


@pytest.mark.parametrize("face", ["starboard", "port", "bottom"])
def test_no_box_thrown_at_random_opens_a_set_that_is_not_found(ship, face):
    hull, rooms = ship
    random = np.random.default_rng(22)
    if face == "bottom":
        found = opened_sets(probe(hull, rooms, Zone(face, 1.8, WATERLINE)), 6, 4)
        boxes = [thrown_at_the_bottom(random) for _ in range(THROWS)]
    else:
        found = opened_sets(probe(hull, rooms, Zone(face, 3.2, WATERLINE)), 6, math.inf)
        boxes = [thrown_at_the_side(random, 1 if face == "port" else -1) for _ in range(THROWS)]
    solids = [as_solid(room.mesh) for room in rooms]
    thrown = {overlapped(solids, damage) for damage in boxes} - {None, frozenset()}
    assert thrown <= found
    # Nor is much found that no box opens.
    assert len(thrown) > 0.6 * len(found)


def rooms_of(**boxes):
    parts = {name: value if isinstance(value, list) else [value] for name, value in boxes.items()}
    return [Room(name, united([box(*bounds) for bounds in own])) for name, own in parts.items()]


def named(rooms, sets):
    return {"".join(sorted(rooms[room].name for room in opened)) for opened in sets}


@pytest.mark.parametrize(("length", "reaches_three"), [(5.0, False), (5.02, True)])
def test_bulkheads_that_are_a_damage_apart_are_not_both_breached(length, reaches_three):
    hull = box((0, 30), (-5, 5), (0, 6))
    rooms = rooms_of(**{name: (x, (-5, 5), (0, 6)) for name, x in {"A": (0, 10), "B": (10, 15), "C": (15, 30)}.items()})
    found = named(rooms, opened_sets(probe(hull, rooms, Zone("starboard", 1, 3)), length, math.inf))
    assert found == {"A", "B", "C", "AB", "BC"} | ({"ABC"} if reaches_three else set())


@pytest.mark.parametrize(("depth", "found"), [(2.0, {"W"}), (2.02, {"W", "HW"})])
def test_a_bulkhead_at_the_very_depth_of_the_damage_holds(depth, found):
    rooms = rooms_of(W=((0, 30), (-5, -3), (0, 6)), H=((0, 30), (-3, 5), (0, 6)))
    probes = probe(box((0, 30), (-5, 5), (0, 6)), rooms, Zone("starboard", depth, 3))
    assert named(rooms, opened_sets(probes, 5, math.inf)) == found


@pytest.mark.parametrize(("skin", "found"), [(0.75, {"S", "HS"}), (0.77, {"S"})])
def test_a_depth_along_the_normal_is_square_to_a_sloping_shell(skin, found):
    # The side slopes at 45°, so the inner skin lies 1.06 m and more away across the ship.
    hull = convex([(x, y, z) for x in (0, 20) for y, z in ((-2, 0), (-8, 6), (8, 6), (8, 0))])
    shift = skin * math.sqrt(2)
    hold = convex([(x, y, z) for x in (0, 20) for y, z in ((shift - 2, 0), (shift - 8, 6), (8, 6), (8, 0))])
    rooms = [Room("S", without(hull, hold)), Room("H", hold)]
    probes = probe(hull, rooms, Zone("starboard", 0.76, 3, along_normal=True, top=4))
    assert named(rooms, opened_sets(probes, 2, 1)) == found


def test_more_than_64_rooms_are_told_apart():
    hull = box((0, 140), (-5, 5), (0, 6))
    rooms = [Room(str(n), inside(box((2 * n, 2 * n + 2), (-6, 6), (-1, 7)), hull)) for n in range(70)]
    found = opened_sets(probe(hull, rooms, Zone("port", 1, 3)), 1.5, math.inf)
    assert found == {frozenset(range(n, min(n + count, 70))) for n in range(70) for count in (1, 2)}


def holds_and_wings(a_b=(20, 20), d_e=(21, 21), e_f=41, hold_step=-6):
    """Holds A, B and C, with wings D, E and F that are 2 m wide. A pair is a bulkhead's x outboard and inboard."""
    z = (0, 10)
    outer, inner = (-8, hold_step), (hold_step, 10)
    return rooms_of(
        A=[((0, a_b[0]), outer, z), ((0, a_b[1]), inner, z)],
        B=[((a_b[0], 40), outer, z), ((a_b[1], 40), inner, z)],
        C=((40, 60), (-8, 10), z),
        D=[((0, d_e[0]), (-10, -9), z), ((0, d_e[1]), (-9, -8), z)],
        E=[((d_e[0], e_f), (-10, -9), z), ((d_e[1], e_f), (-9, -8), z)],
        F=((e_f, 60), (-10, -8), z),
    )


@pytest.mark.parametrize(
    ("rooms", "greatest"),
    [
        (holds_and_wings(e_f=45), {"AD", "BE", "CEF"}),
        (holds_and_wings(d_e=(15, 22)), {"ADE", "BE", "CF"}),
        (holds_and_wings(a_b=(20, 26), d_e=(25, 25), hold_step=-4), {"AD", "BDE", "CF"}),
        (holds_and_wings(a_b=(15, 20), d_e=(25, 25), hold_step=-7), {"ABD", "BDE", "CF"}),
    ],
    ids=["figure 1", "figure 2", "figure 3", "figure 4"],
)
def test_one_compartment_floods_as_the_figures_of_4_3_5_say(rooms, greatest):
    probes = probe(box((0, 60), (-10, 10), (0, 10)), rooms, Zone("starboard", 4, 6))
    lengths = spans(main_bulkheads(probes, 3), least=8)
    found = [max(confined_sets(probes, span, math.inf, math.inf, 3), key=len) for span in lengths]
    assert named(rooms, found) == greatest


def test_two_compartments_are_counted_past_a_bulkhead_that_is_too_near():
    assert spans([10, 30, 33, 60], least=8, count=2) == [
        (-math.inf, 10), (-math.inf, 30), (-math.inf, 33), (10, 60), (30, math.inf), (33, math.inf), (60, math.inf)
    ]  # fmt: skip


@pytest.mark.parametrize(("floor", "found"), [(1.5, {"D", "H"}), (1.3, {"D", "H", "DH"})])
def test_a_deck_parts_two_rooms_only_if_each_is_as_high_as_the_damage(floor, found):
    rooms = rooms_of(D=((0, 30), (-5, 5), (0, floor)), H=((0, 30), (-5, 5), (floor, 6)))
    probes = probe(box((0, 30), (-5, 5), (0, 6)), rooms, Zone("starboard", 0.76, 3, along_normal=True))
    assert named(rooms, confined_sets(probes, (-math.inf, math.inf), 2, 1.4, 0, between_decks=True)) == found
