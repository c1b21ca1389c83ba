max: x + 2 y;
x <= 4;
