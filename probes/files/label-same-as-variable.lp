Maximize
 obj: x + 2 y
Subject To
 x: x + y <= 9
End
