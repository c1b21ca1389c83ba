Maximize
 obj: x + 2 y
Subject To
 a:b: x >= 1
 c: x + y <= 9
End
