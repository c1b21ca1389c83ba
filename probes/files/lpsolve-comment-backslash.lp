max: x + 2 y;
\ a
c1: x + y <= 9;

