Maximize
 obj: x + 2 bound
Subject To
 c1: x + bound <= 9
Bounds
 0 <= bound <= 4
End
