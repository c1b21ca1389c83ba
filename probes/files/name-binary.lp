Maximize
 obj: x + 2 binary
Subject To
 c1: x + binary <= 9
Bounds
 0 <= binary <= 4
End
