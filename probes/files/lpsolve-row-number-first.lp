max: x + 2 y;
c1: 9 >= x + y;
