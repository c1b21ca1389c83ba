Maximize
 obj: x + [ - x^2 - 4 x * y ] / 2
Subject To
 c1: x + y <= 9
End
