Maximize
 obj: x + 2 y
Subject To
 c1: x + c2: + y <= 9
End
