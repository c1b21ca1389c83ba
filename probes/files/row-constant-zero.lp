Maximize
 obj: x + 2 y
Subject To
 c1: x + y + 0 <= 9
End
