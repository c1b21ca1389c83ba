Maximize
 obj: x + 2 y;
Subject To
 c: x + y <= 9
End
