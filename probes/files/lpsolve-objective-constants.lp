min: 2 + x + 3;
c1: x + y <= 9;

