Maximize
 obj: x + 2 y
Subject To
 c1: x + y <= 9
\ note
 c2: x <= 3
End
