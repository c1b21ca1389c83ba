Maximize
 obj: x + 2 y
Subject To
 c1: 2e1x + y <= 9
End
