max: x + 2 y;
c1: 3 4 x + y <= 19;
