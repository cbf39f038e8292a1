// gmsh -2 -clmin 10 -clmax 10 NAME.geo -o NAME.stl wrote the mesh beside this file.
SetFactory("OpenCASCADE"); Box(1)={0,0,0,10,10,10}; Box(2)={3,3,3,4,4,4}; BooleanFragments{Volume{1,2};Delete;}{}
