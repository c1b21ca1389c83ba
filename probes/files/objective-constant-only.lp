Maximize
 obj: 5
Subject To
 c1: x + y <= 9
End
