Maximize
 obj: x + 2 ex
Subject To
 c1: x + ex <= 9
Bounds
 0 <= ex <= 4
End
