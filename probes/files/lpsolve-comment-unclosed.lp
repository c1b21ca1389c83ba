max: x + 2 y;
c1: x + y <= 9;
/* a
c2: x <= 3;
