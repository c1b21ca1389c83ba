Maximize
 obj: x + 2 y
Subject To
 c1: y + [ x^3 ] <= 9
End
