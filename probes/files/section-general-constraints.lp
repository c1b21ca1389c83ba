Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
General Constraints
 g1: y = MAX ( x , 1 )
End
