Maximize
 obj: x + [ - 2 x^2 ] / 2 + [ - 2 y^2 ] / 2
Subject To
 c1: x + y <= 9
End
