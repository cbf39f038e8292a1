"""Writes the stacks of TiffStackTest with tifffile. ImageJ wrote the two imagej-*.tif, with the same part."""
import numpy as np
from tifffile import TiffWriter, imwrite

part = np.zeros((4, 5, 6), "u1")
part[1:, :2, :3] = 7
other = 7 - part
grey = {"photometric": "minisblack"}
imwrite("big.tif", part.astype("u2"), bigtiff=True, rowsperstrip=2, **grey)
imwrite("big-tiles.tif", part.astype(">i4"), bigtiff=True, byteorder=">", tile=(16, 16), compression="zlib", predictor=True, **grey)
imwrite("longs.tif", part.astype("i8") << 40, **grey)
imwrite("longs-deflated.tif", part.astype(">u8") << 40, byteorder=">", compression="zlib", rowsperstrip=2, **grey)
imwrite("one-directory.tif", part, imagej=True, truncate=True, metadata={"axes": "ZYX"})
imwrite("one-directory-shaped.tif", part, truncate=True, **grey)
imwrite("called-channels.tif", part, imagej=True, **grey)
imwrite("ome.tif", np.stack([other, part]), ome=True, metadata={"axes": "CZYX", "PhysicalSizeX": 0.5, "PhysicalSizeY": 0.5, "PhysicalSizeZ": 3}, **grey)
imwrite("shaped.tif", np.stack([other, part], axis=1), **grey)
with TiffWriter("preview.tif") as file:
    file.write(part, metadata=None, **grey)
    file.write(part[0, ::2, ::2], subfiletype=1, metadata=None)
