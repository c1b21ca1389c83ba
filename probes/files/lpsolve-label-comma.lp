max: x + y;
cap[1,2]: x + y <= 8;
