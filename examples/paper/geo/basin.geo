// The lake at rest and the circular dam break.
DefineConstant[size = 0.305];
x_min = -10;
y_min = -10;
x_max = 10;
y_max = 10;
Include "rectangle.geo";
