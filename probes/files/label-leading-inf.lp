Maximize
 obj: x + 2 y
Subject To
 inflow: x + y <= 9
End
