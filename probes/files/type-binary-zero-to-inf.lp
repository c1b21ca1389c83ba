Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Bounds
 0 <= x <= +inf
Binary
 x
End
