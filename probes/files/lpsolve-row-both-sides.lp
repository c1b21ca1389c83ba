max: x + 2 y;
c1: 3x + 2 >= 2y + 8 - x;
