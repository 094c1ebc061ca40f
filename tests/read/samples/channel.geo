// A channel of 2 m by 1 m: triangles on the left, quadrilaterals on the right, a weir between.
// Gmsh 4.8 made the meshes beside this file:
//   gmsh -2 channel.geo -format msh22 -o channel_22.msh
//   gmsh -2 channel.geo -format msh22 -bin -save_parametric -order 2 -o channel_22_binary.msh
//   gmsh -2 channel.geo -format msh41 -save_parametric -part 2 -part_ghosts -o channel_41.msh
//   gmsh -2 channel.geo -format msh41 -bin -order 3 -o channel_41_binary.msh
size = 0.5;
Point(1) = {0, 0, 0, size};
Point(2) = {1, 0, 0, size};
Point(3) = {2, 0, 0, size};
Point(4) = {2, 1, 0, size};
Point(5) = {1, 1, 0, size};
Point(6) = {0, 1, 0, size};
Line(1) = {1, 2};
Line(2) = {2, 3};
Line(3) = {3, 4};
Line(4) = {4, 5};
Line(5) = {5, 6};
Line(6) = {6, 1};
Line(7) = {2, 5};
Curve Loop(1) = {1, 7, 5, 6};
Curve Loop(2) = {2, 3, 4, -7};
Plane Surface(1) = {1};
Plane Surface(2) = {2};
Recombine Surface{2};
Periodic Curve{3} = {-6};
Physical Point("corner", 1) = {1};
Physical Curve("left side", 1) = {6};
Physical Curve(9) = {3};
Physical Curve("weir", 3) = {-7};
Physical Curve("rim", 4) = {1:6};
Physical Surface("all", 1) = {1, 2};
Physical Surface("right", 2) = {2};
