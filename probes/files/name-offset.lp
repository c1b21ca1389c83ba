Maximize
 obj: x + 2 y
Subject To
 d: x + p(t-1) >= 1
 c: x + y <= 9
End
