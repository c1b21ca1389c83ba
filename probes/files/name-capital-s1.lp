Maximize
 obj: x + 2 S1
Subject To
 c1: x + S1 <= 9
Bounds
 0 <= S1 <= 4
End
