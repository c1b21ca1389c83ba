max: x + y;
c: x + load_08:00 + y <= 8;
