max: x + 2 y;
c1: x*2 + y <= 9;
