max: x + 2 y;
c1: x + y + 2 <= 9;
c1: >= 3;
