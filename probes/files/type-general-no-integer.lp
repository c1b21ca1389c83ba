Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 0.2 <= x <= 0.8
General
 x
End
