Maximize
 obj: x + 2 y
Subject To
 max: x + y <= 9
End
