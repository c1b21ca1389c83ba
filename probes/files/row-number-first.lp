Maximize
 obj: x + 2 y
Subject To
 c1: 9 >= x + y
End
