max: x + y;
c: x + y <= 30;
y >= 20;
y <= 8;
bin y;
