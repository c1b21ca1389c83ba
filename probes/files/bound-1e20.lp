Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 -1e20 <= x <= 1e20
End
