Maximize
 obj: x + 2 y
Subject To
 c1: nan x + y <= 9
End
