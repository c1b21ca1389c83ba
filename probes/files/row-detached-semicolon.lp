Maximize
 obj: x + 2 y
Subject To
 d: x >= 1 ;
 c: x + y <= 9
End
