Maximize
 obj: x + 2 y
Subject To
 1: x + y <= 9
End
