// The tide over an irregular bed: 200 edges long and 4 wide.
DefineConstant[size = 7.5];
x_min = 0;
y_min = 0;
x_max = 1500;
y_max = 30;
Include "rectangle.geo";
