Maximize
 obj: x + 1e21 y
Subject To
 c: x + y <= 9
End
