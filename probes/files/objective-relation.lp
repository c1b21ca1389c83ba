Maximize
 obj: x + 2 y <= 4
Subject To
 c1: x + y <= 9
End
