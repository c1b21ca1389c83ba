Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
PWLObj
 x: (0, 0) (1, 2) (2, 5)
End
