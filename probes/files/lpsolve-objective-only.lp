max: x + 2 y;

