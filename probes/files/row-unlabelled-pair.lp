Maximize
 obj: x + 2 y
Subject To
 x + y <= 9
 - x + y <= 3
End
