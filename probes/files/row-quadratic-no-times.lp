Maximize
 obj: x + 2 y
Subject To
 c1: [ 2 x y ] <= 9
End
