max: x + 2 y;
c1: 2 * 3 x <= 9;
