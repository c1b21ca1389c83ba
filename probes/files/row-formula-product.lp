Maximize
 obj: x + 2 y
Subject To
 c1: y + { x * x } <= 9
End
