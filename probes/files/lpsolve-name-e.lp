max: x + 2 y;
c1: x + y + 2e + 3ex <= 9;
