Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
 c2:: x - y >= 1
End
