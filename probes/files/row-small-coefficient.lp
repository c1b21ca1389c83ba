Maximize
 obj: x + 2 y
Subject To
 c1: 1e-10 x + y <= 9
End
