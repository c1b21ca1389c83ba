Maximize
 obj: x + 2 y
Subject To
 c1: y + { SIN ( x ) } <= 9
End
