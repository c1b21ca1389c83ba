max: x + 2 y;
c1: x + y <= 9;
c1: >= 10;
