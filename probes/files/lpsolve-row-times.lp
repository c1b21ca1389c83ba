max: x + 2 y;
c1: 3*x + 2 * y <= 9;
