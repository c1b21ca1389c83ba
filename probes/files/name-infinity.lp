Maximize
 obj: x + 2 infinity
Subject To
 c1: x + infinity <= 9
Bounds
 0 <= infinity <= 4
End
