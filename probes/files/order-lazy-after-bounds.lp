Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 x <= 4
Lazy Constraints
 l1: x - y <= 3
End
