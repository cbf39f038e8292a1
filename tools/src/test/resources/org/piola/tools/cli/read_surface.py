"""Checks the surface of ring.toml or ball.toml, in the current folder, against its exact shape and solution."""

from collections import Counter
from math import dist, hypot, pi
from xml.etree import ElementTree

from vtkmodules.vtkIOXML import vtkXMLPolyDataReader

STRETCH = ((1.1, 0.05, 0), (0, 0.97, 0), (0, 0, 1))
TURN = ((2 / 3, -1 / 3, 2 / 3), (2 / 3, 2 / 3, -1 / 3), (-1 / 3, 2 / 3, 2 / 3))
VELOCITY = (0.5, -0.25, 0.125)
BALL_SPACING = 2.5 / 36


def dot(first, second):
    return sum(a * b for a, b in zip(first, second))


def determinant(a, b, c):
    return sum(a[i] * (b[i - 2] * c[i - 1] - b[i - 1] * c[i - 2]) for i in range(3))


def assert_close(name, actual, expected, tolerance=1e-9):
    assert dist(actual, expected) < tolerance, f"{name} is {actual}, not {expected}"


def exact_stress(f):
    """The neo-Hookean (mu (F F^T - I) + lambda (J^2 - 1) I / 2) / J, with mu = 3 and lambda = 6."""
    jacobian = determinant(*f)
    order = ((0, 0), (1, 1), (2, 2), (0, 1), (1, 2), (0, 2))
    return [(3 * dot(f[i], f[j]) + (i == j) * (3 * jacobian**2 - 6)) / jacobian for i, j in order]


def enclosed(places):
    """The signed area or volume between a facet and the origin. A quadrilateral is split both ways."""
    if len(places) == 2:
        return (places[0][0] * places[1][1] - places[0][1] * places[1][0]) / 2
    return sum(determinant(places[k - 2], places[k - 1], places[k]) for k in range(4)) / 12


def check(surface, t):
    in_space = surface.GetNumberOfPolys() > 0
    f = TURN if in_space else STRETCH
    velocity = VELOCITY if in_space else (*VELOCITY[:2], 0)
    assert_close("time", surface.GetFieldData().GetArray("TimeValue").GetTuple(0), (t,))
    at_points, on_facets = surface.GetPointData(), surface.GetCellData()
    for point in range(surface.GetNumberOfPoints()):
        place = surface.GetPoint(point)
        radius = 0.5 if hypot(*place) < 0.75 else 1
        # A ball's corners stand out to keep its volume, by up to two thirds of the gap under a tangent plane.
        bulge = BALL_SPACING**2 / (4 * radius) if in_space else 0
        assert -1e-3 < hypot(*place) - radius < max(1e-3, bulge), f"the radius at {place} is not {radius}"
        moved = [dot(row, place) + speed * t - along for row, speed, along in zip(f, velocity, place)]
        assert_close(f"displacement at {place}", at_points.GetVectors().GetTuple(point), moved)
        assert_close(f"velocity at {place}", at_points.GetArray("velocity").GetTuple(point), velocity)
    rims, volume = Counter(), 0
    for facet in range(surface.GetNumberOfCells()):
        ids = surface.GetCell(facet).GetPointIds()
        points = [ids.GetId(k) for k in range(ids.GetNumberOfIds())]
        volume += enclosed([surface.GetPoint(point) for point in points])
        for start, end in zip(points, points[1:] + points[:1]) if in_space else [points]:
            rims[(start, end) if in_space else start] += 1
            rims[(end, start) if in_space else end] -= 1
        inner = hypot(*surface.GetPoint(points[0])) < 0.75
        assert on_facets.GetArray("material").GetValue(facet) == on_facets.GetArray("boundary").GetValue(facet) == inner
        assert_close("stress", on_facets.GetArray("cauchy_stress").GetTuple(facet), exact_stress(f))
    assert not any(rims.values()), "the surface has a gap"
    assert_close("volume", [volume / (7 / 6 * pi if in_space else 3 / 4 * pi)], [1], 2e-3)


entries = ElementTree.parse("surface.pvd").findall("Collection/DataSet")
for entry in entries:
    reader = vtkXMLPolyDataReader()
    reader.SetFileName(entry.get("file"))
    reader.Update()
    check(reader.GetOutput(), float(entry.get("timestep")))
print(len(entries), "instants are right")
