Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Pwl
 p1: y = x 0.5 (0, 0) (2, 3) 1.5
End
