Maximize
 obj: x + 2 E12
Subject To
 c1: x + E12 <= 9
Bounds
 0 <= E12 <= 4
End
