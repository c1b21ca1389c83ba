max: x >= 2;
c1: x + y <= 9;

