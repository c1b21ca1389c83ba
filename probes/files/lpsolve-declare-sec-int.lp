max: x + 2 y;
c1: x + y <= 9;
x <= 5;
x >= 2;
int x;
sec x;
