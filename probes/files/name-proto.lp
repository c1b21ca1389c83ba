Maximize
 obj: x + 2 __proto__
Subject To
 c1: x + __proto__ <= 9
Bounds
 0 <= __proto__ <= 4
End
