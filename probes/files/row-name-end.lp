Maximize
 obj: x + 2 y
Subject To
 c1: x + y + end <= 9
End
