Maximize
 obj: x + 2 y
Subject To
 c1: x + y + bin <= 9
End
