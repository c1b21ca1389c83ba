Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
General Constraints
 g1: y = NL : ( SIN , -1 , -1 ) ( VARIABLE , x , 0 )
End
