Maximize
 obj: x + 2 integer
Subject To
 c1: x + integer <= 9
Bounds
 0 <= integer <= 4
End
