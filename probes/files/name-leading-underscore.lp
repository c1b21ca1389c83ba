Maximize
 obj: x + 2 _y
Subject To
 c1: x + _y <= 9
Bounds
 0 <= _y <= 4
End
