Maximize
 obj: x + 2 nano
Subject To
 c1: x + nano <= 9
Bounds
 0 <= nano <= 4
End
