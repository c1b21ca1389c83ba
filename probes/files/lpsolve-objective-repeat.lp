max: x + 2 x;
c1: x + y <= 9;

