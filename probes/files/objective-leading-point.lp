Maximize
 obj: x + .5 y
Subject To
 c1: x + y <= 9
End
