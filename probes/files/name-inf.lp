Maximize
 obj: x + 2 inf
Subject To
 c1: x + inf <= 9
Bounds
 0 <= inf <= 4
End
