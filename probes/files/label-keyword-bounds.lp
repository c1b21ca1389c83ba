Maximize
 obj: x + 2 y
Subject To
 bounds: x + y <= 9
End
