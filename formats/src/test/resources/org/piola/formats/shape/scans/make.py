"""Writes the scans of ScanTest, with nibabel, SimpleITK and pynrrd. Each library's own mapping says where a voxel lies."""
import importlib.util
import numpy as np


def label(x, y, z):
    return 7 if x < 11 and y < -19 and z < 33 else 2 if x > 12 and z > 36 else 0


def turned(degrees):
    c, s = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return np.array([[c, -s, 0], [s, c, 0], [0, 0, 1]])


# The indices run along -z, x and -y through a box from (10, -22, 30) to (13, -18, 39).
SHAPE = (3, 6, 8)
STEPS = np.array([[0, 0.5, 0], [0, 0, -0.5], [-3, 0, 0]])
FIRST = np.array([10.25, -18.25, 37.5])
# The same box, with left-handed indices along -x, y and z.
MIRROR = (6, 8, 3), np.diag([-0.5, 0.5, 3]), np.array([12.75, -21.75, 31.5])


def voxels(shape, place):
    return np.array([label(*place(index)) for index in np.ndindex(shape)]).reshape(shape)


def with_nibabel():
    import nibabel as nib

    def write(name, kind=nib.Nifti1Image, dtype="u1", order="<", qform=False, degrees=0, lie=(SHAPE, STEPS, FIRST), change=lambda a: a):
        affine = nib.affines.from_matvec(turned(degrees) @ lie[1], turned(degrees) @ lie[2])
        data = change(voxels(lie[0], lambda index: turned(-degrees) @ nib.affines.apply_affine(affine, index)))
        image = kind(data, affine, kind.header_class(endianness=order), dtype=dtype)
        image.set_qform(affine, code=1 if qform else 0)
        image.set_sform(affine, code=0 if qform else 2)
        nib.save(image, name)

    write("sform.nii")
    write("qform.nii.gz", dtype="i2", order=">", qform=True)
    write("qform-mirror.nii", qform=True, lie=MIRROR)
    write("second.nii", nib.Nifti2Image, "i8", ">")
    write("second-qform.nii.gz", nib.Nifti2Image, "f4", qform=True)
    write("pair.img", nib.Nifti1Pair)
    write("scaled.nii", dtype="i2", change=lambda a: a.astype(float))
    write("oblique.nii", qform=True, degrees=30)
    write("frames.nii", change=lambda a: np.stack([0 * a, a], axis=3))
    write("mask.nii", change=lambda a: 255 * (a == 7))


def with_itk():
    import SimpleITK as itk

    def write(name, dtype, compressed, degrees=0):
        spacing = np.linalg.norm(STEPS, axis=0)
        frame = itk.Image(SHAPE, itk.sitkUInt8)
        frame.SetSpacing(spacing)
        frame.SetOrigin(turned(degrees) @ FIRST)
        frame.SetDirection((turned(degrees) @ STEPS / spacing).flatten())
        data = voxels(SHAPE, lambda index: turned(-degrees) @ frame.TransformIndexToPhysicalPoint(index))
        image = itk.GetImageFromArray(data.T.astype(dtype))
        image.CopyInformation(frame)
        itk.WriteImage(image, name, compressed)

    write("raw.mha", "u2", False)
    write("zlib.mha", "i8", True)
    write("detached.mhd", "f8", True)
    write("oblique.mha", "i1", False, 30)
    write("itk.nrrd", "u4", True)
    write("itk-detached.nhdr", "i2", False)
    write("oblique.nrrd", "u1", False, 30)


def with_pynrrd():
    import nrrd

    data = voxels(SHAPE, lambda index: FIRST + STEPS @ index).astype(">i2")
    lie = {"space": "left-posterior-superior", "space origin": FIRST, "space directions": STEPS.T}
    nrrd.write("bzip2.nrrd", data, {**lie, "encoding": "bzip2"})
    nrrd.write("text.nrrd", data, {**lie, "encoding": "ascii"})
    mirror = np.array([-1, 1, 1])
    nrrd.write("left-handed.nrrd", data, {"space": "LAS", "space origin": FIRST * mirror, "space directions": STEPS.T * mirror})
    straight = voxels((6, 8, 3), lambda index: np.array([10, -22, 30]) + (np.array(index) + 0.5) * [0.5, 0.5, 3])
    nrrd.write("spacings.nrrd", straight.astype("u1"), {"spacings": [0.5, 0.5, 3], "axis mins": [10, -22, 30], "centerings": ["cell"] * 3})
    # As Slicer's manual describes overlapping segments: the first axis lists the layers, which reuse values.
    layers = np.stack([(data > 0) * 1, (data == 7) * 1 + (data == 2) * 2]).astype("u1")
    header = {**lie, "kinds": ["list"] + 3 * ["domain"], "space directions": np.vstack([np.full(3, np.nan), STEPS.T])}
    for index, (name, layer, value) in enumerate([("Both", 0, 1), ("Left femur", 1, 1), ("Implant", 1, 2)]):
        for key, text in {"ID": f"Segment_{index + 1}", "Name": name, "Layer": layer, "LabelValue": value}.items():
            header[f"Segment{index}_{key}"] = str(text)
    nrrd.write("layers.seg.nrrd", layers, header)


for module, write in {"nibabel": with_nibabel, "SimpleITK": with_itk, "nrrd": with_pynrrd}.items():
    write() if importlib.util.find_spec(module) else print("Skipped the files of", module)
