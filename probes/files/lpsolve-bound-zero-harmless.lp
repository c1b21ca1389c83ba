max: x + 2 y;
c1: x + y <= 9;
0 x >= -1;
