max: x;
c: x + inf <= 8;
