max: x + 2 y;
c1: x + y + z(1) <= 9;
