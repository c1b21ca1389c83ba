Maximize
 obj: x + 2 such
Subject To
 c1: x + such <= 9
Bounds
 0 <= such <= 4
End
