Maximize
 obj: x + 2 y
Subject To
 end: x + y <= 9
End
