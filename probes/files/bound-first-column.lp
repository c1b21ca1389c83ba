Maximize
 obj: a
Subject To
 c: a + b = 4
Bounds
b free
End
