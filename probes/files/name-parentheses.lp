Maximize
 obj: x + 2 y(1,2)
Subject To
 c1: x + y(1,2) <= 9
Bounds
 0 <= y(1,2) <= 4
End
