// gmsh -2 -clmin 10 -clmax 10 NAME.geo -o NAME.stl wrote the mesh beside this file.
SetFactory("OpenCASCADE"); Box(1)={0,0,0,5,10,10}; Box(2)={5,0,0,5,10,10}; Box(3)={3,3,3,4,4,4}; BooleanDifference{Volume{1,2};Delete;}{Volume{3};Delete;} BooleanFragments{Volume{:};Delete;}{}
