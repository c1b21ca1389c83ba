Maximize
 obj: x + 2 y
Subject To
 c1: y + [ x^2 ] <= 9
End
