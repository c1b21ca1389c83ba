Maximize
 obj: x + a,b
Subject To
 c: x + a,b <= 4
SOS
 s: S1:: x:1 a,b:2
End
