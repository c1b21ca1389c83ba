Maximize
 obj: x + 2 X
Subject To
 c1: x + X <= 9
Bounds
 0 <= X <= 4
End
