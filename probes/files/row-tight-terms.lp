Maximize
 obj: x + 2 y
Subject To
 d: 3x+2y >= 1
 c: x + y <= 9
End
