Maximize
 obj: x + 2 pwl
Subject To
 c1: x + pwl <= 9
Bounds
 0 <= pwl <= 4
End
