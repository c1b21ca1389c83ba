Maximize
 obj: x
Subject To
 c: x + free <= 4
SOS
 s: S1:: x:1 free:2
End
