// Uniform Frontal-Delaunay triangles, with edges about `size` long, on the rectangle
// [x_min, x_max] x [y_min, y_max]. The other files set those five numbers and include this one:
//     gmsh -2 -setnumber size 1.5 vortex.geo -o vortex.msh
Point(1) = {x_min, y_min, 0, size};
Point(2) = {x_max, y_min, 0, size};
Point(3) = {x_max, y_max, 0, size};
Point(4) = {x_min, y_max, 0, size};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 1};
Curve Loop(1) = {1, 2, 3, 4};
Plane Surface(1) = {1};
Physical Curve("bottom") = {1};
Physical Curve("right") = {2};
Physical Curve("top") = {3};
Physical Curve("left") = {4};
Physical Surface("water") = {1};
Mesh.Algorithm = 6;
