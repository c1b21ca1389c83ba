Maximize
 obj: x
Subject To
 c: x + bin <= 9
Bounds
 1 <= bin <= 4
End
