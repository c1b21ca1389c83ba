Maximize
 obj: x + 2 y
Subject To
 c1: y + [ x ^ 2 + 2 x * y ] <= 9
End
