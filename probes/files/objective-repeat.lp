Maximize
 obj: x + 2 x + y
Subject To
 c1: x + y <= 9
End
