// The dam break. No line of the mesh follows the dam.
DefineConstant[size = 0.0085];
x_min = 0;
y_min = 0;
x_max = 1.6;
y_max = 0.1;
Include "rectangle.geo";
