max: x + 2 y;
c1: 3 >= 2;
