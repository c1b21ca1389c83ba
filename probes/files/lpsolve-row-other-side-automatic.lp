max: x + 2 y;
x + y <= 9;
R1: >= 1;
