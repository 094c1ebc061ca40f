// The dam break. A line of the mesh follows the dam, so that the initial step is straight.
DefineConstant[size = 0.0085];
Point(1) = {0, 0, 0, size};
Point(2) = {0.8, 0, 0, size};
Point(3) = {1.6, 0, 0, size};
Point(4) = {1.6, 0.1, 0, size};
Point(5) = {0.8, 0.1, 0, size};
Point(6) = {0, 0.1, 0, size};
For i In {1:6}
  Line(i) = {i, i % 6 + 1};
EndFor
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6};
Curve Loop(2) = {2, 3, 4, -7};
Plane Surface(1) = {1};
Plane Surface(2) = {2};
Physical Curve("bottom") = {1, 2};
Physical Curve("right") = {3};
Physical Curve("top") = {4, 5};
Physical Curve("left") = {6};
Physical Surface("water") = {1, 2};
Mesh.Algorithm = 6;
