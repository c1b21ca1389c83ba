Maximize
 obj: x + 2 y/1
Subject To
 c1: x + y/1 <= 9
Bounds
 0 <= y/1 <= 4
End
