Maximize
 obj: x + 2 y
Subject To
 c1: x\ first
 + y <= 9
End
