Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
 c2: y = 1 -> x <= 3
End
