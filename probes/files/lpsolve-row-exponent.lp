max: x + 2 y;
c1: 2e1 + 2 e1 + x <= 90;
