Maximize
 obj: x + 2 y
Subject To
 c1: 3 1x + y <= 9
End
