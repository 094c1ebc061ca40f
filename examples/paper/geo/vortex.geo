// The travelling vortex.
DefineConstant[size = 3];
x_min = -50;
y_min = -50;
x_max = 50;
y_max = 50;
Include "rectangle.geo";
