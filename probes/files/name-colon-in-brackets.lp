Maximize
 obj: x + 2 y[a:b]
Subject To
 c1: x + y[a:b] <= 9
Bounds
 0 <= y[a:b] <= 4
End
