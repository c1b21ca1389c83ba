Maximize
 obj: x + 2 y
Subject To
Bounds
 x <= 4
End
