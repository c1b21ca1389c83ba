Maximize
 obj: x + 2 y
Subject To
 c: x + y <= 9
Bounds
 x <= 4
Partial Integers
x > 2
End
