Maximize
 obj: x + 2 y
Subject To
 c: x + y <= 9
 x, y >= 0
End
