Maximize
 obj: x + 2 free
Subject To
 c1: x + free <= 9
Bounds
 0 <= free <= 4
End
