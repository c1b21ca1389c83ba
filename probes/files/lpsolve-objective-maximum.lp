maximum: x;
c1: x + y <= 9;

