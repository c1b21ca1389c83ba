Minimize
 obj: x
Subject To
 c: x + y <= 4
Bounds
 z <= 3
SOS
 s: S1:: x:1 z:2 y:3
End
