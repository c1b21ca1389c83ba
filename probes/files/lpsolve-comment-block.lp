max: x + 2 y;
/* a
 b */ c1: x + y <= 9;

