max: 3 gas plant + y;
c: gas plant + y <= 8;
