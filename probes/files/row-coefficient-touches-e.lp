Maximize
 obj: x + 2 y
Subject To
 c1: 2ex + y <= 9
End
