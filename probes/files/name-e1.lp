Maximize
 obj: x + 2 e1
Subject To
 c1: x + e1 <= 9
Bounds
 0 <= e1 <= 4
End
