Maximize
 obj: x + 2 Ex
Subject To
 c1: x + Ex <= 9
Bounds
 0 <= Ex <= 4
End
