Maximize
 obj: x + 2 y
Subject To
 c1: x >= 2 y
 c2: x <= 3
End
