max: x + y;
c: x + on_t=1 + y <= 8;
