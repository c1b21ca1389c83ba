Maximize
 obj: x + 2 y
Subject To
 c1: 2x + 3y <= 9
End
