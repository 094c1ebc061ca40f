// Thacker's bowl.
DefineConstant[size = 0.0435];
x_min = 0;
y_min = 0;
x_max = 4;
y_max = 4;
Include "rectangle.geo";
