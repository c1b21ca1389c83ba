Maximize
 obj: x + 2 y
Subject To
 c1: 3x+2y<=9
End
