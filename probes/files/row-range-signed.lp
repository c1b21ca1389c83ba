Maximize
 obj: x + 2 y
Subject To
 c1: 1 <= - x + y <= 5
End
