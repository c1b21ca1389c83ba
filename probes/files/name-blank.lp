Maximize
 obj: x + 2 y
Subject To
 d: x + gas plant >= 1
 c: x + y <= 9
End
