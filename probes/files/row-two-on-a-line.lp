Maximize
 obj: x + 2 y
Subject To
 c1: x <= 4 c2: y <= 5
End
