Maximize
 obj: x + 2 ee1
Subject To
 c1: x + ee1 <= 9
Bounds
 0 <= ee1 <= 4
End
