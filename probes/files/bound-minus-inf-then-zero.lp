Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 x >= -inf
 0 <= x <= 4
End
