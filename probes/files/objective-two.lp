Maximize
 obj: x + 2 y
 other: x - y
Subject To
 c1: x + y <= 9
End
