Maximize
 obj: sos1 + y
Subject To
 c: 2 sos1 + 3 y <= 3
General
 sos1
 y
End
