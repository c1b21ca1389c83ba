Maximize
 obj: x + 2 sos
Subject To
 c1: x + sos <= 9
Bounds
 0 <= sos <= 4
End
