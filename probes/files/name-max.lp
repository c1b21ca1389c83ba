Maximize
 obj: x + 2 max
Subject To
 c1: x + max <= 9
Bounds
 0 <= max <= 4
End
