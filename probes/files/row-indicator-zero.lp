Maximize
 obj: x + 2 y
Subject To
 c1: x + y + b <= 9
 c2: b = 0 -> x + y = 3
Binary
 b
End
