Maximize
 obj: x + 2 y
Subject To
 c1: 1 x + 2 y = S2
End
