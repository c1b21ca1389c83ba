Maximize
 obj: x + 2 y
Subject To
 c1: x +.5 y <= 9
End
