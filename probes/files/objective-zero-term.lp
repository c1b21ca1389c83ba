Maximize
 obj: 0 x
Subject To
 c1: x + y <= 9
End
