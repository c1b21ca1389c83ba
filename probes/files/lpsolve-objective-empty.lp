max: ;
c1: x + y <= 9;

