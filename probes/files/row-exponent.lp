Maximize
 obj: x + 2 y
Subject To
 c1: 2e1 x + 1E-1 y <= 9e+1
End
