max: x + 2 y;
c1: x + y <= 9;
sos
s1: x:1, y:2 <= 1:5;
