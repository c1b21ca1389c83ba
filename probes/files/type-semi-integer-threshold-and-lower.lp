Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 2 <= x <= 5
s.i.
 x >= 2
End
