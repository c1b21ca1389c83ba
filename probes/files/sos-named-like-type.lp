Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
SOS
 S1: S1:: x:1 y:2
End
