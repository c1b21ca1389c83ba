Maximize
 obj: x + 2 y
Subject To
 c1: 2 3 x + y <= 9
End
