Maximize
 obj: x + 2y
Subject To
 c1: x + y <= 9
End
