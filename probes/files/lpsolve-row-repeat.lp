max: x + 2 y;
x + x >= 1;
