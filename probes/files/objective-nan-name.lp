Maximize
 obj: x + 2 y + nano
Subject To
 c1: x + y <= 9
End
