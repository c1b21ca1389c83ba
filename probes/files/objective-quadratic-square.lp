Maximize
 obj: x + y + [ -2 x^2 ] / 2
Subject To
 c1: x + y <= 9
End
