Maximize
 obj: x + 2 y
Subject To
 x + y <= 9
 b = 1 -> x <= 3
Binary
 b
End
