max: x + 2 y;
c1: x + y + _z <= 9;
