max: x + 2 y;
c1: 0 x >= -1;
