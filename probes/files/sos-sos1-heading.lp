Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
SOS1
 a: x:1, y:2
End
