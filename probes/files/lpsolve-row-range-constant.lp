max: x + 2 y;
c1: -5 <= x - y + 1 <= 5;
