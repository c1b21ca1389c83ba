Maximize
 obj: x + 2 s1
Subject To
 c1: x + s1 <= 9
Bounds
 0 <= s1 <= 4
End
