Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
 c2: b = 1 -> x <= 3
Bounds
 b <= 1
General
 b
End
