Maximize
 obj: x + 2 st
Subject To
 c1: x + st <= 9
Bounds
 0 <= st <= 4
End
