Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Subject To
 c2: x - y <= 3
End
