Maximize
 obj: x + 2 y
Subject To
 my row: x + y <= 9
End
