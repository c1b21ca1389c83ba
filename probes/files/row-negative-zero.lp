Maximize
 obj: x + 2 y
Subject To
 c1: -0 x + y <= -0
End
