Maximize
 obj: x + 2 größe
Subject To
 c1: x + größe <= 9
Bounds
 0 <= größe <= 4
End
