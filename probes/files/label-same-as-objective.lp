Maximize
 obj: x + 2 y
Subject To
 obj: x + y <= 9
End
