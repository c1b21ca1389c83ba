Maximize
 obj: x + 2 y
Subject To
 c1: x + y <=
 c2: x <= 3
End
