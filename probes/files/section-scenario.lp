Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
Scenario high
Subject To
 c1: <= 12
Bounds
 x <= 3
End
