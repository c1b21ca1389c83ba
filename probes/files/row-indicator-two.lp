Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
 c2: b = 2 -> x <= 3
Binary
 b
End
