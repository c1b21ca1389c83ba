Maximize
 obj: x + 2 y
Subject To
 c1: 0 >= -1
End
