Maximize
 obj: x + 2 int
Subject To
 c1: x + int <= 9
Bounds
 0 <= int <= 4
End
