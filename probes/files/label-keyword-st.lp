Maximize
 obj: x + 2 y
Subject To
 st: x + y <= 9
End
