Maximize
 obj: x + 2 y
Subject To
 1a: x + y <= 9
End
