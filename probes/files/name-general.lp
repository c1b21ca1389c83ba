Maximize
 obj: x + 2 general
Subject To
 c1: x + general <= 9
Bounds
 0 <= general <= 4
End
