max: x + 2 y;
c1: 2 (x + y) <= 9;
