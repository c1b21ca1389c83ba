Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 x <= 1e999
End
