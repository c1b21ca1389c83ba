Maximize
 max + x + y
Subject To
 c: x + y <= 9
End
