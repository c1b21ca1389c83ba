Maximize
 obj: x + 2 bin
Subject To
 c1: x + bin <= 9
Bounds
 0 <= bin <= 4
End
