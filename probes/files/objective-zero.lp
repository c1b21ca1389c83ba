Maximize
 obj: 0
Subject To
 c1: x + y <= 9
End
