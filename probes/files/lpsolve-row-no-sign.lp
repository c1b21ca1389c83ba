max: x + 2 y;
c1: 3 x y <= 9;
