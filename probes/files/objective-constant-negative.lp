Maximize
 obj: x + 2 y - 3
Subject To
 c1: x + y <= 9
End
