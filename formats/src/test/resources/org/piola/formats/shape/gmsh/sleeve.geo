// gmsh -2 -clmin 10 -clmax 10 NAME.geo -o NAME.stl wrote the mesh beside this file.
SetFactory("OpenCASCADE"); Cylinder(1)={0,0,0,0,0,10,5}; Cylinder(2)={0,0,-2,0,0,14,2}; Sphere(3)={5,0,5,2}; BooleanFragments{Volume{1:3};Delete;}{}
