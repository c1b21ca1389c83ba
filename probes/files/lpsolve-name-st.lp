max: 3 x + st;
c: x + st <= 8;
st <= 4;
