Maximize
 obj: x + 2 y
Subject To
 e1: x + y <= 9
End
