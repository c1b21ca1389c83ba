max: x + 2 y;
c1: x + y <= 9;
sos1
s1: x:1, y:2;
