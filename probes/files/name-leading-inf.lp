Maximize
 obj: x + 2 inflow
Subject To
 c1: x + inflow <= 9
Bounds
 0 <= inflow <= 4
End
