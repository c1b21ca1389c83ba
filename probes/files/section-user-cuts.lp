Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
User Cuts
 u1: x - y <= 3
End
