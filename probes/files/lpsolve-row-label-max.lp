max: x + 2 y;
c1: x + y <= 9;
max: x <= 3;
