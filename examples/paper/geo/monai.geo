// The Monai valley tank.
DefineConstant[size = 0.0435];
x_min = 0;
y_min = 0;
x_max = 5.488;
y_max = 3.402;
Include "rectangle.geo";
