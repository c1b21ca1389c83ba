Maximize
 obj: x + 2 y
Subject To
 c: x + y <= 9
Bounds
 +-0.0 <= x <= 4
End
