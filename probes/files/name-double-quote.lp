Maximize
 obj: x + 2 y"a"
Subject To
 c1: x + y"a" <= 9
Bounds
 0 <= y"a" <= 4
End
