Maximize
 obj: x + 2 min
Subject To
 c1: x + min <= 9
Bounds
 0 <= min <= 4
End
