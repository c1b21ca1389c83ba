Maximize
 obj: x + 2 e
Subject To
 c1: x + e <= 9
Bounds
 0 <= e <= 4
End
