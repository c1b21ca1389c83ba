Maximize
 obj: x + 2 e1x
Subject To
 c1: x + e1x <= 9
Bounds
 0 <= e1x <= 4
End
