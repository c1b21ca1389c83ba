my model
Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
End
