Maximize
 obj: x + 2 gen
Subject To
 c1: x + gen <= 9
Bounds
 0 <= gen <= 4
End
