Maximize
 obj: x + 2 y
Subject To
 a/b: x + y <= 9
End
