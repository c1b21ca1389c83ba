Maximize
 obj: x + 2 bounds
Subject To
 c1: x + bounds <= 9
Bounds
 0 <= bounds <= 4
End
