Maximize
 obj: bins + y
Subject To
 c: 2 bins + 3 y <= 3
General
 bins
 y
End
