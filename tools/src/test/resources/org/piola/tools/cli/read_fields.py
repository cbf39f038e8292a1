"""Checks the results of stretched.toml, in the current folder, against its exact solution."""
from math import isclose, sqrt
from xml.etree import ElementTree

from vtkmodules.vtkIOXML import vtkXMLImageDataReader

J = 1.1
# The neo-Hookean Cauchy stress is (mu (F F^T - I) + lambda (J^2 - 1) I / 2) / J, with mu = 3 and lambda = 6.
ZZ = 3 * (J * J - 1) / J
XX, YY, XY = ZZ + 3 * (1.1**2 + 0.05**2 - 1) / J, ZZ, 3 * 0.05 / J
VON_MISES = sqrt((XX - YY) ** 2 + 3 * XY**2)


def assert_close(name, actual, expected):
    same = len(actual) == len(expected) and all(isclose(a, e, abs_tol=1e-9) for a, e in zip(actual, expected))
    assert same, f"{name} is {actual}, not {expected}"


def check(image, t):
    assert image.GetDimensions() == (150, 75, 1)
    assert_close("origin", image.GetOrigin(), (-0.99, 2.01, 0))
    assert_close("spacing", image.GetSpacing()[:2], (0.02, 0.02))
    assert_close("time", image.GetFieldData().GetArray("TimeValue").GetTuple(0), (t,))
    for point in range(image.GetNumberOfPoints()):
        x, y, _ = image.GetPoint(point)
        assert bool(image.IsPointVisible(point)) == (x > -0.8)
        expected = {
            "displacement": (0.1 * x + 0.05 * y + 0.5 * t, -0.25 * t, 0),
            "velocity": (0.5, -0.25, 0),
            "cauchy_stress": (XX, YY, ZZ, XY, 0, 0),
            "von_mises": (VON_MISES,),
            "jacobian": (J,),
            "material": (int(y > 3),),
        } if x > -0.8 else {"material": (-1,)}
        for name, values in expected.items():
            assert_close(f"{name} at {x}, {y}", image.GetPointData().GetArray(name).GetTuple(point), values)
    assert sum(image.IsCellVisible(cell) for cell in range(image.GetNumberOfCells())) == 139 * 74


entries = ElementTree.parse("fields.pvd").findall("Collection/DataSet")
assert [float(entry.get("timestep")) for entry in entries] == [0, 0.02, 0.03]
for entry in entries:
    reader = vtkXMLImageDataReader()
    reader.SetFileName(entry.get("file"))
    reader.Update()
    check(reader.GetOutput(), float(entry.get("timestep")))
print(len(entries), "instants are right")
