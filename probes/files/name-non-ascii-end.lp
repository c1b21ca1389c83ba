Maximize
 obj: x + 2 y
Subject To
 d: x + café >= 1
 c: x + y <= 9
End
