Maximize
 obj: x + 2 y
Subject To
 d: -
 2 x + y >= -1
 c: x + y <= 9
End
