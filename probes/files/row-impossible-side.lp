Maximize
 obj: x + 2 y
Subject To
 d: x >= 1e30
 c: x + y <= 9
End
