Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
General Constraints
 g1: y = PWL ( x ) : (0, 0) (1, 2)
End
